import { holds } from '../../model/condition.js';
import { screenLocationsOf } from '../../model/screen-locations.js';
import { ROOT_LAYOUT } from '../../model/routes.js';
import { focusPath } from '../../model/tree.js';
import type { Rule } from '../rule.js';
import { subjectOf } from '../targets.js';

export const layoutRedirectsIntoItself: Rule = {
  id: 'layout-redirects-into-itself',
  description: 'A layout renders a Redirect in place of the navigator that holds its target.',
  severity: 'error',

  watch: ({ calls, result, after, session }, { app, hrefs }) =>
    calls.flatMap(({ owner, step, source }) => {
      const layout = app.routes?.find(({ file }) => file === owner?.file);
      if (!owner || !layout?.layout || !layout.redirects?.includes(step)) return [];
      const href = subjectOf(step);
      const name = hrefs?.match({ href });
      const page = screenLocationsOf(app).find(({ screen }) => screen.name === name);
      if (!page || (layout.file !== ROOT_LAYOUT && !page.path.includes(owner))) return [];
      // Some SDKs loop, and others stop with nothing on screen.
      const isStuck = result.cycle
        ? result.cycle.every(({ action }) => action === step)
        : calls.at(-1)?.step === step &&
          holds(step.if, after.flags) &&
          !session.mounted().some(({ screen }) => screen === page.screen) &&
          (owner.file === ROOT_LAYOUT ||
            focusPath(after.tree).some(({ screen }) => screen === owner));
      if (!isStuck) return [];
      return {
        source,
        subject: href,
        message: `${layout.file} redirects to "${href}", which is inside it, so ${name} is never shown.`,
        fix:
          layout.file === ROOT_LAYOUT
            ? 'The root layout must always render its navigator. Move the Redirect to the layout of a group that does not hold that page.'
            : `Move ${name} out of the layout's folder.`,
      };
    }),
};

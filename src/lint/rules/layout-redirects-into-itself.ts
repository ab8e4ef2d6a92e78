import { holds } from '../../model/condition.js';
import { ROOT_LAYOUT } from '../../model/routes.js';
import { locationsNamed } from '../../model/screen-locations.js';
import { focusedScreen, focusPath } from '../../model/tree.js';
import type { Rule } from '../rule.js';
import { sourceOf } from '../source.js';
import { subjectOf } from '../targets.js';

export const layoutRedirectsIntoItself: Rule = {
  id: 'layout-redirects-into-itself',
  description: 'A layout renders a Redirect in place of the navigator that holds its target.',
  severity: 'error',

  watch: ({ result, after, session }, { app, hrefs }) =>
    (app.routes ?? []).flatMap(({ file, layout, redirects = [], unread, at }) => {
      if (!layout || unread || redirects.length === 0) return [];
      const isRoot = file === ROOT_LAYOUT;
      const route = focusPath(after.tree).find(({ screen }) => screen?.file === file);
      // Some SDKs loop, and others stop with nothing on screen.
      const step = result.cycle
        ? redirects.find((one) => result.cycle?.every(({ action }) => action === one))
        : (isRoot || route) && redirects.find((one) => holds(one.if, after.flags, route));
      if (!step) return [];
      const href = subjectOf(step);
      const name = hrefs?.match({ href, from: route && focusedScreen(after.tree) });
      const [page] = locationsNamed(name, app);
      if (!page || !(isRoot || page.path.some((screen) => screen.file === file))) return [];
      if (!result.cycle && session.mounted().some(({ screen }) => screen === page.screen))
        return [];
      return {
        source: sourceOf({ source: step.source, at }),
        subject: href,
        message: `${file} redirects to "${href}", which is inside it, so ${name} is never shown.`,
        fix: isRoot
          ? 'The root layout must always render its navigator. Move the Redirect to the layout of a group that does not hold that page.'
          : `Move ${name} out of the layout's folder.`,
      };
    }),
};

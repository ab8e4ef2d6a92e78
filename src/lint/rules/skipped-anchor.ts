import { layoutIn } from '../../model/routes.js';
import { allRoutes, focusedLevels, focusedRoute, type LiveTree } from '../../model/tree.js';
import { whyUnpressable } from '../../model/navigator-items.js';
import { lastHrefCall } from '../expo/href-calls.js';
import type { Rule } from '../rule.js';

/** Only a tab is reported: it keeps its stack, so its anchor stays out of reach. */
export const skippedAnchor: Rule = {
  id: 'skipped-anchor',
  description: "A call opens a page in a tab that was not visited yet, without that tab's anchor.",
  severity: 'warning',

  watch(transition, { app, engine }) {
    const call = lastHrefCall(transition);
    if (!call || ('withAnchor' in call.step && call.step.withAnchor)) return [];
    const { before, after } = transition;
    const earlier = new Set(allRoutes(before?.tree).map(({ key }) => key));
    const anchorIn = ({ definition }: LiveTree, file: string | undefined) => {
      const prop = layoutIn(file, app)?.initialRouteName;
      return definition?.screens.find(
        ({ name, localName }) => name === definition.initialRouteName || localName === prop,
      );
    };
    return focusedLevels(after.tree).flatMap((tabs) => {
      const tab = tabs.routes[tabs.index];
      const [first] = tab?.state?.routes ?? [];
      if (tabs.type === 'stack' || tab?.state?.type !== 'stack' || !first) return [];
      const anchor = anchorIn(tab.state, tab.screen?.file);
      if (!anchor || first.screen === anchor || earlier.has(first.key)) return [];
      // A replace inside the stack takes the anchor away on purpose.
      const wasInside = focusedLevels(before?.tree).some(
        ({ definition }) => definition === tab.state?.definition,
      );
      if (wasInside || whyUnpressable(tabs, tab, engine) !== undefined) return [];
      return {
        source: call.source,
        subject: call.href,
        message: `Until the ${tab.localName} tab has been visited, this opens ${focusedRoute(after.tree)?.name} without its anchor ${anchor.name} under it.`,
        fix: 'Pass { withAnchor: true }, or give the Link a withAnchor prop.',
      };
    });
  },
};

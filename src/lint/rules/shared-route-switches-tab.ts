import { allScreens, type Screen } from '../../model/app.js';
import { isGroup } from '../../model/route-paths.js';
import { allRoutes, focusedLevels, focusedScreen, focusPath } from '../../model/tree.js';
import { hrefOf } from '../../moves/hrefs.js';
import { lastHrefCall } from '../expo/href-calls.js';
import type { Rule } from '../rule.js';

export const sharedRouteSwitchesTab: Rule = {
  id: 'shared-route-switches-tab',
  description: 'A route that several tabs share opens in another tab than the one in view.',
  severity: 'warning',

  watch(transition, { hasOlderSdk, hrefs }) {
    const call = lastHrefCall(transition);
    const opened = focusedScreen(transition.after.tree);
    if (!call || !opened) return [];
    const { tree } = transition.before ?? {};
    const earlier = [tree, ...allRoutes(tree).map(({ state }) => state)];
    const path = focusPath(transition.after.tree);
    return focusedLevels(transition.after.tree).flatMap((tabs, depth) => {
      // The tabs may have been under a modal, and the call may have made a second set.
      const level = earlier.findLast((one) => one?.definition === tabs.definition);
      const from = level?.routes[level.index];
      const copyIn = (tab?: Screen) =>
        tab && allScreens(tab).find(({ file }) => file === opened.file);
      const own = copyIn(from?.screen);
      if (tabs.type === 'stack' || !from || !own) return [];
      // Expo Router 3 loses track of the groups in view below a layout such as `(auth)/(tabs)`.
      const isLost =
        hasOlderSdk && path.slice(0, depth).some(({ localName }) => localName?.includes('/'));
      const name = isLost ? hrefs?.match({ href: call.href }) : opened.name;
      const to = tabs.routes.find(({ screen }) => name && copyIn(screen)?.name === name);
      // An href that names the other tab's group asks for it.
      const groups = (to?.localName ?? '').split('/').filter(isGroup);
      if (!to || to.screen === from.screen || groups.some((group) => call.href.includes(group)))
        return [];
      return {
        source: call.source,
        subject: call.href,
        message: `${isLost ? 'Before SDK 52, ' : ''}"${call.href}" leaves the ${from.localName} tab for ${isLost ? 'another' : to.localName}, although both have this route.`,
        fix: `Name the group that is in view, which useSegments gives: "${hrefOf(own, { withGroups: true, value: '$&' })}".`,
      };
    });
  },
};

import { allScreens } from '../../model/app.js';
import { isGroup } from '../../model/route-paths.js';
import { focusedLevels, focusedScreen } from '../../model/tree.js';
import { hrefOf } from '../../moves/hrefs.js';
import { lastHrefCall } from '../expo/href-calls.js';
import type { Rule } from '../rule.js';

export const sharedRouteSwitchesTab: Rule = {
  id: 'shared-route-switches-tab',
  description: 'A route that several tabs share opens in another tab than the one in view.',
  severity: 'warning',

  watch(transition) {
    const call = lastHrefCall(transition);
    const opened = focusedScreen(transition.after.tree);
    if (!call || !opened) return [];
    const after = focusedLevels(transition.after.tree);
    return focusedLevels(transition.before?.tree).flatMap((level, depth) => {
      const [from, to] = [level, after[depth]].map((one) => one?.routes[one.index]);
      if (level.type === 'stack' || level.definition !== after[depth]?.definition) return [];
      if (!from?.screen || !to || from.screen === to.screen) return [];
      const own = allScreens(from.screen).find(({ file }) => file === opened.file);
      // An href that names the other tab's group asks for it.
      const groups = (to.localName ?? '').split('/').filter(isGroup);
      if (!own || groups.some((group) => call.href.includes(group))) return [];
      return {
        source: call.source,
        subject: call.href,
        message: `"${call.href}" leaves the ${from.localName} tab for ${to.localName}, although both have this route.`,
        fix: `Name the group that is in view, which useSegments gives: "${hrefOf(own, { withGroups: true, value: '$&' })}".`,
      };
    });
  },
};

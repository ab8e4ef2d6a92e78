const TABS = ['FeedTab', 'SearchTab', 'AccountTab'];
export const MODALS = ['Share', 'Settings'];

/** The tabs, their navigator and the modals. */
const FIXED_SCREENS = TABS.length + 1 + MODALS.length;

/** The screens of each tab's stack, in an app that has about this many screens. */
export function stacksOf(screens: number): Record<string, string[]> {
  const length = Math.round((screens - FIXED_SCREENS) / TABS.length);
  const namesIn = (tab: string) => Array.from({ length }, (_, at) => tab.replace('Tab', `${at}`));
  return Object.fromEntries(TABS.map((tab) => [tab, namesIn(tab)]));
}

export const USUAL_SCREENS = 18;

/**
 * A stack that holds tabs, with a stack in each. With buttons, each screen leads to two others of
 * its stack and to a modal. JSON is an app file too.
 */
export function appText(screens: number, withButtons = false): string {
  const stack = (names: readonly string[]) => ({
    type: 'stack',
    screens: Object.fromEntries(
      names.map((name, at) => {
        const buttons = {
          Next: { push: { name: names[(at + 1) % names.length], params: { id: at } } },
          Other: { navigate: names[(2 * at + 2) % names.length] },
          Modal: { navigate: MODALS[at % MODALS.length] },
        };
        return [name, withButtons ? { buttons } : {}];
      }),
    ),
  });
  const tabs = Object.entries(stacksOf(screens)).map(([tab, names]) => [tab, stack(names)]);
  return JSON.stringify({
    type: 'stack',
    screens: {
      Main: { type: 'tabs', screens: Object.fromEntries(tabs) },
      ...Object.fromEntries(MODALS.map((name) => [name, {}])),
    },
    rules: [{ name: 'at most 1,000 share sheets', expect: { atMost: { Share: 1000 } } }],
  });
}

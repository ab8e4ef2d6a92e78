const TABS = ['feed', 'search', 'account'];
const MODALS = ['share', 'settings'];

export const USUAL_FILES = 24;

/** A stack that holds tabs, with a stack in each, in about this many files. Half of them are dynamic. */
export function expoAppText(files: number, withButtons = false): string {
  const length = Math.round((files - MODALS.length - 3) / TABS.length) - 2;
  const routes: Record<string, object> = {
    _layout: { type: 'stack', screens: ['(tabs)', ...MODALS] },
    '(tabs)/_layout': { type: 'tabs', screens: ['index', ...TABS] },
    '(tabs)/index': {},
    ...Object.fromEntries(MODALS.map((name) => [name, {}])),
  };
  for (const tab of TABS) {
    const pages = Array.from({ length }, (_, at) => (at % 2 ? `page${at}/[id]` : `page${at}`));
    const hrefOf = (at: number) => `/${tab}/${pages[at % length]?.replace('[id]', '1')}`;
    routes[`(tabs)/${tab}/_layout`] = { type: 'stack', settings: { initialRouteName: 'index' } };
    for (const [at, page] of ['index', ...pages].entries()) {
      const buttons = {
        Next: { push: hrefOf(at) },
        Other: { navigate: hrefOf(2 * at + 2) },
        Modal: { navigate: `/${MODALS[at % MODALS.length]}` },
      };
      routes[`(tabs)/${tab}/${page}`] = withButtons ? { buttons } : {};
    }
  }
  return JSON.stringify({ routes });
}

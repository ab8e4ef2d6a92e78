const TABS = ['feed', 'search', 'account'];
const MODALS = ['share', 'settings'];

export const USUAL_FILES = 24;

/** A stack that holds tabs, with a stack in each, in about this many files. Half of them are dynamic. */
export function expoAppText(files: number): string {
  const length = Math.round((files - MODALS.length - 3) / TABS.length) - 2;
  const routes: Record<string, object> = {
    _layout: { type: 'stack', screens: ['(tabs)', ...MODALS] },
    '(tabs)/_layout': { type: 'tabs', screens: ['index', ...TABS] },
    '(tabs)/index': {},
    ...Object.fromEntries(MODALS.map((name) => [name, {}])),
  };
  for (const tab of TABS) {
    const pages = Array.from({ length }, (_, at) => (at % 2 ? `page${at}/[id]` : `page${at}`));
    routes[`(tabs)/${tab}/_layout`] = { type: 'stack', settings: { initialRouteName: 'index' } };
    for (const page of ['index', ...pages]) routes[`(tabs)/${tab}/${page}`] = {};
  }
  return JSON.stringify({ routes });
}

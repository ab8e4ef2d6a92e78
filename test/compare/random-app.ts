import { createRandom, withoutUndefined } from '../support/random.js';

/** Modals over two or three tabs, each with a stack, and buttons that lead anywhere. */
export function randomApp(seed) {
  const { list, pick, chance, maybe, between } = createRandom(seed);
  const stacks = list(2, 3, (tab) => list(2, 3, (at) => `T${tab}S${at}`));
  const modals = list(1, 3, (at) => `Modal${at}`);
  const callFrom = (own) => {
    const tab = between(0, stacks.length - 1);
    const params = maybe(0.3, () => ({ [pick(['a', 'b'])]: 1 }));
    return pick([
      { navigate: { name: pick(own), params } },
      { navigate: { name: pick(own), params } },
      { navigate: { name: pick(modals), params } },
      { navigate: pick(stacks[tab]) },
      { navigate: { name: `Tab${tab}`, params: { screen: pick(stacks[tab]) } } },
      { navigate: 'Main' },
      { goBack: null },
    ]);
  };
  const screensOf = (names) =>
    Object.fromEntries(
      names.map((name, at) => {
        const calls = [
          ...(names[at + 1] && chance(0.8) ? [{ navigate: names[at + 1] }] : []),
          ...list(0, 2, () => callFrom(names)),
        ];
        const buttons = calls.map((call, line) => [
          `${name}.${line}`,
          { ...call, if: maybe(0.15, () => 'beta'), source: `${name}.tsx:${line + 1}` },
        ]);
        return [name, { buttons: Object.fromEntries(buttons) }];
      }),
    );
  const tabs = stacks.map((names, tab) => [
    `Tab${tab}`,
    { type: 'stack', screens: screensOf(names) },
  ]);
  return withoutUndefined({
    flags: { beta: false },
    type: 'stack',
    screens: { Main: { type: 'tabs', screens: Object.fromEntries(tabs) }, ...screensOf(modals) },
  });
}

import { describe, expect, test } from 'vitest';
import { actionsOf } from '../../src/moves/path.js';
import { printAction } from '../../src/scenario/index.js';
import { movesIn } from '../../src/search/context.js';
import { FirstPaths, noveltySearch, pathsToScreens } from '../../src/search/core/novelty-search.js';
import { Novelty } from '../../src/search/core/novelty.js';
import { Stepper, viewOf } from '../../src/search/core/stepper.js';
import { BROKEN_AT_LAUNCH, CHAIN, contextOf, sessionAfter, stackRouter } from './support.js';

const textOf = (actions) => actions.map(printAction).join(', ');

// Each path is taken from the launch, which has been seen, and shows much, little or nothing new.
// prettier-ignore
test.each([
  ['its screen, a flag that a button sets, a condition or the screen below', CHAIN, [
    ['', undefined], ['tap: B', 'much'], ['tap: A', 'much'], ['tap: A; tap: B', 'little'], ['tap: A; tap: B', undefined],
    ['tap: See', 'much'], ['set: { beta: true }', undefined], ['set: { beta: true }; tap: A', 'much'],
  ]],
  ["all of a call's condition and its target's", `{ flags: { a: false, b: false }, type: stack, screens: {
    Home: { buttons: { Go: { push: B, if: a } } }, B: { if: b } } }`, [
    ['set: { b: true }', undefined], ['set: { a: true }', 'much'], ['set: { a: true, b: true }', 'much'],
  ]],
  ["an effect's condition", `{ flags: { a: false }, type: stack, screens: {
    Home: { effects: [useEffect: { setParams: { id: 1 }, if: a }] } } }`, [['set: { a: true }', 'much']]],
  ['a tab that a flag adds', '{ flags: { a: false }, type: tabs, screens: { A: {}, B: { if: a } } }', [
    ['set: { a: true }', 'much'],
  ]],
  ['a drawer that opens, or gains an item', '{ flags: { a: false }, type: drawer, screens: { A: {}, B: { if: a } } }', [
    ['openDrawer', 'much'], ['set: { a: true }', 'much'], ['set: { a: true }; openDrawer', 'much'],
  ]],
  ['the screen right below in the innermost stack that has one, and no other', `{ type: stack, screens: { Home: {}, A: {}, B: {},
    Tabs: { type: tabs, screens: { T1: {}, T2: { type: stack, screens: [C] } } } } }`, [
    ['push: A; push: Tabs; jumpTo: T2', 'much'], ['push: Tabs; jumpTo: T2', 'little'], ['push: B; push: Tabs; jumpTo: T2', 'little'],
    ['push: A; push: B; push: Tabs; jumpTo: T2', undefined],
  ]],
  ['each stage of a timer, but not its end', '{ type: stack, screens: { Home: {}, A: { effects: [useEffect: [wait: 9, setParams: { id: 1 }]] } } }', [
    ['push: A', 'much'], ['push: A; wait: 5', 'much'], ['push: A; wait: 9', undefined],
  ]],
  ['a blocked action', '{ type: stack, screens: { Home: {}, A: { preventRemove: true } } }', [
    ['push: A', 'much'], ['push: A; goBack', 'much'], ['push: A; goBack', undefined],
  ]],
])('a state is new for %s', async (_, app, paths) => {
  const context = await contextOf(app);
  const novelty = new Novelty(context.app);
  const of = (path) => novelty.of(viewOf(sessionAfter(context, ...path.split('; ').filter(Boolean))));
  expect(of('')).toBe('much');
  expect(paths.map(([path]) => [path, of(path)])).toEqual(paths);
});

describe('the search by novelty', () => {
  async function searched(context, { signal, ...limits } = {}) {
    const [first, tried] = [new FirstPaths(context.app), []];
    const onArrival = (arrival) => (first.add(arrival), tried.push(textOf(actionsOf(arrival))));
    const stepper = new Stepper(context, { signal, onArrival });
    const movesOf = (session) => movesIn(context, session, false, true);
    await noveltySearch(stepper, { transitions: 1000, movesOf, ...limits });
    const lengths = [...first.screens].map(([{ name }, path]) => name + actionsOf(path).length);
    return { first, tried, summary: [lengths.join(' '), first.taps.size, stepper.transitions] };
  }

  test('is done with an endless app, and has a short path to each screen', async () => {
    const context = await contextOf(CHAIN);
    const search = async (limits) => (await searched(context, limits)).summary;
    expect(await search()).toEqual(['Home0 A1 B1 Labs3 Secret3', 7, 35]);
    expect(await search({ depth: 1 })).toEqual(['Home0 A1 B1', 3, 5]);
    expect(await search({ transitions: 5 })).toEqual(['Home0 A1 B1', 3, 5]);
  });

  test('goes on from no double tap, and from no broken state', async () => {
    const context = await contextOf(
      CHAIN.replace('{', '{ rules: [{ name: r, expect: { absent: [B] } }],'),
    );
    const movesOf = (session) => context.person.all(session).reverse();
    const { tried, first } = await searched(context, { movesOf });
    expect(tried).toContain('tap: A, tap: B');
    expect(tried.filter((path) => /(times: 2.*|tap: B), (tap|hardwareBack)/.test(path))).toEqual(
      [],
    );
    expect([...first.taps.values()].filter(({ step }) => step.action.times)).toEqual([]);
    expect((await searched(await contextOf(BROKEN_AT_LAUNCH))).tried).toEqual(['']);
  });

  test('takes only taps, tabs and timers where just the screen below is new', async () => {
    const context = await contextOf(`{ type: stack, screens: {
      Home: { buttons: { A: { push: A }, T: { push: T } } }, A: { buttons: { T: { push: T } } },
      T: { type: tabs, screens: { One: { buttons: { Stay: { setParams: { id: 1 } } } } } } } }`);
    const wait = { kind: 'wait', action: { verb: 'wait', milliseconds: 1 } };
    const movesOf = (session) => [...context.person.all(session), wait];
    const { tried } = await searched(context, { movesOf });
    expect(tried.flatMap((path) => /^tap: A, tap: T, (.*)/.exec(path)?.[1] ?? [])).toEqual([
      'tap: Stay',
      'tabPress: One',
      'wait: 1',
    ]);
  });

  test('does not count a screen as reached by a step that threw', async () => {
    const router = stackRouter(`if (action.type === 'POP_TO_TOP') throw new Error('No.');`);
    const home = '{ buttons: { Go: [{ push: A }, popToTop] } }';
    const app = `{ type: stack, router: ./r.js, screens: { Home: ${home}, A: {} } }`;
    const { summary } = await searched(await contextOf(app, { 'r.js': router }));
    expect(summary[0]).toBe('Home0');
  });

  test('goes straight to each screen of an app with no buttons', async () => {
    const context =
      await contextOf(`{ rules: [{ name: r, expect: { absent: [Bad] } }], type: stack, screens: {
      Good: { type: stack, screens: [A] }, Bad: { type: stack, screens: [B] } } }`);
    const tried = async (limits) => [...new Set((await searched(context, limits)).tried)];
    expect(await tried()).toEqual([
      'navigate: Good',
      'navigate: Good, navigate: A',
      'navigate: Bad',
    ]);
    expect(await tried({ depth: 1 })).toEqual(['navigate: Good', 'navigate: Bad']);
    expect(await tried({ signal: AbortSignal.abort() })).toEqual([]);
  });
});

test.each([
  [
    '{ buttons: { Go: { push: A }, Stay: { setParams: { id: 1 } } } }',
    ['', 'tap: Go', 'tap: Stay'],
  ],
  ['{}', ['navigate: Home', 'navigate: A', 'navigate: A, navigate: B']],
])(
  'fuzzing starts once from each screen, button and link, with Home as %s',
  async (home, paths) => {
    const linking = "linking: { prefixes: ['app://'] }";
    const context = await contextOf(
      `{ ${linking}, type: stack, screens: { Home: ${home}, A: { path: a, type: stack, screens: [B] } } }`,
    );
    const coldStarts = context.person.coldStarts.map(({ action }) => printAction(action));
    expect(coldStarts).not.toEqual([]);
    expect((await pathsToScreens(context)).map(textOf)).toEqual([...paths, ...coldStarts]);
  },
);

test('on a slow engine, the search for those paths stops after 500 moves', async () => {
  const names = Array.from({ length: 30 }, (_, at) => `S${at}`);
  const buttons = (at) => [
    `Next: { push: ${names[at + 1] ?? 'S0'} }`,
    ...names.slice(0, 23).map((name) => `${name}: popToTop`),
  ];
  const screens = names.map((name, at) => `${name}: { buttons: { ${buttons(at)} } }`);
  const context = await contextOf(`{ type: stack, screens: { ${screens} } }`);
  const longest = async (hasReact) =>
    Math.max(...(await pathsToScreens({ ...context, hasReact })).map(({ length }) => length));
  // Each screen has 25 moves, with back.
  expect([await longest(true), await longest(false)]).toEqual([20, 30]);
});

import { describe, expect, test } from 'vitest';
import { loadApp, printAction } from '../../src/scenario/index.js';
import { BreadthFirst } from '../../src/search/core/breadth-first.js';
import { Stepper } from '../../src/search/core/stepper.js';
import { keepCheapest, traverse } from '../../src/search/core/traverse.js';
import { confirm } from '../../src/search/findings/confirm.js';
import { launchSession } from '../../src/search/checked-session.js';
import { fuzz } from '../../src/search/index.js';
import { shrink } from '../../src/search/shrink/shrink.js';
import { simplerSteps } from '../../src/search/shrink/simpler-steps.js';
import { stateId } from '../../src/search/state-id.js';
import { packagePath } from '../../src/system/package-root.js';
import { engineOf } from '../support/traces.js';
import { BROKEN_AT_LAUNCH, CHAIN, contextOf, sessionAfter, stepsOf } from './support.js';

describe('traverse', () => {
  const node = (name, cost, next = []) => ({ name, cost, next });
  const starts = [node('a', 0, [node('d', 5), node('b', 1), node('c', 1)]), node('e', 2)];
  async function order(endingAt) {
    const names = [];
    const successorsOf = ({ name, next }) => (names.push(name), next);
    return [await traverse(starts, { endingAt, successorsOf }), names.join('')];
  }

  test('takes the cheapest first, and of equals the earliest', async () => {
    expect(await order(() => undefined)).toEqual(['exhausted', 'abced']);
    expect(await order(({ cost }) => (cost > 1 ? 'deep' : undefined))).toEqual(['deep', 'abc']);
  });

  test('lets other events through now and then, and reports progress', async () => {
    let [turns, reports, visits] = [0, 0, 0];
    const wait = () => ++turns < 3 && setImmediate(wait);
    setImmediate(wait);
    const endless = {
      endingAt: () => (visits++, turns === 3 ? 'stopped' : undefined),
      successorsOf: (one) => [one],
    };
    await traverse([node('a', 0)], { ...endless, onProgress: () => reports++ });
    expect(reports).toBeGreaterThan(0);
    expect(reports).toBeLessThan(visits);
  });

  test('keeps the first of the cheapest', () => {
    const map = new Map();
    for (const one of [node('a', 2), node('b', 1), node('c', 1)]) keepCheapest(map, 'key', one);
    expect(map.get('key').name).toBe('b');
  });
});

describe('a state id', () => {
  const APP = `{ flags: { on: false }, type: stack, screens: {
    Tabs: { type: tabs, backBehavior: history, screenOptions: { lazy: false }, screens: [A, B, C] },
    Lazy: { type: tabs, backBehavior: none, screens: [L1, L2] },
    Menu: { type: drawer, screens: [D] }, Post: {}, Help: {} } }`;

  test.each([
    ['the history of tabs', ['jumpTo: B', 'jumpTo: C'], ['jumpTo: C']],
    ['the order of history', ['jumpTo: B', 'jumpTo: A', 'jumpTo: C'], ['jumpTo: B', 'jumpTo: C']],
    ['a preloaded screen', ['preload: Post'], []],
    ['params', ['push: { name: Post, params: { id: 1 } }'], ['push: Post']],
    ['names', ['push: Help'], ['push: Post']],
    ['a flag', ['set: { on: true }'], []],
    ['an open drawer', ['push: Menu', 'openDrawer'], ['push: Menu']],
    ['what is mounted', ['push: Lazy', 'jumpTo: L2', 'jumpTo: L1'], ['push: Lazy']],
    ['a chosen key', ['reset: { routes: [{ name: Post, key: mine }] }'], ['replace: Post']],
  ])('tells %s', async (_, one, other) => {
    const context = await contextOf(APP);
    const [a, b] = [one, other].map((steps) => stateId(sessionAfter(context, ...steps)));
    expect(a).not.toBe(b);
  });

  test('is the same whatever keys were generated, and whatever the order of params', async () => {
    const context = await contextOf(APP);
    const push = (params) => `push: { name: Post, params: { ${params} } }`;
    const again = sessionAfter(context, 'push: Post', 'goBack', push('a: 1, b: 2'));
    expect(stateId(again)).toBe(stateId(sessionAfter(context, push('b: 2, a: 1'))));
  });
});

test('breadth first, each bound is kept exactly', async () => {
  const context = await contextOf(CHAIN);
  const movesOf = (session) => context.person.taps(session);
  async function search(limits) {
    const stepper = new Stepper(context);
    const all = new BreadthFirst(stepper, { depth: 9, transitions: 99, movesOf, ...limits });
    return [await all.search(), all.depth, all.states.size, stepper.transitions];
  }
  expect(await search({ depth: 1 })).toEqual(['depth', 1, 4, 3]);
  expect(await search({ transitions: 3 })).toEqual(['transitions', 1, 4, 3]);
  expect(await search({ hasArrived: () => true })).toEqual(['arrived', 0, 1, 0]);
});

test('breadth first, each state is one node, and a crash leads to none', async () => {
  const context =
    await contextOf(`{ rules: [{ name: no B, expect: { absent: [B] } }], type: stack, screens: {
    Home: { buttons: { In: { navigate: Tabs }, Bad: { push: B } } },
    Tabs: { type: tabs, screens: { A: { buttons: { Out: goBack } }, C: {} } }, B: {} } }`);
  const [launches, nodes] = [[], []];
  const search = new BreadthFirst(new Stepper(context), {
    depth: 9,
    transitions: 99,
    movesOf: (session, isAtLaunch) => (launches.push(isAtLaunch), context.person.taps(session)),
    onExpanded: ({ screen, routeCount }, transitions) =>
      nodes.push([screen.name, routeCount, transitions.map(({ to }) => to?.number)]),
  });
  expect([await search.search(), launches]).toEqual(['exhausted', [true, false]]);
  expect(nodes).toEqual([
    ['Home', 1, [1, undefined]],
    ['A', 4, [0]],
  ]);
});

describe('a search ends', () => {
  async function searched(context, options) {
    const stepper = new Stepper(context, options);
    const movesOf = (session) => context.person.taps(session);
    const search = new BreadthFirst(stepper, { depth: 1, transitions: 99, movesOf });
    return [await search.search(), stepper.transitions];
  }

  test('at the first hang, whatever other bound it has reached', async () => {
    const context = await contextOf(CHAIN);
    const play = ({ label }) => ({ invariant: label === 'B' ? 'no-hang' : 'other' });
    const launch = () => Object.assign(launchSession(context), { play });
    expect(await searched({ ...context, launch, mayFork: false })).toEqual(['hang', 2]);
  });

  test('at once if the launch fails', async () => {
    const context = await contextOf(BROKEN_AT_LAUNCH);
    expect(await searched(context)).toEqual(['exhausted', 0]);
  });

  test('when it is interrupted', async () => {
    const signal = AbortSignal.abort();
    expect(await searched(await contextOf(CHAIN), { signal })).toEqual(['interrupted', 0]);
  });
});

describe('shrinking', () => {
  const taps = (labels) => [...labels].map((label) => ({ verb: 'tap', label }));
  const simpler = (steps) => simplerSteps(steps, 'person');

  test('leaves only the steps that matter, or nothing if the first do not repeat', async () => {
    const replay = (actions) =>
      /c.*k/.test(actions.map(({ label }) => label).join('')) ? { actions } : undefined;
    const long = taps('abcdefghijklmnopqrstuvwxyz');
    expect(await shrink(long, { simpler, replay })).toEqual({ actions: taps('ck') });
    expect(await shrink(taps('kc'), { simpler, replay })).toBeUndefined();
  });

  test('does not take an error of its own for a counterexample', async () => {
    const replay = () => JSON.parse('{');
    await expect(shrink(taps('a'), { simpler, replay })).rejects.toThrow(SyntaxError);
  });

  test.each([1, 2, 3, 4, 5])('finds a path through other screens, from seed %i', async (seed) => {
    const { app } = loadApp(packagePath('fixtures', 'apps', 'longer-than-needed.yaml'));
    const { findings } = await fuzz(app, await engineOf('7', true), { runs: 3, seed });
    expect(findings.map(stepsOf)).toEqual([['tap: Short', 'tap: Go']]);
  });

  test('finds a shortcut in the middle of a path, where there are too many states', async () => {
    const hops = Array.from({ length: 9 }, (_, at) => `S${at}`);
    const noise = (name) =>
      [1, 2, 3, 4].map((id) => `N${id}: { push: { name: ${name}, params: { id: ${id} } } }`);
    const hop = (name, at) =>
      `${name}: { buttons: { Next: { push: ${hops[at + 1] ?? 'Vault'} }, ${noise(name)} ${at === 4 ? ', Skip: { push: S7 }' : ''} } }`;
    const context = await contextOf(`{ type: stack, screens: { ${hops.map(hop)}, Vault: {} },
      rules: [{ name: never vault, expect: { absent: [Vault] } }] }`);
    const actions = hops.map(() => ({ verb: 'tap', label: 'Next' }));
    const checked = launchSession(context);
    const fault = actions.map((action) => checked.play(action)).at(-1);
    const { findings } = await confirm([[{ fault, actions }]], context);
    const made = findings[0].scenario.steps.flatMap(({ action: { times = 1, ...action } }) =>
      Array(times).fill(printAction(action).slice(5)),
    );
    expect(made.join(' ')).toBe('Next Next Next Next Skip Next Next');
  });
});

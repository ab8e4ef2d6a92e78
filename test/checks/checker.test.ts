import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findMismatch } from '../../src/checks/find-mismatch.js';
import { createChecker } from '../../src/checks/index.js';
import { show } from '../../src/checks/show.js';

const screen = { name: 'A', navigators: [], buttons: [] };
const definition = { type: 'stack', screens: [screen], groups: [] };
const APP = { navigators: [definition], rules: [], buttons: [], flags: {} };

const route = (key, more) => ({ key, name: 'A', screen, ...more });
const ghost = route('g', { name: 'Ghost', screen: undefined });
const tree = (routes, more) => ({
  type: 'stack',
  index: 0,
  definition,
  source: {},
  routes,
  ...more,
});
const tabs = (keys, index, history) =>
  tree(
    [...keys].map((key) => route(key)),
    { type: 'tabs', index, history: [...history] },
  );

/** Gives a function that checks one state after another, and returns the messages. */
function follow({ major = 7, mounted = [], outcome = 'handled', app = APP } = {}) {
  const checker = createChecker(app, { major });
  return (now, raw) => {
    const view = { flags: {}, tree: () => now, rawState: () => raw, mounted: () => mounted };
    return checker.check(view, { outcome }).map(({ message }) => message);
  };
}

test('skipping what has not changed hides nothing that a fresh check finds', () => {
  const inner = [tree([route('a')]), tree([route('a'), route('a')]), tree([], { partial: true })];
  const routes = [...'abcdef', ''].map((key) => route(key));
  const anyRoute = fc.constantFrom(
    ...routes,
    ghost,
    ...inner.map((state) => route('n', { state })),
  );
  const anyTree = fc
    .record({
      routes: fc.array(anyRoute, { maxLength: 3 }),
      index: fc.nat(1),
      history: fc.option(fc.array(fc.constantFrom(...'abz'), { maxLength: 3 }), { nil: undefined }),
      preloaded: fc.option(fc.array(anyRoute, { maxLength: 1 }), { nil: undefined, freq: 2 }),
    })
    .map((fields) => tree([], fields));
  const check = (trees) => {
    const next = follow();
    for (const one of [...trees, trees[0], trees[0]]) expect(next(one)).toEqual(follow()(one));
  };
  fc.assert(fc.property(fc.array(anyTree, { minLength: 2 }), check), { seed: 1, numRuns: 400 });
});

// prettier-ignore
test.each([
  [tree([route('a')], { index: 1 }), 'has index 1 and 1 route'],
  [tree([route('a')], { index: 0.5 }), 'has index 0.5 and 1 route'],
  [tree([route('a')], { preloaded: [route('a')] }), 'has two routes with the key "a"'],
  [tree([route('a')], { preloaded: [ghost] }), 'has a preloaded route named Ghost, but declares no such screen'],
  [tree([...'abcdeff'].map((key) => route(key))), 'has two routes with the key "f"'],
  [tree([route('a'), route('g', { name: { id: 1 }, screen: undefined }), ghost]), 'has a route named {"id":1}, but declares no such screen', 'has two routes with the key "g"'],
  [tabs('ab', 0, 'za'), 'has the key "z" in its history, but no such route'],
])('a broken root is described: %#', (state, ...problems) => {
  expect(follow()(state)).toEqual(problems.map((problem) => `The root navigator ${problem}.`));
});

// prettier-ignore
test.each([
  ['partial state', tree([ghost, ghost], { partial: true })],
  ['state under a screen that is no navigator', tree([ghost], { definition: undefined })],
  ['a history in any order', tabs('abc', 0, 'cba')],
  ['an empty history', tabs('ab', 1, '')],
  ["a stack's history that lags", { ...tabs('ab', 1, 'a'), type: 'stack' }],
  ["a drawer's history with a hole", tree([route('a')], { type: 'drawer', source: { history: [null] } })],
])('%s breaks nothing', (_, state) => {
  expect(follow()(state)).toEqual([]);
});

test('what was partial is checked once it is complete', () => {
  const [next, state] = [follow(), tabs('g', 0, 'zg')];
  next({ ...state, routes: [ghost], partial: true });
  expect(next({ ...state, routes: [ghost] })).toHaveLength(2);
});

test('a fork goes on from the same state, and leaves the original alone', () => {
  const original = createChecker(APP, { major: 7 });
  const check = (checker, raw) => checker.check({ tree: () => {}, rawState: () => raw }, {}).length;
  const state = { index: 0 };
  check(original, state);
  const fork = original.fork();
  state.index = 1;
  expect([check(fork, {}), check(fork, undefined), check(fork, null)]).toEqual([1, 0, 0]);
  expect(check(original, {})).toBe(1);
});

test('an undeclared screen is excused only while its navigator cannot render', () => {
  const host = route('h', { state: tree([ghost]) });
  const count = (options) => follow(options)(tree([host])).length;
  expect([{}, { mounted: [host] }, { major: 4 }, { outcome: 'threw' }].map(count)).toEqual([
    0, 1, 1, 1,
  ]);
  expect(follow()(tree([ghost], { definition: { ...definition, screens: [] } }))).toEqual([]);
  const mounted = [];
  const [next, state] = [follow({ mounted }), tree([host])];
  next(state);
  mounted.push(host);
  expect(next(state)).toHaveLength(1);
});

test.each([
  ['the focus moved', tabs('ab', 0, 'a'), [0, 1, 1]],
  ['the focus stayed', tabs('ab', 1, 'b'), [0, 0, 1]],
  ['a screen was replaced', tabs('ac', 0, 'a'), [0, 0, 1]],
  ['a screen was removed', tabs('abc', 0, 'a'), [0, 0, 1]],
])('a history that lags after %s is a fault by version', (_, before, counts) => {
  const countOn = (major) => {
    const next = follow({ major });
    next(before);
    return next(tabs('ab', 1, 'a')).length;
  };
  expect([4, 6, 7].map(countOn)).toEqual(counts);
});

test('a drawer may be in its history once', () => {
  const source = { history: [{ type: 'route' }, { type: 'route' }, { type: 'drawer' }] };
  expect(follow()(tree([route('a')], { type: 'drawer', source }))).toEqual([]);
});

test.each([
  [(state) => (state.index = 1), 'state.index went from 0 to 1'],
  [(state) => (state.index = {}), 'state.index was replaced'],
  [(state) => (state.routes = null), 'state.routes was replaced'],
  [(state) => delete state.index, 'state.index was deleted'],
  [(state) => delete state.routes, 'state.routes was deleted'],
  [(state) => delete state.index && (state.index = 1), 'state.index went from 0 to 1'],
  [(state) => (state.routes[1].key = 'c'), 'state.routes[1].key went from "b" to "c"'],
  [(state) => state.routes.push({}), 'state.routes went from a length of 2 to 3'],
])('an edit in place is named, once: %#', (edit, what) => {
  const state = { index: 0, routes: [{ key: 'a' }, { key: 'b' }] };
  const next = follow({ app: { ...APP, reducer: {} } });
  expect(next(undefined, state)).toEqual([]);
  edit(state);
  expect(next(undefined, state)).toEqual([`The previous state was edited in place: ${what}.`]);
  expect(next(undefined, state)).toEqual([]);
});

test('a key that is set again to its value is no edit', () => {
  const [next, state] = [follow({ app: { ...APP, reducer: {} } }), { a: 1, b: 2 }];
  next(undefined, state);
  delete state.a;
  expect(next(undefined, Object.assign(state, { a: 1 }))).toEqual([]);
});

const nested = (depth) => (depth === 0 ? {} : { a: nested(depth - 1) });

test.each([
  [{ a: runInNewContext('({})'), b: nested(499) }, undefined],
  [nested(501), `state${'.a'.repeat(501)} is nested over 500 deep`],
  [
    {
      a: new (class {
        id = 1;
      })(),
    },
    'state.a is an instance of a class',
  ],
  [{ a: undefined, b: null, c: true, d: Object.create(null), e: [null, 1] }, undefined],
  [{ a: [undefined] }, 'state.a[0] is undefined'],
  [{ a: 1, b: Infinity }, 'state.b is Infinity'],
  [{ b: () => {} }, 'state.b is a function'],
  [{ a: new Date(0) }, 'state.a is an instance of Date'],
])('a state is checked against JSON, whatever came before it: %#', (state, what) => {
  const next = follow({ app: { ...APP, reducer: {} } });
  const expected = what ? [`${what}, which JSON cannot hold.`] : [];
  next(undefined, { a: [1] });
  expect([next(undefined, state), next(undefined, state)]).toEqual([expected, expected]);
});

test('a value that JSON refuses is shown on one line', () => {
  const text = 'x'.repeat(80);
  expect(show({ id: 1n, a: { b: { c: { text } } } })).toBe(
    `{ id: 1n, a: { b: { c: { text: '${text}' } } } }`,
  );
});

test.each([
  [{ a: [{ b: 1 }] }, { a: [{ b: 1, c: 2 }], d: 3 }, undefined],
  [{ a: null }, {}, undefined],
  [{ a: [1] }, { a: [1, 2] }, '.a'],
  [{ a: ['x'] }, { a: 'x' }, '.a'],
  [{ a: {} }, { a: 1 }, '.a'],
  [{ a: [1, { b: 1 }] }, { a: [1, { b: 2 }] }, '.a[1].b'],
])('expecting %j in %j misses at %s', (expected, actual, path) => {
  expect(findMismatch(expected, actual)?.path).toBe(path);
});

import { expect, test } from 'vitest';
import { compareResults } from '../../src/compare/state/compare-states.js';
import * as ignored from '../../src/compare/state/ignored-differences.js';
import { stateChanges } from '../../src/compare/state/list-changes.js';
import { describeChange } from '../../src/report/compare/changes.js';

const route = (name, more) => ({ key: name, name, ...more });
const routesOf = (routes) => routes.map((one) => (typeof one === 'string' ? route(one) : one));
const stack = (...routes) => ({
  type: 'stack',
  index: routes.length - 1,
  routes: routesOf(routes),
});
const tabs = (index, ...routes) => ({ type: 'tabs', index, routes: routesOf(routes) });
const drawer = (open, ...routes) => ({ ...tabs(0, ...routes), type: 'drawer', open });
const partial = (tree) => ({ ...tree, partial: true });
const host = (state, params) => route('M', { state, params });
const withId = (name, id, key = name) => route(name, { key, params: { id } });
const handled = (state, flags) => ({ outcome: 'handled', state, flags });

// prettier-ignore
test.each([
  ['keys', stack(route('A', { key: 'x' })), stack('A'), []],
  ['the order of params', stack(route('A', { params: { a: 1, b: 2 } })), stack(route('A', { params: { b: 2, a: 1 } })), []],
  ['empty params', stack(route('A', { params: {} })), stack('A'), []],
  ['tabs and a closed drawer', tabs(0, 'A', 'B'), drawer(false, 'A', 'B'), []],
  ['an untouched stack', stack(host(stack('A'))), stack('M'), []],
  ['untouched tabs', stack('M'), stack(host(tabs(0, route('A', { state: stack('C') }), 'B'))), []],
  ['tabs that start on their second', stack('M'), stack(host({ ...tabs(1, 'A', 'B'), history: ['B'] })), []],
  ['params that chose a nested screen', stack(host(stack('A'), { screen: 'A', params: {}, initial: false, pop: true, merge: true, path: '/', state: {} })), stack('M'), []],
  ['a partial state of tabs', partial(stack(withId('B', 1))), tabs(1, withId('A', 2), withId('B', 1)), []],
  ['the params of a partial tab', partial(stack(withId('B', 1))), tabs(1, 'A', withId('B', 2)), ['params B: id 1 → 2']],
  ['a partial state with no routes', partial(stack()), tabs(0, 'A'), ['focus nothing → A']],
  ['a nested stack with a history', stack('M', 'X'), stack(host({ ...stack('A', 'B'), history: ['B'] }), 'X'), ['added M/A', 'added M/B']],
  ['params that chose a screen in an untouched navigator', stack('M'), stack(host(stack(route('A', { params: { screen: 'B' }, state: stack('B') })))), []],
  ['copies of a host, one not mounted', stack(host(stack('A')), host(stack('A'))), stack(host(undefined, { screen: 'A' }), host(stack('A'))), []],
  ['a partial state of a stack', partial(tabs(0, 'A')), stack('A'), []],
  ['a partial state with an unknown tab', partial(stack('A', 'C')), tabs(0, 'A'), ['removed C', 'focus C → A']],
  ['a partial state that lacks a screen', partial(stack('B')), stack('A', 'B'), ['added A']],
  ['two partial states', partial(tabs(0, 'B')), partial(tabs(1, 'A', 'B')), ['added A']],
  ['a missing tab', tabs(0, 'B'), tabs(1, 'A', 'B'), ['added A']],
  ['a stack and tabs', stack('A'), tabs(0, 'A'), ['navigator root: stack → tabs']],
  ['an open drawer', drawer(false, 'A'), drawer(true, 'A'), ['navigator root: closed drawer → open drawer']],
  ['no navigator', undefined, stack('A'), ['added A', 'focus nothing → A']],
  ['a nested stack that was used', stack(host(stack('A', 'B'))), stack('M'), ['removed M/A', 'removed M/B', 'focus in M: B → nothing']],
  ['nested tabs that were used', stack('M', 'X'), stack(host(tabs(1, 'A', 'B')), 'X'), ['added M/A', 'added M/B']],
  ['a nested drawer that is open', stack('M', 'X'), stack(host(drawer(true, 'A')), 'X'), ['added M/A']],
  ['nested params', stack('M', 'X'), stack(host(tabs(0, withId('A', 1), 'B')), 'X'), ['added M/A { id: 1 }', 'added M/B']],
  ['a deeper stack that was used', stack('M', 'X'), stack(host(stack(route('A', { state: stack('B', 'C') }))), 'X'), ['added M/A']],
  ["a plain screen's param named screen", stack(route('A', { params: { screen: 'x' } })), stack('A'), ['params A: screen "x" → (none)']],
  ["a host's own params", stack(host(stack('A'), { path: '/', state: 'NY' })), stack('M'), ['params M: path "/" → (none), state "NY" → (none)']],
  ['the focus of hidden tabs', stack(host(tabs(0, 'A', 'B')), 'X'), stack(host(tabs(1, 'A', 'B')), 'X'), ['focus in M: A → B']],
  ['a hidden stack', stack(host(stack('A')), 'X'), stack(host(stack('A', 'B')), 'X'), ['added M/B']],
  ['a stack that gains the focus', stack(host(stack('A')), 'X'), stack(host(stack('A', 'B'))), ['removed X', 'added M/B', 'focus X → M/B']],
  ['copies, by their params', stack(withId('A', 1), withId('A', 2)), stack(withId('A', 2)), ['removed A { id: 1 }']],
  ['copies, by their keys', stack(withId('A', 1, 'x'), withId('A', 2, 'y')), stack(withId('A', 3, 'y')), ['removed A { id: 1 }', 'params A: id 2 → 3']],
  ['copies, by their order', stack(withId('A', 1, 'x'), withId('A', 2, 'y')), stack(withId('A', 3, 'z')), ['removed A { id: 2 }', 'params A: id 1 → 3', 'focus A → another A']],
  ['equal copies, around another', stack(withId('A', 1, 'x'), withId('A', 2, 'y'), withId('A', 1, 'z')), stack('B', withId('A', 1), withId('A', 1)), ['removed A { id: 2 }', 'added B']],
  ['a copy above one that stays', stack(withId('A', 1), withId('A', 2)), stack(withId('A', 1), withId('A', 3)), ['params A: id 2 → 3']],
  ['the params of a host that is not mounted', stack(host(stack('A'), { id: 1 })), stack(host(undefined, { screen: 'A', id: 2 })), ['params M: id 1 → 2']],
  ['a route that moves up', stack('A', 'B', 'C', 'D'), stack('B', 'C', 'D', 'A'), ['moved A from position 1 to 4', 'focus D → A']],
  ['a navigator that moves out', stack(host(stack('A', route('B', { state: stack('C', 'D') }))), 'X'), stack(host(stack('A')), route('B', { state: stack('C') }), 'X'), ['removed B/D', 'moved B from M']],
  ['a route that moves past a new one', stack('A', 'B'), stack('B', 'X', 'A'), ['added X', 'moved A from position 1 to 3', 'focus B → A']],
  ['two routes that move out from two levels down', stack(host(stack(route('N', { state: stack('A', 'B', 'C') })))), stack(host(stack(route('N', { state: stack('A') }))), 'B', 'C'), ['moved B from M/N', 'moved C from M/N', 'focus M/N/C → C']],
  ['a route that only looks moved', stack(host(stack('A', withId('B', 1))), 'X'), stack(host(stack('A')), withId('B', 2), 'X'), ['removed M/B { id: 1 }', 'added B { id: 2 }']],
])('%s', (_, a, b, expected) => {
  const changes = stateChanges(a, b, ignored.looksUntouched);
  expect(changes.map((one) => `${one.change} ${describeChange(one)}`)).toEqual(expected);
  expect(compareResults(handled(a), handled(b)).agrees).toBe(expected.length === 0);
  expect(compareResults(handled(b), handled(a)).agrees).toBe(expected.length === 0);
});

test('a mismatch is the outermost navigator that differs, with the screens around it', () => {
  const [from, to] = [stack('A'), stack('A', 'B')];
  const [a, b] = [from, to].map((state) => handled(stack(host(tabs(0, route('T', { state }))))));
  expect(compareResults(a, b).mismatch).toEqual({ hosts: ['M', 'T'], from, to });
});

test('only unhandled can pass for handled, and only on request', () => {
  const agrees = (outcome, ignores) =>
    compareResults(handled(stack('A')), { outcome, state: stack('A') }, ignores).agrees;
  expect([agrees('unhandled'), agrees('unhandled', true), agrees('exited', true)]).toEqual([
    false,
    true,
    false,
  ]);
  const cannotTell = (...majors) => ignored.cannotTellUnhandled(majors.map((major) => ({ major })));
  expect([cannotTell(4, 7), cannotTell(5, 7)]).toEqual([true, false]);
});

const screens = [{ name: 'A', if: { kind: 'flag', name: 'isNew' } }, { name: 'B' }];
const defined = (tree, settings) => ({ ...tree, definition: { screens, groups: [], ...settings } });
const seeded = (id) =>
  route('B', { params: { id }, screen: { initialParams: { id: 1 }, navigators: [] } });

// prettier-ignore
test.each([
  ['its first rendered screen', defined(stack('B')), {}, true],
  ['another screen under other flags', defined(stack('B')), { isNew: true }, false],
  ['its initial route', defined(tabs(1, 'A', 'B'), { initialRouteName: 'B' }), { isNew: true }, true],
  ['no screen left to render', defined(stack('B'), { screens: [] }), {}, false],
  ['no focused route', defined(tabs(2, 'A', 'B')), {}, false],
  ['a second route', defined(stack('B', 'B')), {}, false],
  ['its initial params', defined(stack(seeded(1))), {}, true],
  ['other params', defined(tabs(0, 'B', seeded(2))), {}, false],
  ['a drawer that starts open', defined(drawer(true, 'B'), { defaultStatus: 'open' }), {}, true],
  ['a drawer that was opened', defined(drawer(true, 'B')), {}, false],
  ['a child that was used', defined(stack(route('B', { state: stack('C', 'D') }))), {}, false],
])('a running navigator with %s, against one that is not mounted', (_, tree, flags, agrees) => {
  expect(compareResults(handled(stack(host(tree)), flags), handled(stack('M'))).agrees).toBe(agrees);
});

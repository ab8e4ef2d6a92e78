import { describe, expect, test } from 'vitest';
import { prepareContract } from '../../src/conform/contract/index.js';
import { answering, routerModule, routerSource } from '../support/routers.js';

async function brokenBy(source, major = 7, type = 'stack') {
  const check = await prepareContract({ id: String(major), major }, type, routerModule(source));
  const broken = check().filter(({ status }) => status === 'broken');
  return Object.fromEntries(broken.map(({ name, counterExample }) => [name, counterExample]));
}

describe('on 5 to 8, a faulty router breaks only', () => {
  test.each([
    ['is-a-router', /lacks shouldActionChangeFocus/, 'shouldActionChangeFocus: undefined'],
    ['never-throws', /deep/, answering(`if (state.index > 1) throw new Error('deep');`)],
    ['no-mutation', /the action/, answering(`action.seen = true;`)],
    [
      'same-answer',
      /another answer/,
      answering(`if (action.type === 'POP' && calls++ % 2) return null;`),
    ],
    ['unknown-actions', /null/, answering(`return usual() ?? state;`)],
    [
      'sound-states',
      /same key/,
      answering(`if (action.type === 'PUSH') return { ...state, index: state.index + 1,
        routes: [...state.routes, { key: 'k', name: action.payload.name }] };`),
    ],
    [
      'survives-json',
      /answer\.seen/,
      answering(`if (action.type === 'SET_PARAMS') return { ...state, seen: new Set() };`),
    ],
    ['focuses-route', /not on that Home/, 'getStateForRouteFocus: (state) => state'],
    [
      'rehydration-sound',
      /Removed/,
      `getRehydratedState(state, options) {
        const whole = stock.getRehydratedState(state, { ...options, routeNames: [...options.routeNames, 'Removed'] });
        return { ...whole, routeNames: options.routeNames };
      }`,
    ],
    [
      'rehydration-idempotent',
      /stale: false/,
      `getRehydratedState: (state, options) =>
        ({ ...stock.getRehydratedState(state, options), restored: (state.restored ?? 0) + 1 })`,
    ],
    [
      'screen-list-change',
      /not one of the screens/,
      'getStateForRouteNamesChange: (state, { routeNames }) => ({ ...state, routeNames })',
    ],
  ])('%s', async (clause, problem, members) => {
    const broken = await brokenBy(routerSource(members));
    expect(Object.keys(broken)).toEqual([clause]);
    expect(broken[clause].problem).toMatch(problem);
  });
});

test("a router's own actions are tried, and the counter-example has stable keys", async () => {
  const members = `actionCreators: { clear: () => ({ type: 'CLEAR' }) },
    ${answering(`if (action.type === 'CLEAR') return { ...state, routes: [] };`)}`;
  expect(await brokenBy(routerSource(members))).toMatchObject({
    'sound-states': {
      method: 'getStateForAction',
      problem: 'The state has no routes.',
      values: {
        state: { routes: [{ key: 'Home-1', name: 'Home' }] },
        action: { type: 'CLEAR' },
        answer: { routes: [] },
      },
    },
  });
});

test('random keys are no impurity', async () => {
  const members = answering(`if (action.type === 'PUSH') return { ...state, index: state.index + 1,
    routes: [...state.routes, { key: String(Math.random()), name: action.payload.name }] };`);
  expect(await brokenBy(routerSource(members))).toEqual({});
});

test('a history that names a removed tab is unsound', async () => {
  const members = `getStateForRouteNamesChange: (state, options) =>
    ({ ...stock.getStateForRouteNamesChange(state, options), history: state.history })`;
  const broken = await brokenBy(routerSource(members, 'TabRouter'), 6, 'tabs');
  expect(Object.keys(broken)).toEqual(['screen-list-change']);
});

test.each([
  ['unknown-actions', 'return next === state ? null : next;'],
  ['no-mutation', 'action.seen = true; return next;'],
])('on 1 to 4, a faulty router breaks only %s', async (clause, code) => {
  const members = `getStateForAction(action, state) {
    const next = stock.getStateForAction(action, state);
    ${code}
  }`;
  expect(Object.keys(await brokenBy(routerSource(members), 4))).toEqual([clause]);
});

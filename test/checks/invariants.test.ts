import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { describeCycle } from '../../src/checks/cycle.js';
import { INVARIANT_IDS } from '../../src/model/expectation.js';
import { tempFolder } from '../support/cli.js';
import { STACK, traceOf } from '../support/traces.js';

/** A router that puts `change` in place of its answer to setParams. */
function routerWith(stock, change) {
  return `import { ${stock} } from '@react-navigation/routers';
    export default (options) => {
      const router = ${stock}(options);
      return { ...router, getStateForAction(state, action, config) {
        const next = router.getStateForAction(state, action, config);
        if (action.type !== 'SET_PARAMS') return next;
        const [first, second] = next.routes;
        return ${change};
      } };
    };`;
}

async function lastFrame(type, change, options) {
  const stock = type === 'stack' ? 'StackRouter' : 'TabRouter';
  const folder = tempFolder({ 'router.js': routerWith(stock, change) });
  const app = `{ type: ${type}, router: ./router.js, screens: [Home, List] }`;
  const steps = '[{ navigate: List }, { setParams: { id: 1 } }]';
  const trace = await traceOf(app, steps, { ...options, file: join(folder, 'test.yaml') });
  expect(trace.frames).toHaveLength(3);
  return { status: trace.status, ...trace.frames[2] };
}

const withParams = (params) => `{ ...next, routes: [first, { ...second, params: ${params} }] }`;

// prettier-ignore
const BREAKS = [
  ['unique-keys', 'stack', '{ ...next, routes: [first, { ...second, key: first.key }] }', /two routes with the key/],
  ['unique-keys', 'stack', "{ ...next, routes: [first, { ...second, key: '' }] }", /a route List with no key/],
  ['index-in-range', 'stack', '{ ...next, index: 2 }', /has index 2 and 2 routes/],
  ['index-in-range', 'tabs', '{ ...next, index: -1 }', /has index -1 and 2 routes/],
  ['declared-screens', 'stack', "{ ...next, routes: [first, { ...second, name: 'Ghost' }] }", /a route named Ghost/],
  ['history-matches-routes', 'tabs', "{ ...next, history: [{ type: 'route', key: 'gone' }, ...next.history] }", /in its history, but no such route/],
  ['history-matches-routes', 'tabs', '{ ...next, index: 0 }', /Home focused, but its history ends with List/],
  ['history-matches-routes', 'drawer', "{ ...next, history: [...next.history, { type: 'drawer' }, { type: 'drawer' }] }", /the drawer in its history more than once/],
  ['no-empty-navigator', 'stack', '{ ...next, index: 0, routes: [] }', /has no routes/],
  ['survives-json', 'stack', withParams('{ done() {} }'), /state\.routes\[1\]\.params\.done is a function/],
  ['survives-json', 'stack', withParams('{ seen: new Set() }'), /is an instance of Set/],
  ['survives-json', 'stack', withParams('{ id: NaN }'), /params\.id is NaN/],
  ['survives-json', 'stack', withParams('{ next }').replace('{ ...next,', 'Object.assign(next, {') + ')', /a circular reference/],
  ['no-mutation', 'stack', "(state.routes[0].path = '/', next)", /state\.routes\[0\]\.path was added/],
  ['no-mutation', 'tabs', '(state.history.shift(), next)', /state\.history went from a length of 2 to 1/],
];

describe.each([false, true])('simulated: %s', (simulate) => {
  test.each(BREAKS)('%s fails in a %s on %s', async (invariant, type, change, message) => {
    const { status, violations } = await lastFrame(type, change, { simulate });
    expect(status).toBe('failed');
    expect(violations.find((one) => one.invariant === invariant)).toMatchObject({
      kind: 'invariant',
      message: expect.stringMatching(message),
      meaning: expect.stringMatching(/\w\.$/),
    });
  });

  test.each(['stack', 'tabs'])('a sound %s router breaks nothing', async (type) => {
    const frame = await lastFrame(type, 'next', { simulate });
    expect(frame).toMatchObject({ status: 'passed', violations: [] });
  });

  test('effects-settle fails on screens that replace each other, and shows the cycle', async () => {
    const app = `{ type: stack, screens: { Home: {},
      A: { effects: [useEffect: { replace: B }] }, B: { effects: [useEffect: { replace: A }] } } }`;
    const { status, frames } = await traceOf(app, '[{ push: A }]', { simulate });
    expect(status).toBe('failed');
    expect(frames[1].violations).toMatchObject([
      {
        invariant: 'effects-settle',
        message: expect.stringMatching(/A's useEffect.*B's useEffect/s),
        meaning: expect.stringContaining('freezes'),
      },
    ]);
  });
});

test('a loop of effects is told call by call', () => {
  const cycle = [
    { verb: 'set', flags: { a: true, b: 2 }, source: 'A.tsx:3' },
    { verb: 'replace', name: 'B' },
    { verb: 'push', href: '/b' },
    { verb: 'goBack' },
  ].map((action) => ({ trigger: { screen: 'A', hook: 'useEffect' }, action }));
  expect(describeCycle(cycle).replaceAll("A's useEffect", 'it')).toBe(
    "Effects keep running: it sets a to true and b to 2 (A.tsx:3), then it calls replace('B'), then it calls push('/b'), then it calls goBack, and so on for ever.",
  );
});

test('every invariant has a case in which it fails', () => {
  const tested = [...BREAKS.map(([invariant]) => invariant), 'effects-settle'];
  expect(new Set(tested)).toEqual(new Set(INVARIANT_IDS));
});

test('a rule is checked after every step, while its condition holds', async () => {
  const rule = '{ name: no list, when: locked, expect: { absent: [List] } }';
  const app = STACK.replace('{', `{ flags: { locked: false }, rules: [${rule}],`);
  const { frames } = await traceOf(app, '[{ navigate: List }, { set: { locked: true } }]');
  expect(frames.map(({ violations }) => violations)).toMatchObject([
    [],
    [],
    [{ invariant: 'no list', kind: 'rule', message: 'List is in the state.' }],
  ]);
});

test('a rule may have no outcome, or any, or one that it fails on', async () => {
  const rule =
    '{ name: calm, expect: [{ present: [Home] }, { outcome: any }, { outcome: handled }] }';
  const { frames } = await traceOf(STACK.replace('{', `{ rules: [${rule}],`), '[goBack]');
  expect(frames.map(({ violations }) => violations)).toMatchObject([
    [],
    [{ message: 'The outcome was unhandled, not handled.' }],
  ]);
});

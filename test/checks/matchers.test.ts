import { expect, test } from 'vitest';
import { stepFailures } from '../../src/checks/index.js';
import { engineOf, scenarioOf, traceOf } from '../support/traces.js';

const APP = `{ linking: { prefixes: ['app://'] }, type: stack, screens: {
  Home: { path: home },
  Tabs: { type: tabs, screens: { Feed: { path: feed, options: { title: News } }, Inbox: {} } },
  Help: {} } }`;
const CALL = '{ name: Tabs, params: { screen: Feed, params: { id: 7 } } }';

const traceWith = (matcher, value) =>
  traceOf(APP, `[{ navigate: ${CALL}, expect: { ${matcher}: ${value} } }]`);

const SHAPE = 'Home > Tabs(Feed* | Inbox)';
const HELP = 'Did you mean "Help"?';

// Each failure is its message, what was expected, what was there and a suggestion.
// prettier-ignore
const CASES = [
  ['focused', 'Feed', 'Tabs', 'The focus is on Feed, not Tabs.', 'Tabs', 'Feed', expect.stringContaining('innermost')],
  ['focused', 'Feed', 'Help', 'The focus is on Feed, not Help.', 'Help', 'Feed'],
  ['shape', 'Home>Tabs(Feed*|Inbox)', 'Home', 'The state has another shape.', 'Home', SHAPE],
  ['params', '{ id: 7 }', "{ id: '7' }", 'Feed has other params.', '{"id":"7"}', '{"id":7}'],
  ['params', '{ id: 7 }', '{}', 'Feed has other params.', '{}', '{"id":7}'],
  ['options', '{ title: News }', '{ title: Feed }', 'options.title is different.', '"Feed"', '"News"'],
  ['options', '{}', '{ lazy: true }', 'options.lazy is missing.', 'true', 'nothing'],
  ['present', '[Home, Inbox]', '[Home, Help]', 'Help is not in the state.', 'Home, Help', SHAPE],
  ['absent', '[Help]', '[Help, Home, Inbox]', 'Home, Inbox are in the state.', 'no Help, no Home, no Inbox', SHAPE],
  ['mounted', '[Home, Feed]', '[Home, Inbox]', 'Inbox is not mounted.', 'Home, Inbox', 'Home, Tabs, Feed'],
  ['atMost', '{ Home: 1 }', '{ Home: 0 }', 'The state has 1 copy of Home.', 'at most 0 of Home', SHAPE],
  ['canGoBack', 'true', 'false', 'It is possible to go back.', 'false', 'true'],
  ['path', "'/feed?id=7'", '/feed', 'The state has another path.', '/feed', '/feed?id=7'],
  ['events', '[blur Home, focus Feed]', '[focus Feed, blur Home]', 'There was no "blur Home" after "focus Feed".', 'focus Feed, blur Home', expect.stringContaining('blur Home, ')],
  ['events', '[mount Feed]', '[mount Inbox]', 'There was no "mount Inbox".', 'mount Inbox', expect.stringContaining('mount Feed')],
  ['state', '{ index: 1 }', '{ routes: [{ name: Home }, { name: Help }] }', 'state.routes[1].name is different.', '"Help"', '"Tabs"'],
  ['outcome', 'handled', 'unhandled', 'The outcome was handled, not unhandled.', 'unhandled', 'handled'],
  ['violates', '[]', '[unique-keys]', 'The step was expected to break "unique-keys", which holds.', 'unique-keys', 'nothing broken'],
];

test.each(CASES)('%s holds for %s and fails for %s', async (matcher, right, wrong, ...failure) => {
  const [message, expected, actual, suggestion] = failure;
  expect((await traceWith(matcher, right)).status).toBe('passed');
  const { status, frames } = await traceWith(matcher, wrong);
  expect(status).toBe('failed');
  expect(frames[1].failures).toEqual([
    { matcher, message, expected, actual, suggestion, at: expect.objectContaining({ line: 5 }) },
  ]);
});

/** The failures of one expectation, as the library's callers give it: with no positions. */
function failuresOf(expectation, { route, outcome = 'handled', violations = [], ...more } = {}) {
  const tree = () => route && { type: 'stack', index: 0, routes: [route] };
  const view = { tree, mounted: () => [], canGoBack: () => false, path: () => {}, ...more };
  const { app } = scenarioOf(APP, '[]');
  return stepFailures([expectation], { major: 7 }, view, { outcome, events: [] }, violations, app);
}

const FILE = { route: { name: 'a', screen: { file: 'app/a' } }, pathname: () => '/a' };
const BUILT_IN = { route: { name: '+not-found' } };
const BROKEN = {
  violations: [
    { invariant: 'unique-keys', kind: 'invariant', message: 'Twins.', meaning: 'Bad.' },
    { invariant: 'calm', kind: 'rule', message: 'Loud.' },
  ],
};

// prettier-ignore
test.each([
  [{ present: undefined, absent: ['Home'], params: {}, file: null }, {}, []],
  [{ focused: 'Helq' }, {}, [{ actual: 'nothing', suggestion: HELP }]],
  [{ present: ['Home', 'Helq'] }, {}, [{ suggestion: HELP }]],
  [{ mounted: ['Helq'] }, {}, [{ actual: 'nothing', suggestion: HELP }]],
  [{ params: { id: 1 } }, {}, [{ message: 'The focused screen has other params.' }]],
  [{ canGoBack: true }, {}, [{ message: 'There is nowhere to go back to.' }]],
  [{ path: '/', pathname: '/' }, {}, [{ actual: 'no path' }, { actual: 'no pathname' }]],
  [{ events: ['focus Home'], file: 'a' }, {}, [{ actual: 'no events' }, { actual: 'nothing' }]],
  [{ file: 'app/a', pathname: '/a' }, FILE, []],
  [{ file: null }, FILE, [{ message: 'The focus is on app/a, not a built-in screen.' }]],
  [{ pathname: '/b' }, FILE, [{ message: 'The pathname is another.', actual: '/a' }]],
  [{ file: 'app/a' }, BUILT_IN, [{ message: 'The focus is on the built-in +not-found, not app/a.' }]],
  [{ outcome: 'any' }, { outcome: 'threw' }, []],
  [{ outcome: 'exited' }, {}, [{ actual: 'handled' }]],
  [{ file: null }, { outcome: 'threw' }, [{ message: 'The step threw an error.' }]],
  [{}, BROKEN, [{ matcher: 'violates', message: 'Breaks unique-keys: Twins.', suggestion: 'Bad.' }, { message: 'Breaks the rule "calm": Loud.' }]],
  [{ violates: ['calm', 'unique-keys'] }, BROKEN, []],
  [{ violates: ['calm', 'unique-keys', 'tidy'] }, BROKEN, [{ expected: 'calm, unique-keys, tidy', actual: 'unique-keys, calm' }]],
])('%j has these failures: %#', (expectation, state, failures) => {
  expect(failuresOf(expectation, state)).toMatchObject(failures);
});

test.each([
  ['unhandled', 'goBack', 'No navigator handled the action.'],
  ['unavailable', 'openDrawer', 'The step is not available here.'],
])('the outcome %s fails a step unless it is expected', async (outcome, verb, message) => {
  const { frames } = await traceOf(APP, `[${verb}]`);
  const suggestion = expect.stringContaining(`expect: { outcome: ${outcome} }`);
  expect(frames[1].failures).toMatchObject([
    { matcher: 'outcome', message, expected: 'handled', actual: outcome, suggestion },
  ]);
  const expecting = await traceOf(APP, `[{ ${verb}: , expect: { outcome: ${outcome} } }]`);
  expect(expecting.status).toBe('passed');
});

test('an expectation applies only to its own engines', async () => {
  const steps = '[{ navigate: Help, expect: [{ engines: [6], focused: Home }] }]';
  expect((await traceOf(APP, steps, { engine: '7' })).status).toBe('passed');
  expect((await traceOf(APP, steps, { engine: '6' })).status).toBe('failed');
});

test("an expectation for the exact release beats one for the release's major", async () => {
  const { release } = (await engineOf('7')).info;
  const statusWith = async (expectations) =>
    (await traceOf(APP, `[{ navigate: Help, expect: [${expectations}] }]`)).status;
  const wrongForMajor = '{ engines: [7], focused: Home }';
  const exact = (focused) => `{ engines: [${release}], focused: ${focused} }`;
  expect(await statusWith([wrongForMajor, exact('Help')])).toBe('passed');
  expect(await statusWith(['{ engines: [7], focused: Help }', exact('Home')])).toBe('failed');
  expect(await statusWith([wrongForMajor, '{ engines: [7.0.0], focused: Help }'])).toBe('failed');
  expect(await statusWith(['{ focused: Home }', exact('Help')])).toBe('failed');
});

test('a preloaded route is present, and counts as a copy', async () => {
  const failuresAfter = async (steps, matchers) =>
    (await traceOf(APP, `[${steps}, { expect: ${matchers} }]`)).frames.at(-1).failures;
  expect(await failuresAfter('{ preload: Help }', '{ present: [Help] }')).toEqual([]);
  expect(await failuresAfter('{ preload: Help }', '{ absent: [Help] }')).toHaveLength(1);
  expect(await failuresAfter('{ preload: Home }', '{ atMost: { Home: 1 } }')).toMatchObject([
    { message: 'The state has 2 copies of Home.' },
  ]);
});

import { expect, test } from 'vitest';
import { engineOf, traceOf } from '../support/traces.js';

const APP = `{ linking: { prefixes: ['app://'] }, type: stack, screens: {
  Home: { path: home },
  Tabs: { type: tabs, screens: { Feed: { path: feed, options: { title: News } }, Inbox: {} } },
  Help: {} } }`;
const CALL = '{ name: Tabs, params: { screen: Feed, params: { id: 7 } } }';

const traceWith = (matcher, value) =>
  traceOf(APP, `[{ navigate: ${CALL}, expect: { ${matcher}: ${value} } }]`);

// prettier-ignore
const CASES = [
  ['focused', 'Feed', 'Tabs', 'The focus is on Feed, not Tabs.'],
  ['shape', 'Home>Tabs(Feed*|Inbox)', 'Home > Tabs(Feed | Inbox*)', 'The state has another shape.'],
  ['params', '{ id: 7 }', "{ id: '7' }", 'Feed has other params.'],
  ['params', '{ id: 7 }', '{}', 'Feed has other params.'],
  ['options', '{ title: News }', '{ title: Feed }', 'options.title'],
  ['present', '[Home, Inbox]', '[Home, Help]', 'Help is not in the state.'],
  ['absent', '[Help]', '[Help, Inbox]', 'Inbox is in the state.'],
  ['mounted', '[Home, Feed]', '[Inbox]', 'Inbox is not mounted.'],
  ['atMost', '{ Home: 1 }', '{ Home: 0 }', 'The state has 1 copy of Home.'],
  ['canGoBack', 'true', 'false', 'It is possible to go back.'],
  ['path', "'/feed?id=7'", '/feed', 'The state has another path.'],
  ['events', '[blur Home, focus Feed]', '[focus Feed, blur Home]', 'There was no "blur Home" after "focus Feed".'],
  ['events', '[mount Feed]', '[mount Inbox]', 'There was no "mount Inbox".'],
  ['state', '{ index: 1 }', '{ routes: [{ name: Home }, { name: Help }] }', 'state.routes[1].name'],
  ['outcome', 'handled', 'unhandled', 'The outcome was handled, not unhandled.'],
  ['violates', '[]', '[unique-keys]', 'expected to break "unique-keys", which holds.'],
];

test.each(CASES)('%s holds for %s and fails for %s', async (matcher, right, wrong, message) => {
  expect((await traceWith(matcher, right)).status).toBe('passed');
  const { status, frames } = await traceWith(matcher, wrong);
  expect(status).toBe('failed');
  expect(frames[1].failures).toMatchObject([
    { matcher, message: expect.stringContaining(message) },
  ]);
});

test.each([
  ['unhandled', 'goBack'],
  ['unavailable', 'openDrawer'],
])('the outcome %s fails a step unless it is expected', async (outcome, verb) => {
  const { frames } = await traceOf(APP, `[${verb}]`);
  expect(frames[1].failures).toMatchObject([{ matcher: 'outcome', actual: outcome }]);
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
  const failuresOf = async (steps, matchers) =>
    (await traceOf(APP, `[${steps}, { expect: ${matchers} }]`)).frames.at(-1).failures;
  expect(await failuresOf('{ preload: Help }', '{ present: [Help] }')).toEqual([]);
  expect(await failuresOf('{ preload: Help }', '{ absent: [Help] }')).toHaveLength(1);
  expect(await failuresOf('{ preload: Home }', '{ atMost: { Home: 1 } }')).toMatchObject([
    { message: 'The state has 2 copies of Home.' },
  ]);
});

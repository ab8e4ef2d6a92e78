import { expect, test } from 'vitest';
import { viewTraits } from '../../src/engines/modern/traits.js';
import { ignoredArguments, ignoredOptions } from '../../src/model/ignored.js';
import { runReport } from '../../src/report/run-report.js';
import { PLAIN } from '../../src/report/terminal.js';
import { runScenario } from '../../src/run/index.js';
import { parseAction, parseScenarios } from '../../src/scenario/index.js';
import { engineOf } from '../support/traces.js';

const scenarioOf = (yaml) => parseScenarios(yaml, 'app.yaml')[0];
const appOf = (yaml) => scenarioOf(`app: ${yaml}\nsteps: [goBack]`).app;
const messagesOf = (found) => found.map(({ message }) => message);

async function warningsOn(id, yaml) {
  const { frames } = await runScenario(scenarioOf(yaml), await engineOf(id));
  return frames.map(({ warnings = [] }) => messagesOf(warnings));
}

test.for([
  ['{ type: tabs, screens: { A: { options: { unmountOnBlur: true } } } }', '5 6'],
  ['{ type: drawer, screenOptions: { popToTopOnBlur: true }, screens: [A] }', '7 8'],
  ['{ type: stack, screenOptions: { popToTopOnBlur: true }, screens: [A] }', ''],
  ['{ type: tabs, screens: { A: { options: { lazy: false } } } }', '6 7 8'],
  ['{ type: stack, screenOptions: { inactiveBehavior: unmount }, screens: [A] }', '8'],
  ['{ type: tabs, screenOptions: { inactiveBehavior: unmount }, screens: [A] }', ''],
  ['{ type: tabs, screenOptions: { inactiveBehavior: none }, screens: [A] }', '8'],
  ['{ type: tabs, backBehavior: fullHistory, screens: [A] }', '7 8'],
  ['{ type: stack, routeNamesChangeBehavior: lastUnhandled, screens: [A] }', '7 8'],
  ['{ type: stack, screens: { A: , B: { initialParams: { a: 1 } } } }', '3 4 5 6 7 8'],
  ['{ type: drawer, screens: { A: { listeners: { drawerItemPress: goBack } } } }', '6 7 8'],
  ['{ type: stack, screens: { A: { listeners: { tabPress: goBack } } } }', ''],
  ['{ type: stack, screens: { A: { options: { title: A, constructor: 1 } } } }', '1 2 3 4 5 6 7 8'],
])('%s works on: %s', ([yaml, majors]) => {
  const works = (major) => ignoredOptions(appOf(yaml), { major }).length === 0;
  expect([1, 2, 3, 4, 5, 6, 7, 8].filter(works).join(' ')).toBe(majors);
});

test('an exact release ignores what came later in its major', () => {
  const app = appOf('{ type: stack, screens: [A] }');
  const call = parseAction('navigate: { name: A, pop: true }', app);
  const on = (release) => messagesOf(ignoredArguments(call, { major: 7, release }, app));
  expect([on('7.3.1'), on('7.4.0')]).toEqual([
    ['The argument "pop" of navigate is ignored. It works from @react-navigation/core 7.4.0 on.'],
    [],
  ]);
  const aims = (release) => viewTraits({ major: 7, release }).aimsLinkAtRoot;
  expect([aims('7.21.12'), aims('7.21.13')]).toEqual([false, true]);
});

test('a run names each ignored argument, where it is and where it works', async () => {
  const scenario = scenarioOf(`app: { type: stack, screens: [Home, Post] }
steps:
  - push: { name: Post, key: foo, pop: true }
  - goBack: { key: nonsense }`);
  const report = runReport([await runScenario(scenario, await engineOf('7'))]);
  expect(report.ok).toBe(true);
  expect(report.pretty(PLAIN).match(/app.yaml:\d.*/g)).toEqual([
    'app.yaml:3:5: warning: On 7: The argument "key" of push is ignored. It works only with navigate in React Navigation 1 to 6, replace in React Navigation 1 to 4 and goBack in React Navigation 1 to 4.',
    'app.yaml:3:5: warning: On 7: The argument "pop" of push is ignored. It works only with navigate in React Navigation 7 to 8.',
    'app.yaml:4:5: warning: On 7: The argument "key" of goBack is ignored. It works in React Navigation 1 to 4.',
  ]);
});

const LINKED = `
app:
  flags: { member: false }
  linking: { prefixes: ['app://'] }
  type: stack
  screens:
    Home:
    Shop: { type: stack, screens: { Cart: { path: cart }, Order: { path: order, if: member } } }`;

test.for([
  ['{ url: app://cart }', []],
  [
    '{ url: app://nope }',
    ['The start URL app://nope did not take effect. No screen has the path "nope".'],
  ],
  [
    '{ url: app://order }',
    [
      'The start URL app://order did not take effect. The link leads to Order, but the app shows Cart.',
    ],
  ],
  [
    '{ url: app://cart, state: { routes: [{ name: Home }] } }',
    ['The start URL app://cart did not take effect. The saved state overrides the link.'],
  ],
])('start: %s', async ([start, expected]) => {
  expect((await warningsOn('7', `${LINKED}\nstart: ${start}\nsteps: [wait: 1]`))[0]).toEqual(
    expected,
  );
});

test('a link that is handled, but does not show its screen, is warned of', async () => {
  expect(
    await warningsOn('7', `${LINKED}\nsteps: [openUrl: app://order, openUrl: app://cart]`),
  ).toEqual([[], ['The link app://order leads to Order, but the app shows Cart.'], []]);
});

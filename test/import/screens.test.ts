import { expect, test } from 'vitest';
import { importFiles, importSource, manifest, outline, reviewOf, screenOf } from './support.js';

const stackOf = (children, before = '') =>
  `${before}; export default ({ ready, role }) => <Stack.Navigator>${children}</Stack.Navigator>;`;
const screen = (name) => `<Stack.Screen name="${name}" component={Blank} />`;
const INNER = `const Inner = () => <Tabs.Navigator><Tabs.Screen name="X" component={Blank} /></Tabs.Navigator>`;
const THEMED = `const themed = (Part) => (props) => <Theme.Consumer>{(theme) => <Part {...props} {...theme} />}</Theme.Consumer>`;

test.each([
  [
    'a helper that is given the navigator',
    '{common(Stack)}',
    `const common = (S) => <><S.Screen name="A" component={Blank} /><S.Screen name="B" component={Blank} /></>`,
  ],
  [
    'a list',
    '{list.map(({ name }) => <Stack.Screen name={name} component={Blank} />)}',
    `const list = [{ name: 'A' }, ...[{ name: 'B' }]]`,
  ],
  [
    'a table',
    '{Object.entries(table).map(([name, part]) => register({ name, part }))}',
    `const table = { A: Blank, B: Blank }; const register = ({ name, part }) => <Stack.Screen name={name} component={part} />`,
  ],
  [
    'an enum',
    '{Object.values(Names).map((name) => <Stack.Screen name={name} component={Blank} />)}',
    `enum Names { First = 'A', Second = 'B' }`,
  ],
  [
    'pushes',
    '{build()}',
    `function build() { const all = []; for (const name of ['A', 'B']) all.push(<Stack.Screen name={name} component={Blank} />); return all; }`,
  ],
  [
    'a list that is searched',
    '{flows.find(({ id }) => id === role)?.steps.map((name) => <Stack.Screen name={name} component={Blank} />)}',
    `const flows = [{ id: 'new', steps: ['A'] }, { id: 'old', steps: ['B'] }]`,
  ],
  [
    'a table that is changed in place',
    '{Object.keys(table).map((name) => <Stack.Screen name={name} component={Blank} />)}',
    `const table = { A: {}, B: {} }; function retitle(name) { table[name].title = name; }`,
  ],
  [
    'a destructured navigator',
    '<Screen name="A" component={Blank} /><Screen name={`${b}`} component={Blank} />',
    `const { Screen } = Stack, b = 'B'`,
  ],
  [
    'key mirrors',
    '<Stack.Screen name={N.A} component={Blank} /><Stack.Screen name={N.B} component={Blank} />',
    `import keyMirror from 'keymirror'; const N = Object.freeze(keyMirror({ A: null, B: null }))`,
  ],
])('screens from %s', (_, children, before) => {
  const app = importSource(stackOf(children, before));
  expect(outline(app)).toBe('stack(A, B)');
  expect(reviewOf(app)).toEqual([]);
});

test.each([
  ['getComponent', 'getComponent={() => Inner} />'],
  ['require', `getComponent={() => require('./Far').default} />`],
  ['lazy', `component={React.lazy(() => import('./Far'))} />`],
  [
    'lazy with a named export',
    `component={React.lazy(() => import('./Far').then((far) => ({ default: far.Inner })))} />`,
  ],
  [
    'an awaited import',
    `component={React.lazy(async () => ({ default: (await import('./Far')).Inner }))} />`,
  ],
  ['render children', '>{(props) => <Inner {...props} />}</Stack.Screen>'],
  ["packages' wrappers", 'component={connect(null)(observer(React.memo(Inner)))} />'],
  ['composed wrappers', 'component={compose(observer, connect(null))(Inner)} />'],
  ['a fold', '>{() => pipe(ready, fold(() => null, () => <Inner />))}</Stack.Screen>'],
  [
    'a match',
    '>{() => match(ready).with(true, () => <Inner />).otherwise(() => null)}</Stack.Screen>',
  ],
  ['one wrapper twice', 'component={themed(themed(Inner))} />'],
  [
    'a provider',
    '>{() => <Theme.Provider value={1}><Frame><Inner /></Frame></Theme.Provider>}</Stack.Screen>',
  ],
])('a navigator behind %s', (_, rest) => {
  const before = `import { connect, observer, compose } from 'packages'; const Theme = React.createContext();
    const Frame = ({ children }) => <Button>{children}</Button>; ${THEMED}; ${INNER}`;
  const app = importSource(stackOf(`<Stack.Screen name="A" ${rest}`, before), {
    'Far.tsx': `import { createBottomTabNavigator } from '@react-navigation/bottom-tabs';
      const Tabs = createBottomTabNavigator(), Blank = () => null; export ${INNER}; export default Inner;`,
  });
  expect(outline(app)).toBe('stack(A: tabs(X))');
});

test('conditions become flags, set so that the most screens exist', () => {
  const app = importSource(
    stackOf(
      `${screen('A')}{!ready && ${screen('B')}}{role === 'admin' ? <>${screen('C')}${screen('D')}</> : ${screen('E')}}`,
    ),
  );
  expect(app.flags).toEqual({ ready: false, role: 'admin' });
  expect(screenOf(app, 'E').if).toMatchObject({ kind: '!=', right: { value: 'admin' } });
});

test.each([
  ['an early return', 'if (loading) return null; if (!user) return <Out />; return <In />;'],
  ['a ternary', 'return !user ? <Out /> : <In />;'],
  ['a variable', 'let shown = <In />; if (!user) shown = <Out />; return shown;'],
])('%s chooses between whole navigators', (_, body) => {
  const app = importSource(`
    const Out = () => <Stack.Navigator>${screen('SignIn')}</Stack.Navigator>;
    const In = () => <Stack.Navigator>${screen('A')}${screen('B')}</Stack.Navigator>;
    export default function App({ user, loading }) { ${body} }`);
  expect(outline(app).split(' or ').sort()).toEqual(['stack(A, B)', 'stack(SignIn)']);
  expect(app.flags).toEqual({ user: true });
  const [first] = app.navigators;
  expect(first.if.kind).toBe(first.screens[0].name === 'SignIn' ? 'not' : 'flag');
});

test.each([
  ['ios', 'stack(A, B)'],
  ['android', 'stack(A, C)'],
])('Platform.OS is settled on %s', (platform, expected) => {
  const code = stackOf(`${screen('A')}{Platform.OS === 'ios' ? ${screen('B')} : ${screen('C')}}`);
  const app = importSource(code, {}, { platform });
  expect([outline(app), app.flags]).toEqual([expected, {}]);
});

test('a factory of navigators gives each caller its own', () => {
  const app = importSource(
    stackOf(
      '<Stack.Screen name="A" component={modal({ P: () => Blank })} /><Stack.Screen name="B" component={modal({ Q: () => Blank })} />',
      `function modal(screens) {
        const Modal = createStackNavigator();
        return () => <Modal.Navigator>{Object.keys(screens).map((name) => <Modal.Screen name={name} getComponent={screens[name]} />)}</Modal.Navigator>;
      }`,
    ),
  );
  expect(outline(app)).toBe('stack(A: stack(P), B: stack(Q))');
});

test("a custom navigator is taken for its router's kind, and noted", () => {
  const app = importSource(`
    import { createNavigatorFactory, TabRouter, useNavigationBuilder } from '@react-navigation/native';
    function Rail(props) { useNavigationBuilder(TabRouter, props); }
    const Side = createNavigatorFactory(Rail)();
    export default () => <Side.Navigator><Side.Screen name="A" component={Blank} /></Side.Navigator>;`);
  expect(outline(app)).toBe('tabs(A)');
  expect(reviewOf(app)).toEqual([expect.stringMatching(/^App.tsx:4 Rail is a custom navigator/)]);
});

test('a screen with a translated name keeps the navigator in it', () => {
  const app = importSource(stackOf(`<Stack.Screen name={t('Buy')} component={Inner} />`, INNER));
  expect(outline(app)).toBe('stack(<screen 1>: tabs(X))');
});

test('an independent container is nested, and noted', () => {
  const apart =
    '<Stack.Screen name="A">{() => <NavigationContainer independent><Inner /></NavigationContainer>}</Stack.Screen>';
  const app = importSource(stackOf(apart, INNER));
  expect([outline(app), reviewOf(app)]).toEqual([
    'stack(A: tabs(X))',
    [expect.stringMatching(/independent/)],
  ]);
});

test('a factory that cannot be read is known by its name, and noted', () => {
  const app = importSource(
    `const { createRailTabNavigator } = kit(); export default createRailTabNavigator({ screens: { A: Blank } });`,
  );
  expect([outline(app), reviewOf(app)]).toEqual([
    'tabs(A)',
    [expect.stringMatching(/custom navigator/)],
  ]);
});

test('the user can name a navigator factory', () => {
  const code = `import { sheets } from 'kit'; export default sheets({ screens: { A: Blank } });`;
  expect(() => importSource(code)).toThrow(/No navigator/);
  const app = importSource(code, {}, { navigators: new Map([['sheets', 'drawer']]) });
  expect([outline(app), reviewOf(app)]).toEqual(['drawer(A)', []]);
});

test('the user can name a wrapper that hides its component', () => {
  const code = stackOf(
    '<Stack.Screen name="A" component={registered(Inner)} />',
    `import { registry } from 'kit'; ${INNER}; const registered = (part) => { registry.last = part; return registry.Outlet; }`,
  );
  expect(reviewOf(importSource(code)).join()).toMatch(/component of A could not be read/);
  const app = importSource(code, {}, { wrappers: new Map([['registered', 'component']]) });
  expect([outline(app), reviewOf(app)]).toEqual(['stack(A: tabs(X))', []]);
});

test.each([
  [
    '{role.pages.map((page) => <Stack.Screen name={page.id} component={Blank} />)}',
    '',
    /name of this screen is known only at run time/,
  ],
  ['{role.screens}', '', /Some screens of this navigator are known only at run time/],
  [
    '<Stack.Screen name="B" component={Gone} />',
    `import Gone from './Gone'`,
    /component of B could not be read/,
  ],
  ['', INNER, /No screen was found that renders this navigator/],
  ['<Stack.Screen name="B" component={Self} />', `import Self from './App'`, /nested in itself/],
])('what cannot be read is under review: %s', (children, before, reason) => {
  const app = importSource(stackOf(screen('A') + children, before));
  expect(reviewOf(app)).toEqual([expect.stringMatching(reason)]);
});

test.each([
  ['"Gone"', undefined, /Gone is not one of this navigator's screens/],
  ["{ready ? 'B' : 'A'}", 'B', /chosen at run time. Here it is B/],
])('the initial route %s is under review', (given, name, reason) => {
  const app = importSource(
    `export default ({ ready }) => <Stack.Navigator initialRouteName=${given}>${screen('A')}${screen('B')}</Stack.Navigator>`,
  );
  expect(app.navigators[0].initialRouteName).toBe(name);
  expect(reviewOf(app)).toEqual([expect.stringMatching(reason)]);
});

test.each([
  ['1.5.0', 'StackNavigator', 'TabNavigator'],
  ['2.18.0', 'createStackNavigator', 'createBottomTabNavigator'],
  ['4.4.0', 'createStackNavigator', 'createMaterialTopTabNavigator'],
])('the route maps of %s', (version, stack, tabs) => {
  const app = importFiles({
    'package.json': manifest(version, 'react-navigation'),
    'App.js': `const { ${stack}, ${tabs} } = require('react-navigation');
      const Blank = () => null, Main = ${tabs}({ X: Blank, Y: { screen: Blank } });
      class Wrapped { static router = Main.router; render() { return <Main navigation={this.props.navigation} />; } }
      module.exports = ${stack}({ Wrapped, Help: { screen: Blank, params: { page: 1 } } }, { mode: 'modal' });`,
  });
  expect(outline(app)).toBe('stack(Wrapped: tabs(X, Y), Help)');
  expect(app.navigators[0].mode).toBe('modal');
  expect(screenOf(app, 'Help').initialParams).toEqual({ page: 1 });
});

test('of two roots in 1 to 4, the larger is kept, though a constructor makes it', () => {
  const app = importFiles({
    'package.json': manifest('2.3.1', 'react-navigation'),
    'App.js': `import { createStackNavigator } from 'react-navigation';
      const Blank = () => null, Out = createStackNavigator({ SignIn: Blank });
      export default class App {
        constructor() { this.main = createStackNavigator({ A: Blank, B: Blank }); }
        render() { const In = this.main; return !this.props.user ? <Out /> : <In />; }
      }`,
  });
  expect([outline(app), app.flags]).toEqual(['stack(A, B)', {}]);
  expect(app.review).toMatchObject([
    { reason: expect.stringMatching(/larger one/), screens: ['SignIn'] },
  ]);
});

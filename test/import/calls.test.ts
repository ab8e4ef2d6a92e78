import { expect, test } from 'vitest';
import { buttonsOf, importHome, importSource, reviewOf, screenOf } from './support.js';

const pressing = (body, before = '') =>
  `${before}; const Home = ({ navigation, route, x }) => <Button onPress={async () => { ${body} }} />;`;
const labelsOf = (app, name = 'Home') =>
  buttonsOf(screenOf(app, name)).map((text) => text.split(' @')[0]);
const SERVICE = `import { createNavigationContainerRef } from '@react-navigation/native';
  const ref = createNavigationContainerRef();
  const logged = (run) => (...args) => run(...args);
  export default { navigate: logged((...args) => ref.current?.navigate(...args)) };`;

test.each([
  [
    `navigation.navigate('A', { id: 1, user: x.user })`,
    { verb: 'navigate', name: 'A', params: { id: 1, user: '<x.user>' } },
  ],
  [
    `navigation.navigate({ name: 'A', merge: true, key: x })`,
    { name: 'A', merge: true, key: '<key of A>' },
  ],
  [`navigation.navigate('A', undefined, { pop: true })`, { name: 'A', pop: true }],
  [
    `navigation.navigate('Nest', { screen: 'Y', params: { id: 1 }, initial: false })`,
    { params: { screen: 'Y', initial: false, params: { id: 1 } } },
  ],
  [
    `navigation.navigate(...((name) => (params) => [name, params])('A')({ id: 1 }))`,
    { name: 'A', params: { id: 1 } },
  ],
  [`navigation?.replace('A' as never)`, { verb: 'replace', name: 'A' }],
  [`navigation.pop(2)`, { verb: 'pop', count: 2 }],
  [`navigation.setParams({ seen: true })`, { verb: 'setParams', params: { seen: true } }],
  [`navigation.dispatch(StackActions.popToTop())`, { verb: 'popToTop' }],
  [
    `const open = (id) => StackActions.push('A', { id }); navigation.dispatch(open(3))`,
    { verb: 'push', name: 'A', params: { id: 3 } },
  ],
  [
    `navigation.dispatch(CommonActions.reset({ index: 1, routes: [{ name: 'A' }, { name: 'B' }] }))`,
    { verb: 'reset', state: { index: 1, routes: [{ name: 'A' }, { name: 'B' }] } },
  ],
  [`navigation.dispatch({ type: 'GO_BACK' })`, { verb: 'dispatch', action: { type: 'GO_BACK' } }],
])('%s', (body, step) => {
  const app = importHome(pressing(body));
  expect(screenOf(app, 'Home').buttons).toMatchObject([{ steps: [step] }]);
  expect(reviewOf(app)).toEqual([]);
});

test.each([
  [`navigation.goBack(); navigation.navigate('A')`, ['goBack, navigate A']],
  [`navigation.navigate(x ? 'A' : 'B')`, ['navigate A', 'navigate B']],
  [`navigation.navigate({ a: 'A', b: 'B' }[x])`, ['navigate A', 'navigate B']],
  [`navigation.navigate(['A', 'B'][x])`, ['navigate A', 'navigate B']],
  [`if (x) return navigation.push('A'); navigation.push('B')`, ['push A', 'push B']],
  [`navigation.goBack(); if (x) navigation.push('A')`, ['goBack', 'goBack, push A']],
  [
    `navigation.goBack(); if (x) navigation.push('A'); else navigation.push('B')`,
    ['goBack, push A', 'goBack, push B'],
  ],
  [`try { await x(); navigation.push('A') } catch { navigation.push('B') }`, ['push A', 'push B']],
  [
    `switch (x) { case 1: navigation.push('A'); break; default: navigation.push('B') }`,
    ['push A', 'push B'],
  ],
  [
    `let to = 'A'; if (x) { to = 'B'; return navigation.push(to) } navigation.replace(to)`,
    ['push B', 'replace A'],
  ],
  [`runOnJS(navigation.push)('A')`, ['push A']],
  [
    `let to; to = 'A'; if (typeof to !== 'string') throw x; navigation.push(typeof to === 'string' ? to : x); if (to !== 'A') return x; else return navigation.pop()`,
    ['push A, pop'],
  ],
  [`x().then(() => navigation.push('A'))`, ['push A']],
  [
    `Alert.alert('', '', [{ onPress: () => navigation.push('A') }, { onPress: navigation.goBack }])`,
    ['push A', 'goBack'],
  ],
  [
    `navigation.setOptions({ headerRight: () => <Button onPress={() => navigation.push('A')} /> })`,
    ['push A'],
  ],
  [`x.push('A'); x.text.replace('A', 'B'); x.form.reset()`, []],
])('the ways through: %s', (body, labels) => {
  const app = importHome(pressing(body));
  expect([labelsOf(app), reviewOf(app)]).toEqual([labels, []]);
});

test("a timer's call comes after the handler's own, and after a render", () => {
  const app = importHome(pressing(`setTimeout(() => navigation.push('B')); navigation.push('A')`));
  expect(screenOf(app, 'Home').buttons).toMatchObject([
    { steps: [{ name: 'A' }, { verb: 'wait', milliseconds: 0 }, { name: 'B' }] },
  ]);
});

test('a branch on a flag is a condition, and getParent is the screen around', () => {
  const app = importSource(`
    const X = ({ navigation, paid }) => <Button onPress={() => paid && navigation.getParent().push('A')} />;
    const Nest = () => <Tabs.Navigator><Tabs.Screen name="X" component={X} /></Tabs.Navigator>;
    export default ({ paid }) => (
      <Stack.Navigator>
        <Stack.Screen name="Nest" component={Nest} />{paid && <Stack.Screen name="A" component={Blank} />}
      </Stack.Navigator>);`);
  expect(screenOf(app, 'X').buttons).toMatchObject([
    { steps: [{ verb: 'push', from: 'Nest', if: { name: 'paid' } }] },
  ]);
});

test("a shared component makes each screen's own call", () => {
  const app = importSource(`
    const Row = ({ to }) => { const { navigate } = useNavigation(); return <Button onPress={() => navigate(to)} />; };
    const A = () => <><Row to="B" /><Row to="B" /><Row to="C" /></>, B = () => <Row to="A" />;
    export default () => (
      <Stack.Navigator>
        <Stack.Screen name="A" component={A} /><Stack.Screen name="B" component={B} />
        <Stack.Screen name="C" component={Blank} options={({ navigation }) => ({ headerLeft: () => <Button onPress={navigation.popToTop} /> })} />
      </Stack.Navigator>);`);
  expect(['A', 'B', 'C'].map((name) => labelsOf(app, name))).toEqual([
    ['navigate B', 'navigate C'],
    ['navigate A'],
    ['popToTop'],
  ]);
  expect(reviewOf(app)).toEqual([]);
});

test("a list's rows are rendered with its data", () => {
  const app = importHome(`const menu = [{ to: 'A' }, { to: 'B' }];
    const Home = ({ navigation }) => (
      <FlatList data={menu} renderItem={({ item }) => <Button onPress={() => navigation.push(item.to)} />} />);`);
  expect([labelsOf(app), reviewOf(app)]).toEqual([['push A', 'push B'], []]);
});

test.each([
  [
    'default props',
    `const Row = ({ to, navigation }) => <Button onPress={() => navigation.push(to)} />; Row.defaultProps = { to: 'A' }`,
  ],
  [
    "a decorator's props",
    `@inject('store') class Row { render() { return this.props.store && <Button onPress={() => this.props.navigation.push('A')} /> } }`,
  ],
  [
    'a field that another module fills',
    `export const session = { user: null }; const Row = ({ navigation }) => session.user && <Button onPress={() => navigation.push('A')} />`,
  ],
])('a call that depends on %s is kept', (_, row) => {
  const app = importHome(
    `${row}; const Home = ({ navigation }) => <Row navigation={navigation} />;`,
  );
  expect([labelsOf(app), reviewOf(app)]).toEqual([['push A'], []]);
});

test('a method that is handed over has its source where that happens', () => {
  const app = importHome(`
    const Fancy = ({ onPress }) => <Button onPress={(event) => onPress(event)} />;
    const Home = ({ navigation }) => <Fancy onPress={navigation.goBack} />;`);
  expect(buttonsOf(screenOf(app, 'Home'))).toEqual(['goBack @ App.tsx:3']);
});

test("a wrapped hook's calls have their source at its callers", () => {
  const app = importHome(
    `import { useGuarded } from './guarded';
    const Home = () => {
      const { navigate } = useGuarded();
      return [<Button onPress={() => navigate('A')} />,
        <Button onPress={() => navigate('A')} />];
    };`,
    {
      'guarded.ts': `import { useNavigation } from '@react-navigation/native';
        export function useGuarded() {
          const original = useNavigation();
          const navigate = (...args) => {
            let name; name = args[0];
            const proceed = () => original.navigate({ name });
            (async () => { if (await unlock()) proceed(); })();
          };
          return { ...original, navigate };
        }`,
    },
  );
  expect(buttonsOf(screenOf(app, 'Home'))).toEqual([
    'navigate A @ App.tsx:4',
    'navigate A @ App.tsx:5',
  ]);
  expect(reviewOf(app)).toEqual([]);
});

test("a ref service's calls are app buttons, unless a component makes them", () => {
  const app = importHome(
    pressing(
      `if (x) Service.navigate('A'); else openB()`,
      `import Service from './service'; import { openB } from './flows'`,
    ),
    {
      'service.ts': SERVICE,
      'flows.ts': `import Service from './service';
        export const openB = () => Service.navigate('B');
        export function* saga() { yield call(Service.navigate, 'Nest'); }`,
    },
  );
  expect(screenOf(app, 'Home').buttons).toMatchObject([
    { steps: [{ name: 'A', from: '$ref', source: 'App.tsx:1' }] },
  ]);
  expect(buttonsOf(app).sort()).toEqual(['navigate B @ flows.ts:2', 'navigate Nest @ flows.ts:3']);
  expect(reviewOf(app)).toEqual([]);
});

test("a thunk's action, sent through a ref that a function hands out", () => {
  const app = importHome(pressing('x.dispatch(open())', `import { open } from './thunks'`), {
    'service.js': `import React from 'react'; export const navigationContainerRef = React.createRef();
        const container = () => navigationContainerRef.current;
        export const dispatch = (action) => container().dispatch(action);`,
    'thunks.js': `import { StackActions } from '@react-navigation/native'; import * as Service from './service';
        export const open = () => () => { Service.dispatch(StackActions.push('A')); };`,
  });
  expect([buttonsOf(app), reviewOf(app)]).toEqual([['PUSH A @ thunks.js:2'], []]);
});

test('sagas that run one after another are buttons of their own', () => {
  const app = importHome('const Home = Blank;', {
    'service.ts': SERVICE,
    'sagas.ts': `import Service from './service';
      export function* root() { yield call(show, 'A'); yield take('DONE'); yield fork(show, 'B'); }
      function* show(name) { yield call([Service, Service.navigate], name); }`,
  });
  expect(buttonsOf(app)).toEqual(['navigate A @ sagas.ts:3', 'navigate B @ sagas.ts:3']);
});

test.each([
  [
    'hook',
    `const Home = () => { const router = routed(); return <Button onPress={() => router.push('A')} /> };`,
  ],
  ['ref', pressing(`routed.dispatch(StackActions.push('A'))`)],
  ['push', pressing(`routed('A')`)],
])('the user can name a %s', (kind, code) => {
  const wrappers = new Map([['routed', kind]]);
  const app = importHome(`import { routed } from 'kit'; ${code}`, {}, { wrappers });
  expect(labelsOf(app)).toEqual([expect.stringMatching(/^push A$/i)]);
});

test.each([
  [`navigation.navigate(route.params.from)`, /target is known only at run time/],
  [`navigation.navigate('Nest', { screen: x })`, /nested screen is known only at run time/],
  [`x.queue(StackActions.push('A'))`, /not seen to be dispatched/],
  [
    `const Navigation = { navigate: (name) => x.emit(name) }; Navigation.navigate('A')`,
    /could not be followed/,
  ],
  [`x.pager.navigate('Page')`, /not among the screens/],
  [`navigation.dispatch({ ...CommonActions.goBack(), source: x })`, /aimed at/],
  [`navigation.pop(x)`, /number of screens to pop/],
  [`navigation.reset({ routes: x })`, /new state is known only at run time/],
  [`navigation.dispatch({ type: 'SHUFFLE' })`, /custom one/],
  [`navigation.dispatch(x.data.action)`, /action that was blocked/],
  [`navigation.getParent().goBack()`, /finds no navigator/],
  [`if (Platform.OS === 'web') navigation.push('A')`, /rules out the branch/],
])('under review: %s', (body, reason) => {
  const app = importHome(pressing(body));
  expect(labelsOf(app)).toEqual([]);
  expect(app.review).toMatchObject([
    { source: 'App.tsx:1', reason: expect.stringMatching(reason) },
  ]);
});

test('a call that no screen reaches is under review', () => {
  const app = importHome('const Home = Blank;', {
    'Old.tsx': `export const Old = ({ navigation }) => <a onPress={() => navigation.push('A')} />;`,
    'Old.test.tsx': `navigation.navigate('B');`,
  });
  expect(reviewOf(app)).toEqual([
    'Old.tsx:1 No screen was found that reaches this call. If the code is in use, name the wrapper on the way to it with --wrapper.',
  ]);
});

test('a call to a screen that does not exist is kept, for explore to find', () => {
  expect(labelsOf(importHome(pressing(`navigation.navigate('Gone')`)))).toEqual(['navigate Gone']);
});

test('code that never ends, or branches without end, is still read', () => {
  const levels = Array.from(
    { length: 40 },
    (_, n) => `const f${n + 1} = (x) => { f${n}(x); f${n}(x); };`,
  );
  const app = importHome(
    pressing(
      `while (true) { f40(navigation); navigation.push(loop()) }`,
      `const loop = () => loop(); const f0 = (navigation) => navigation.push('A'); ${levels.join(' ')}`,
    ),
  );
  expect(labelsOf(app)).toEqual(['push A']);
  expect(reviewOf(app)).toEqual([
    'App.tsx:1 The target is known only at run time. Take it from a constant or a table of names.',
  ]);
});

import { expect, test } from 'vitest';
import {
  buttonsOf,
  importHome,
  importSource,
  importWhole,
  outline,
  reviewOf,
  screenOf,
  stepsOf,
} from './support.js';

const homeButtons = (...args) => buttonsOf(screenOf(importHome(...args), 'Home'));
const targets = (...args) =>
  screenOf(importHome(...args), 'Home')
    .buttons.flatMap(({ steps }) => steps.map(({ name }) => name))
    .sort();

test.each([
  ["import { config } from './config';", 'export const config = { on: false };'],
  ["import config from './config';", 'export default { on: false };'],
  ["import config from './config';", 'const all = { on: false }; export default all;'],
])('a field that another module sets is not a constant (%#)', (line, source) => {
  const code = `${line} const Home = ({ navigation }) =>
    <Button onPress={() => navigation.navigate(config.on ? 'A' : 'B')} />;`;
  const setter = `${line} export const start = () => { config.on = true; };`;
  expect(targets(code, { 'config.ts': source })).toEqual(['B']);
  expect(targets(code, { 'config.ts': source, 'start.ts': setter })).toEqual(['A', 'B']);
});

test('a list that is sorted in place as it renders is in that order', () => {
  const app =
    importSource(`const TABS = [{ name: 'C', at: 3 }, { name: 'B', at: 2 }, { name: 'A', at: 1 }];
    export default () => <Tabs.Navigator>
      {TABS.sort((a, b) => a.at - b.at).slice(0, 2).map(({ name }) => <Tabs.Screen name={name} component={Blank} />)}
    </Tabs.Navigator>;`);
  expect(outline(app)).toBe('tabs(A, B)');
});

test.each([
  '<FlatList data={MENU} renderItem={row} />',
  '<FlatList data={menu} renderItem={row} />',
  '<SectionList sections={MENU.map((one) => ({ data: [one] }))} renderItem={row} />',
])('the rows of %s have the targets in its table', (list) => {
  const code = `const MENU = [{ to: 'A' }, { to: 'B' }];
    const Home = ({ navigation }) => {
      const [menu, setMenu] = React.useState([]);
      React.useEffect(() => setMenu(MENU), []);
      const row = ({ item }) => <Button onPress={() => navigation.navigate(item.to)} />;
      return ${list};
    };`;
  expect(targets(code)).toEqual(['A', 'B']);
});

test('an empty object that branches replace is no malformed call', () => {
  const app = importHome(`const Home = ({ navigation, kind }) => <Button onPress={() => {
    let to = {};
    if (kind === 1) to = { name: 'A' };
    if (kind === 2) to = { name: 'B' };
    navigation.navigate(to);
  }} />;`);
  expect([screenOf(app, 'Home').buttons.length, reviewOf(app)]).toEqual([2, []]);
});

test("a navigation object in the params is not taken for the screen's own", () => {
  const app = importHome(`const Home = ({ route }) =>
    <Button onPress={() => route.params.navigation.navigate('X')} />;`);
  expect(screenOf(app, 'Home').buttons).toEqual([]);
  expect(reviewOf(app)).toEqual([expect.stringContaining('comes in the params')]);
});

test("options that a helper makes have their screen's navigation object, and no other", () => {
  const app = importSource(`const styled = (change) => () => (props) => change({}, props);
    const Inner = () => {
      const options = styled((_, { navigation }) => ({
        headerRight: () => <Button onPress={() => navigation.navigate('Y')} /> }))();
      return <Tabs.Navigator>
        <Tabs.Screen name="X" component={Blank} options={options} /><Tabs.Screen name="Y" component={Blank} />
      </Tabs.Navigator>;
    };
    export default () => <Stack.Navigator><Stack.Screen name="Host" component={Inner} /></Stack.Navigator>;`);
  expect(['Host', 'X'].map((name) => screenOf(app, name).buttons.length)).toEqual([0, 1]);
});

test('a call through a wrapper that takes its arguments apart is listed at its caller', () => {
  const code = `import { useSafeNavigation } from './safe';
    const Home = () => { const safe = useSafeNavigation(); return <Button onPress={() => safe.navigate('A')} />; };`;
  const safe = `import { useNavigation } from '@react-navigation/native';
    export function useSafeNavigation() {
      const navigation = useNavigation();
      const navigate = (...args) => {
        const [name] = args.slice(0);
        const proceed = () => navigation.navigate({ name: \`\${name}\` });
        proceed();
      };
      return { ...navigation, navigate };
    }`;
  expect(homeButtons(code, { 'safe.ts': safe })).toEqual(['navigate A @ App.tsx:2']);
});

test('a function that calls itself in many places is followed once', () => {
  const cases = Array.from({ length: 12 }, (_, at) => `case ${at}: return node.parts.map(show);`);
  const code = `const Home = ({ navigation, tree }) => {
    const show = (node) => {
      switch (node.type) { ${cases.join(' ')} }
      return <Button onPress={() => navigation.navigate('A')} />;
    };
    return show(tree);
  };`;
  const app = importHome(code);
  expect([buttonsOf(screenOf(app, 'Home')), reviewOf(app)]).toEqual([
    ['navigate A @ App.tsx:4'],
    [],
  ]);
});

const GO = "const Go = ({ navigation }) => <Button onPress={() => navigation.navigate('B')} />;";
const stackOf = (component) =>
  `<Stack.Navigator><Stack.Screen name="Home" component={${component}} /><Stack.Screen name="B" component={Blank} /></Stack.Navigator>`;
const provided = (root) =>
  `const C = React.createContext(null); ${root}
  export default () => <C.Provider value={{ Go }}><Root /></C.Provider>;`;

test.each([
  `const C = React.createContext({ Go }); export default () => ${stackOf('React.useContext(C).Go')};`,
  provided(`const Root = () => <C.Consumer>{(all) => ${stackOf('all.Go')}}</C.Consumer>;`),
  provided(
    `class Root extends React.Component { static contextType = C; render() { return ${stackOf('this.context.Go')}; } }`,
  ),
  `export default () => { const [all, setAll] = React.useState({ Go }); return ${stackOf('all.Go')}; };`,
  ...[
    "box.register('go', { useValue: Go })",
    'box.register({ go: asValue(Go) })',
    "box.bind('go', () => Go)",
  ].map(
    (line) => `import box from 'ioc'; ${line}; export default () => ${stackOf("box.get('go')")};`,
  ),
  `import { all } from './all'; all.Go = Go; export default () => ${stackOf('all.Go')};`,
])('a component is followed from where it is provided (%#)', (code) => {
  const app = importSource(GO + code, { 'all.ts': 'export const all = {};' });
  expect([buttonsOf(screenOf(app, 'Home')), reviewOf(app)]).toEqual([
    ['navigate B @ App.tsx:1'],
    [],
  ]);
});

test.each([
  "state = { menu: ['A', 'B'] };",
  "constructor(props) { super(props); this.state = { menu: ['A', 'B'] }; }",
  "state = { menu: ['A'] }; componentDidMount() { this.setState({ menu: ['B'] }); }",
])("a class's state gives the targets of its menu: %s", (state) => {
  const code = `class Home extends React.Component { ${state}
    render() { return this.state.menu.map((to) => <Button onPress={() => this.props.navigation.navigate(to)} />); }
  }`;
  expect(targets(code)).toEqual(['A', 'B']);
});

test.each([
  ['', { lazy: false }],
  ['screenOptions={{ lazy: true }}', { lazy: true }],
])('top tabs mount every screen unless they are lazy: %s', (props, options) => {
  const app =
    importSource(`import { createMaterialTopTabNavigator } from '@react-navigation/material-top-tabs';
    const Top = createMaterialTopTabNavigator();
    export default () => <Top.Navigator ${props}><Top.Screen name="A" component={Blank} /></Top.Navigator>;`);
  expect(app.navigators[0].screenOptions).toEqual(options);
});

test("a class's static field that a method sets is not a constant", () => {
  const code = `class Place { static country = 'US'; static move(to) { Place.country = to; } }
    const Home = ({ navigation }) => <Button onPress={() => navigation.navigate(Place.country === 'US' ? 'A' : 'B')} />;`;
  expect(targets(code)).toEqual(['A', 'B']);
});

test('a screen in several stacks has its calls in each, with the options and id of each', () => {
  const app = importSource(`const Item = ({ navigation, route }) => <>
      {route.params?.more && <Button onPress={() => navigation.push('Item', { more: true })} />}
      {navigation.getId() === 'third' && <Button onPress={navigation.popToTop} />}</>;
    const close = ({ navigation }) => ({ headerLeft: () => <Button onPress={navigation.goBack} /> });
    const stack = (id, options) => () =>
      <Stack.Navigator id={id}><Stack.Screen name="Item" component={Item} options={options} /></Stack.Navigator>;
    export default () => <Tabs.Navigator>
      <Tabs.Screen name="One" component={stack(undefined, close)} /><Tabs.Screen name="Two" component={stack()} />
      <Tabs.Screen name="Three" component={stack('third')} />
    </Tabs.Navigator>;`);
  const [one, two, three] = ['One', 'Two', 'Three'].map(
    (name) => screenOf(app, name).navigators[0].screens[0].buttons,
  );
  const verbs = (buttons) => buttons.map(({ steps }) => steps[0].verb);
  expect([one, two, three].map(verbs)).toEqual([
    ['push', 'goBack'],
    ['push'],
    ['push', 'popToTop'],
  ]);
  expect(two[0].steps).toEqual(one[0].steps);
  expect(JSON.stringify(two[0].steps[0].if)).toContain('more');
});

test("a module's call on the container's createRef is known before the container renders", () => {
  const { calls } = importWhole(`const ref = React.createRef();
    onMessage(() => ref.current?.navigate('A'));
    export default () => <NavigationContainer ref={ref}>${stackOf('Blank')}</NavigationContainer>;`);
  expect(calls).toMatchObject([{ targets: [['A']], guessed: false }]);
});

test('routeNamesChangeBehavior is imported', () => {
  const app = importSource(
    `export default () => ${stackOf('Blank').replace('>', ' UNSTABLE_routeNamesChangeBehavior="lastUnhandled">')};`,
  );
  expect(app.navigators[0].routeNamesChangeBehavior).toBe('lastUnhandled');
});

test("a store's `navigation` parameter is not taken for the container", () => {
  const app = importSource(`const store = { save: (navigation) => navigation.popTo('Home') };
    export default () => <Provider store={store}>${stackOf('Blank')}</Provider>;`);
  expect([app.buttons, reviewOf(app)]).toEqual([[], [expect.stringContaining('No screen')]]);
});

test.each([
  ["OPEN.hasOwnProperty('pond')", ['A']],
  ["OPEN.hasOwnProperty('barn')", ['B']],
  ['OPEN.hasOwnProperty(place)', ['A', 'B']],
  ["({}).hasOwnProperty.call(place, 'gate')", ['A', 'B']],
  ['OPEN.toString()', ['A', 'B']],
])('an object has the methods that every object has: %s', (condition, expected) => {
  const code = `import { place } from 'farm'; const OPEN = { pond: 1 };
    const Home = ({ navigation }) =>
      <Button onPress={() => navigation.navigate(${condition} ? 'A' : 'B')} />;`;
  expect(targets(code)).toEqual(expected);
});

test('a long table of handlers is followed with the arguments that it is called with', () => {
  const idle = Array.from({ length: 20 }, (_, index) => `idle${index}: () => {}`);
  const code = `import { command } from 'voice';
    const COMMANDS = { ${idle}, open: (go) => go.push('A'), close: (go) => go.push('B') };
    const Home = ({ navigation }) => <Button onPress={() => COMMANDS[command](navigation)} />;`;
  expect(targets(code)).toEqual(['A', 'B']);
});

test.each([
  ['calm.toA', ['A']],
  ["() => throttle(() => navigation.push('B'), 9)()", ['B']],
])('a throttled function runs only where it is used: %s', (handler, expected) => {
  const code = `import throttle from 'lodash.throttle';
    const slow = (run) => throttle(run, 500);
    const calmed = (navigation) =>
      ({ toA: slow(() => navigation.push('A')), toNest: slow(() => navigation.push('Nest')) });
    const Other = ({ navigation }) =>
      <><Button onPress={calmed(navigation).toA} /><Button onPress={calmed(navigation).toNest} /></>;
    const Home = ({ navigation }) => {
      const calm = calmed(navigation);
      return <Button onPress={${handler}} />;
    };
    export default () => <Stack.Navigator>
      <Stack.Screen name="Home" component={Home} /><Stack.Screen name="A" component={Other} />
      <Stack.Screen name="B" component={Blank} /><Stack.Screen name="Nest" component={Blank} />
    </Stack.Navigator>;`;
  expect(stepsOf(importSource(code))).toEqual(expected);
});

test('an initial route in state is one of the names that it is set to', () => {
  const { app } = importWhole(`import { load } from 'storage';
    export default () => {
      const [first, setFirst] = React.useState(null);
      React.useEffect(() => { load().then((seen) => setFirst(seen ? 'Map' : 'Tour')); }, []);
      return first && <Stack.Navigator initialRouteName={first}>
        {['Help', 'Map', 'Tour'].map((name) => <Stack.Screen name={name} component={Blank} />)}
      </Stack.Navigator>;
    };`);
  expect(app.navigators).toMatchObject([
    { initialRouteName: 'Map', initialRoutes: ['Map', 'Tour'], initialRouteGuessed: true },
  ]);
});

import { expect, test } from 'vitest';
import { openEngine } from '../../src/engines/index.js';
import { PersonMoves } from '../../src/moves/person-moves.js';
import { importHome, importSource, screenOf, stepsOf } from './support.js';

const shownIf = (test, before = '') => `
  import { useNavigationState } from '@react-navigation/native';
  function Home({ navigation, route }) {
    ${before};
    return ${test} ? <Button onPress={() => navigation.push('A')} /> : null;
  }`;
const ROUTES = 'navigation.getState().routes';

test.each([
  ['navigation.canGoBack()', 'navigation.canGoBack'],
  [`${ROUTES}.some((one) => one.name === 'B')`, 'navigation.routes.B'],
  [`${ROUTES}.find(({ name }) => name === 'B')`, 'navigation.routes.B'],
  [`${ROUTES}.findIndex((one) => one.name === 'B') < 0`, 'not navigation.routes.B'],
  [`${ROUTES}.map((one) => one.name).includes('B')`, 'navigation.routes.B'],
  [`${ROUTES}.length > 1`, 'navigation.index != 0'],
  ['useNavigationState((state) => state.index) === 1', 'navigation.index == 1'],
  ["useNavigationState(({ routes }) => routes.some((r) => r.name === 'B'))", 'navigation.routes.B'],
])('the navigation state decides: %s', (test, condition) => {
  expect(stepsOf(importHome(shownIf(test)))).toEqual([`A [${condition}]`]);
});

test.each([
  ["navigation.getState().routeNames.includes('B')", ['A']],
  ["navigation.getState().routeNames.includes('Z')", []],
  ["navigation.getState().type === 'tab'", []],
  ["navigationRef.getCurrentRoute()?.name === 'Nest'", []],
])('the navigators decide: %s', (test, steps) => {
  expect(
    stepsOf(importHome(shownIf(test, 'const navigationRef = useNavigationContainerRef()'))),
  ).toEqual(steps);
});

test('a test that follows a call, or is in an effect, stays a guard', () => {
  const app = importHome(`
    function Home({ navigation }) {
      React.useEffect(() => { if (navigation.canGoBack()) navigation.push('B') }, []);
      return <Button onPress={() => { navigation.pop(); if (navigation.canGoBack()) navigation.push('A') }} />;
    }`);
  expect(stepsOf(app).sort()).toEqual([
    'B {navigation.canGoBack()}',
    'pop',
    'pop, A {navigation.canGoBack()}',
  ]);
});

test.each([
  ["['a', 'b'].includes(route.params.kind)", 'params.kind == "a"'],
  ['route.params.count < 2', 'params.count == 1'],
])('the params that callers give decide: %s', (test, condition) => {
  const calls = `const go = () => { navigation.push('Home', { kind: 'a', count: 1 }) }`;
  expect(stepsOf(importHome(shownIf(test, calls)))).toContain(`A [${condition}]`);
});

test("a key that is made from the route's own says so", () => {
  const app = importHome(`const Home = ({ navigation, route: { key } }) =>
    <Button onPress={() => navigation.navigate({ name: 'A', key: \`\${key}-a\` })} />;`);
  expect(screenOf(app, 'Home').buttons[0].steps[0].key).toBe('<route.key>-a');
});

const touring = (state, tour, before = '') =>
  importSource(`${before}
    export default function App() {
      ${state};
      return (
        <Stack.Navigator>
          {seen ? <Stack.Screen name="Home" component={Blank} /> : <Stack.Screen name="Tour">{() => ${tour}}</Stack.Screen>}
          <Stack.Screen name="Help" component={Blank} />
        </Stack.Navigator>);
    }`);
const STATE = 'const [seen, setSeen] = React.useState(false)';
const STORED = 'const { seen } = useStore()';

test.each([
  [true, STATE, '<Button onPress={() => setSeen(true)} />', ''],
  [
    true,
    STATE,
    '<Tour onEnd={setSeen} />',
    'const Tour = ({ onEnd }) => <A f={() => onEnd(true)} />;',
  ],
  [true, STORED, 'null', 'create((set) => ({ seen: false, end: () => set({ seen: true }) }));'],
  [false, STATE, '<A on={() => setSeen(true)} off={() => setSeen(false)} />', ''],
  [false, STATE, '<A on={() => setSeen(true)} onValueChange={setSeen} />', ''],
  [
    false,
    STORED,
    'null',
    'const first = { seen: false }; f(() => set({ seen: true }), () => set(first));',
  ],
])('a flag goes one way (%s): %s; %s %s', (isOneWay, state, tour, before) => {
  expect(touring(state, tour, before).oneWayFlags).toEqual(isOneWay ? { seen: true } : undefined);
});

test('a search turns a one-way flag back only on the first screen', async () => {
  const app = touring(STATE, '<Button onPress={() => setSeen(true)} />');
  const engine = await openEngine('6', { simulate: true });
  const session = (await engine.load(app)).start();
  const moves = new PersonMoves(app, engine.info);
  expect(moves.flags(session)).toMatchObject([{ action: { flags: { seen: false } } }]);
  session.perform({ verb: 'push', name: 'Help' });
  expect(moves.flags(session)).toEqual([]);
});

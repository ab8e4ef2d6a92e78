import { expect, test } from 'vitest';
import { buttonsOf, importHome, importSource, reviewOf, screenOf } from './support.js';

const home = (body) => `const Home = ({ navigation }) => <Button onPress={() => { ${body} }} />;`;
const homeButtons = (app) => buttonsOf(screenOf(app, 'Home'));

test.each([
  [`const open = (navigation) => navigation.push('A');`, 'open(undefined)'],
  [`const open = (navigation, to) => navigation.navigate(to);`, `open(navigation, '')`],
])('a call that is reached and comes to nothing is under review: %s', (helper, body) => {
  const app = importHome(`${helper}\n${home(body)}`);
  expect(homeButtons(app)).toEqual([]);
  expect(reviewOf(app)).toEqual([expect.stringMatching(/^App.tsx:1 .* was empty/)]);
});

test("a service's push that nothing reaches is under review", () => {
  const app = importHome('const Home = Blank;', {
    'old.ts': `import { AppNavigationService } from 'kit';
      if (false) AppNavigationService.push('A');`,
  });
  expect(reviewOf(app)).toEqual([expect.stringMatching(/^old.ts:2 /)]);
});

test("a callback named navigate does not take its call's line", () => {
  const app = importHome(`const leave = (options) => options.navigate();
    ${home(`leave({ navigate: () => navigation.navigate('A') })`)}`);
  expect(homeButtons(app)).toEqual(['navigate A @ App.tsx:2']);
  expect(reviewOf(app)).toEqual([expect.stringMatching(/^App.tsx:1 .* their own lines/)]);
});

test("a wrapper's inner call is not under review once its caller is a button", () => {
  const app = importHome(`const navigate = (name, navigation) => navigation.navigate(name);
    ${home(`navigate('A', navigation)`)}`);
  expect([homeButtons(app), reviewOf(app)]).toEqual([['navigate A @ App.tsx:2'], []]);
});

test('a navigation object that an endless loop returns is not taken for undefined', () => {
  const app = importHome(`function rootOf(navigation) {
      while (true) {
        const parent = navigation.getParent();
        if (parent == null) return navigation;
        navigation = parent;
      }
    }
    ${home(`const rootNavigation = rootOf(navigation); rootNavigation.push('A')`)}`);
  expect([homeButtons(app), reviewOf(app)]).toEqual([['push A @ App.tsx:8'], []]);
});

test('getParent() in code that is handed to a registry', () => {
  const app = importSource(
    `
    export const Row = ({ navigation }) => <Button onPress={() => navigation.getParent().navigate('A')} />;
    export const Lost = ({ navigation }) => <Button onPress={() => navigation.getParent().goBack()} />;

    const Nest = () => <Tabs.Navigator><Tabs.Screen name="Home" component={Row} /></Tabs.Navigator>;
    export default () => (
      <Stack.Navigator>
        <Stack.Screen name="Nest" component={Nest} /><Stack.Screen name="A" component={Blank} />
      </Stack.Navigator>);`,
    {
      'index.js': `import App from './App'; import { registry } from 'kit';
      import { Row, Lost } from './App'; registry.add(Row); registry.add(Lost); registry.start(App);`,
    },
  );
  expect(homeButtons(app)).toEqual(['navigate A @ App.tsx:2']);
  expect(reviewOf(app)).toEqual([expect.stringMatching(/^App.tsx:3 No screen .* renders this/)]);
});

test('buttons that do the same are told apart by a file name in brackets', () => {
  const link = `export default ({ navigation }) => <a onPress={() => navigation.navigate('A')} />;`;
  const app = importHome(
    `import One from './one'; import Two from './screens'; import Three from './menu';
    const Home = (props) => <><One {...props} /><Two {...props} /><Three {...props} /></>;`,
    { 'one.tsx': link, 'screens.tsx': link, 'menu/index.tsx': link },
  );
  expect(screenOf(app, 'Home').buttons.map(({ label }) => label)).toEqual([
    'navigate A',
    'navigate A (screens.tsx)',
    'navigate A (menu/index.tsx)',
  ]);
});

import { expect, test } from 'vitest';
import { checkRoutes, page, tabsOf, verdictOfRoutes } from './expo-support.js';

const onMount = (call) =>
  `export default () => { useEffect(() => { ${call}; }, []); return null; };`;
const tabs = { '(tabs)/_layout': tabsOf('home'), '(tabs)/home': page("router.push('/cart')") };

test('a splash or a sign-in screen that stays in the history is reported', async () => {
  const routes = {
    index: onMount("router.push('/login')"),
    login: page("router.push('/home')", "router.replace('/home')"),
    ...{ ...tabs, cart: '' },
  };
  expect(await verdictOfRoutes(routes)).toEqual([
    'index:1 warning back-to-splash',
    'login:1 warning back-to-splash',
  ]);
});

test('a second set of tabs is put down to the tap, not to the Redirect that it goes through', async () => {
  const routes = {
    index: 'export default () => <Redirect href="/home" />;',
    cart: page("router.replace('/')", "router.dismissTo('/home')", 'router.back()'),
    ...tabs,
  };
  expect(await verdictOfRoutes(routes)).toEqual(['cart:1 warning duplicate-screen']);
});

test('pages that redirect to each other are one finding', async () => {
  const to = (href) => `export default () => <Redirect href="${href}" />;`;
  const routes = { index: page("router.push('/a')"), a: to('/b'), b: to('/a') };
  expect(await verdictOfRoutes(routes)).toEqual(['a:1 error redirect-loop']);
});

test("a navigation object's call is judged by the names of its layouts", async () => {
  const index = `export default () => { const navigation = useNavigation(); return <View>
    <Button title="Right" onPress={() => navigation.navigate('cart')} />
    <Button title="Wrong" onPress={() => navigation.navigate('Basket')} /></View>; };`;
  expect(await verdictOfRoutes({ index, cart: '' })).toEqual(['index:3 error unhandled-call']);
});

const plain = (first, second) => `
  import { createNativeStackNavigator } from '@react-navigation/native-stack';
  const Plain = createNativeStackNavigator();
  const A = ({ navigation }) => <Button title="A" onPress={() => ${first}} />;
  const B = ({ navigation }) => <Button title="B" onPress={() => ${second}} />;
  export default () => <Plain.Navigator><Plain.Screen name="A" component={A} /><Plain.Screen name="B" component={B} /></Plain.Navigator>;`;

test('a plain navigator in a page is said to be left out, and its hrefs are checked', async () => {
  const { findings, coverage } = await checkRoutes({
    index: page("router.push('/wizard')"),
    wizard: plain("navigation.navigate('B')", "router.push('/gone')"),
  });
  expect(findings).toMatchObject([{ rule: 'unmatched-href', source: 'app/wizard.jsx:5' }]);
  expect(coverage.notJudged).toMatchObject([
    { source: 'app/wizard.jsx:6', reason: expect.stringMatching(/plain React Navigation/) },
    { source: 'app/wizard.jsx:4' },
  ]);
});

test('an app that is plain navigators inside one page is read as those', async () => {
  const index = `${plain("navigation.navigate('B')", "navigation.navigate('A2')")}
    const C = ({ navigation }) => <Button onPress={() => navigation.navigate('A')} />;`;
  const { app, findings, coverage } = await checkRoutes({ index });
  expect(app.routes).toBeUndefined();
  expect(findings).toMatchObject([{ rule: 'unknown-screen', source: 'app/index.jsx:5' }]);
  expect(coverage.notJudged[0].reason).toMatch(/routes and calls are left out/);
});

test('a file of styles among the routes is not a screen that could not be read', async () => {
  const styles = "import { StyleSheet } from 'react-native'; export default StyleSheet.create({});";
  expect((await checkRoutes({ index: '', styles })).coverage.notJudged).toEqual([]);
});

test('a Redirect keeps its condition after a test of the same value for loading', async () => {
  const layout = `export default function Layout() { const user = api.useUser();
    if (user === null) return null;
    if (!user) return <Redirect href="/login" />;
    return <Stack />; }`;
  const routes = { '(in)/_layout': layout, '(in)/index': '', login: '' };
  expect((await checkRoutes(routes)).unreachedScreens).toEqual([]);
});

test("a wrapper that builds an href from a page's name is judged where it is called", async () => {
  const index = `const navigateToPage = (name) => router.push('/pages/' + name);
    ${page("navigateToPage('help')", "navigateToPage('hlep')")}`;
  expect(await verdictOfRoutes({ index, 'pages/help': '' })).toEqual([
    'index:3 error unmatched-href',
  ]);
});

test('an option that is ignored is reported in the layout that gives it', async () => {
  const _layout = `export default () => <Tabs>
    <Tabs.Screen name="index" options={{ unmountOnBlur: true }} /></Tabs>;`;
  expect(await verdictOfRoutes({ _layout, index: '' })).toEqual([
    '_layout:2 warning ignored-option',
  ]);
});

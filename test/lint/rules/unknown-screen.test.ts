import { expect, test } from 'vitest';
import { checkCode, navigator, root, screen, verdictOf } from '../support.js';

const [ERROR, WARNING] = [['1 error unknown-screen'], ['1 warning unknown-screen']];

test('a typo is an error behind a guard too, and gets a suggestion', async () => {
  const feed = screen('Feed', "if (api.canEdit) navigation.navigate('Setings')");
  const { findings } = await checkCode(`${feed} ${root('Stack', 'Feed Settings:')}`);
  expect(findings).toMatchObject([{ severity: 'error', fix: 'Did you mean "Settings"?' }]);
});

test.each([
  [6, 'Help:api.Help Feed', WARNING],
  [6, 'Feed Help:api.Help', ERROR],
  [7, 'Help:api.Help Feed', ERROR],
])(
  'on %i, beside a screen from a package in the tabs %s, gives %j',
  async (version, tabs, verdict) => {
    const code = `${screen('Feed', "navigation.navigate('Article')")} ${root('Tabs', tabs)}`;
    expect(await verdictOf(code, { version })).toEqual(verdict);
  },
);

test.each([
  ['Article', []],
  ['Fed', WARNING],
])('where some screens are computed, %s gives %j', async (name, verdict) => {
  const code = `${screen('Feed', `navigation.navigate('${name}')`)}
    export default () => <Stack.Navigator><Stack.Screen name="Feed" component={Feed} />{api.screens()}</Stack.Navigator>;`;
  expect(await verdictOf(code)).toEqual(verdict);
});

test('a name that a file which does not parse may declare is not reported', async () => {
  const code = `import Help from './Help'; ${screen('Feed', "navigation.navigate('Article')")}
    const Host = () => <View><Help /></View>; ${root('Tabs', 'Host Feed')}`;
  const files = { 'Help.jsx': 'export default () => <Stack.Screen name="Article" <<< />;' };
  expect(await verdictOf(code, { version: 6, files })).toEqual([]);
});

test.each([
  ["['Fed', 'Feed', 'Pots']", [...ERROR, ...ERROR]],
  ["['https://a.example', 'https://b.example', 'Feed']", WARNING],
])('the table %s, behind a guard, gives %j', async (table, verdict) => {
  const code = `const Feed = ({ navigation }) => ${table}.map((to) => <Button title={to} onPress={() => api.isScreen(to) && navigation.navigate(to)} />);
    ${root('Stack', 'Feed Post:')}`;
  expect(await verdictOf(code)).toEqual(verdict);
});

test.each([
  [7, ERROR],
  [6, WARNING],
])('on %i, an initial route that the navigator lacks gives %j', async (version, verdict) => {
  const code = `export default () => ${navigator('Stack', 'Feed: Post:', 'initialRouteName="Fed"')};`;
  expect(await verdictOf(code, { version })).toEqual(verdict);
});

test.each([
  ["if (api.hasSaver()) navigation.navigate('Battery')", WARNING],
  ["navigation.navigate('Battery')", ERROR],
])('to a screen of the other platform, %s gives %j', async (call, verdict) => {
  const code = `import { Platform } from 'react-native'; ${screen('Feed', call)}
    export default () => <Stack.Navigator><Stack.Screen name="Feed" component={Feed} />
      {Platform.OS === 'android' && <Stack.Screen name="Battery" component={Blank} />}</Stack.Navigator>;`;
  expect(await verdictOf(code)).toEqual(verdict);
});

test.each([
  ['Routes.android.jsx', 'name={Names.PIN}', WARNING],
  ['Routes.android.jsx', 'name="Pin"', WARNING],
  ['Routes.android.jsx', 'name="Other"', ERROR],
])(
  'where %s has a Screen with %s, a call that is not reached gives %j',
  async (file, name, verdict) => {
    const code = `const Names = { PIN: 'Pin' }, ref = createNavigationContainerRef();
    function navigate(...args) { const [name] = args; ref.dispatch(CommonActions.navigate({ name })); }
    const Service = { handle: navigate };
    export const askForPin = () => api.isAndroid && Service.handle(Names.PIN); ${root('Stack', 'Feed:')}`;
    const files = { [file]: `export default () => <Stack.Screen ${name} component={Keypad} />;` };
    expect(await verdictOf(code, { files })).toEqual(verdict.map((one) => one.replace('1', '4')));
  },
);

test.each([
  ['const leave = () => navigation.navigate("Gone");', 'null', WARNING],
  ['function leave() { navigation.navigate("Gone"); }', 'null', WARNING],
  ['const leave = useCallback(() => navigation.navigate("Gone"), []);', 'null', WARNING],
  ['const leave = () => navigation.navigate("Gone");', '<api.Bar {...{ leave }} />', ERROR],
  ['const leave = () => navigation.openDrawer();', 'null', []],
])('%s in a screen that returns %s gives %j', async (declared, returned, verdict) => {
  const feed = `const Feed = ({ navigation }) => { ${declared} return ${returned}; };`;
  expect(await verdictOf(`${feed} ${root('Stack', 'Feed')}`)).toEqual(verdict);
});

test('an exported function may be used, though its own file does not mention it', async () => {
  const files = { 'go.js': 'export const leave = (navigation) => navigation.navigate("Gone");' };
  const code = `import { leave } from './go'; ${screen('Feed', 'leave(navigation)')} ${root('Stack', 'Feed')}`;
  expect(await verdictOf(code, { files })).toEqual(ERROR);
});

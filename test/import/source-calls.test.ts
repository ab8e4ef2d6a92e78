import { expect, test } from 'vitest';
import { importHome, importWhole, manifest, screenOf } from './support.js';

const APP = `
  export default () => <Stack.Navigator><Stack.Screen name="Home" component={Home} /><Stack.Screen name="A" component={Blank} /></Stack.Navigator>;`;
const pressing = (body) => `
  const Home = ({ navigation, x }) => <Button onPress={async () => { ${body} }} />;${APP}`;

test('every call is counted once, with what became of it', () => {
  const { calls, sources } = importWhole(
    pressing(`
      navigation.push('A', { screen: 'In' }); await x(); navigation.push(x);
      if (Platform.OS === 'web') navigation.push('Web');`),
    {
      'Old.tsx': `export const Old = ({ navigation }) => <a onPress={() => navigation.navigate('Gone')} />;`,
      'Broken.tsx': `const a = <b;\n  navigation.navigate('A')`,
    },
  );
  expect(calls).toMatchObject([
    {
      source: 'App.tsx:3',
      column: 7,
      status: 'imported',
      targets: [['A', 'In']],
      screens: ['Home'],
      later: false,
    },
    { source: 'App.tsx:3', status: 'unresolved', targets: [], later: true },
    { source: 'App.tsx:4', status: 'ruled-out', targets: [['Web']] },
    { source: 'Broken.tsx:2', column: 3, status: 'unresolved' },
    { source: 'Old.tsx:1', status: 'unreached', targets: [['Gone']], unusedFile: true },
  ]);
  expect(sources.get('App.tsx').slice(calls[1].start, calls[1].end)).toBe('navigation.push(x)');
});

test.each([
  ['(name) => ref.navigate(name)', 1],
  ['(name, params = {}) => ref.navigate(name, params as never)', 2],
  ['(name, params) => ref.navigate(name, { ...params })', 1],
  ['(name, params) => ref.dispatch(CommonActions.navigate(name, params))', 2],
  ['(...args) => ref.navigate(...args)', Infinity],
])('the wrapper %s passes on %d arguments', (wrapper, passedArguments) => {
  const { calls } = importWhole(`import { navigate } from './nav';${pressing(`navigate('A')`)}`, {
    'nav.ts': `import { CommonActions, createNavigationContainerRef } from '@react-navigation/native';
      const navigationRef = createNavigationContainerRef(); export const navigate = ${wrapper.replace('ref', 'navigationRef')};`,
  });
  expect(calls).toMatchObject([
    { file: 'App.tsx', form: 'wrapper', passedArguments },
    { file: 'nav.ts', status: 'forwarded' },
  ]);
});

test.each([
  ['7', `navigate({ key: x })`, /"key" in place of "name"/],
  ['6', `navigate({ key: 'A' })`, /"key" in place of "name"/],
  ['6', `navigate({ routeName: 'A' })`, /"routeName" in place of "name"/],
  ['6', `navigate({ screen: 'A' })`, /"screen" in place of "name"/],
  ['6', `navigate()`, /no screen/],
  ['6', `push({ name: 'A' })`, /not an object/],
  ['6', `reset({ index: 0, routes: [] })`, /no routes/],
  ['6', `reset({ index: 0, actions: [] })`, /no routes/],
  ['6', `navigate({ key: x })`, undefined],
  ['6', `reset({ index: 1, routes: [{ name: 'A' }] })`, undefined],
])('on %s, %s is malformed if %s', (version, call, reason) => {
  const files = { 'package.json': manifest(version) };
  const { calls } = importWhole(pressing(`navigation.${call}`), files);
  expect(calls.filter(({ status }) => status === 'malformed')).toMatchObject(
    reason ? [{ reason: expect.stringMatching(reason), fix: expect.any(String) }] : [],
  );
});

test.each([
  ['<Button title="Save" onPress={go} />', 'Save'],
  [
    '<Pressable onPress={go}><View><Icon /><Text>\n  Save   all\n</Text></View></Pressable>',
    'Save all',
  ],
  ['<Pressable accessibilityLabel="Close" onPress={go}><Icon /></Pressable>', 'Close'],
  [`<Button title={t('cart.pay')} onPress={go} />`, 'cart.pay'],
  ['<Button title={strings.cart.pay} onPress={go} />', 'strings.cart.pay'],
  [`<Row name={t('cart.pay')} onOpen={go} />`, 'cart.pay'],
  ['<Button title={x.name} onPress={go} />', 'go'],
  [`<Button title="Pay" onPress={() => x().then(() => go())} />`, 'Pay'],
  [`<Button onPress={() => navigation.push('A')} />`, 'push A'],
  ["<Button title={x ? 'Saving' : 'Save'} onPress={go} />", 'Save'],
  ['<Button title={t`Log out`} onPress={go} />', 'Log out'],
  ["<Pressable onPress={() => navigation.push('A')}><Icon name='cart' /></Pressable>", 'cart icon'],
  ["<Pressable testID='open-cart' onPress={() => navigation.push('A')} />", 'open-cart'],
])('%s is labelled %s', (element, label) => {
  const app = importHome(`
    const Row = ({ name, onOpen }) => <Pressable onPress={() => onOpen()}><Text>{name}</Text></Pressable>;
    const Home = ({ navigation, x }) => { ${element.includes('go') ? "const go = () => navigation.push('A');" : ''} return ${element}; };`);
  expect(screenOf(app, 'Home').buttons.map((button) => button.label)).toEqual([label]);
});

test('buttons with the same text are told apart by what they do', () => {
  const app = importHome(
    `const Home = ({ navigation, x }) => <Button title="Next" onPress={() => navigation.push(x ? 'A' : 'B')} />;`,
  );
  expect(screenOf(app, 'Home').buttons).toMatchObject([
    { label: 'Next', steps: [{ alias: 'push A' }] },
    { label: 'Next (push B)', steps: [{ alias: 'push B' }] },
  ]);
});

test('the count has the calls that tracing never meets', () => {
  const { calls } = importWhole(
    `export default () => <Stack.Navigator><Stack.Screen name="A" component={Blank} /></Stack.Navigator>;`,
    {
      'Old.tsx': `import { Link } from '@react-navigation/native';
        export const Old = ({ navigation: { push } }) => <Button onPress={() => push('A')} />;
        export const Web = ({ navigation }) => false && <Link screen="A" />;
        export const Off = ({ navigation }) => false && <Button onPress={navigation.goBack} />;
        export const Any = ({ navigation, verb }) => <Button onPress={() => navigation[verb]('A')} />;`,
    },
  );
  expect(calls.map(({ line, status }) => `${line} ${status}`)).toEqual([
    '2 unreached',
    '3 ruled-out',
    '4 ruled-out',
    '5 unresolved',
  ]);
});

test("a call on a ref is sure once the container is given that ref, and is listed at its wrapper's caller", () => {
  const { calls } =
    importWhole(`const ref = React.createRef(), go = (name) => ref.current?.navigate(name);
    onMessage(() => go('Caht'));
    export default () => (
      <NavigationContainer ref={ref}>
        <Stack.Navigator><Stack.Screen name="Chat" component={Blank} /></Stack.Navigator>
      </NavigationContainer>);`);
  expect(calls).toMatchObject([{ status: 'forwarded' }, { line: 2, guessed: false }]);
});

test('a function named navigate that is given only the navigation object is no call', () => {
  const { calls } = importWhole(`
    const navigate = (navigation) => ({ toMap: () => navigation.push('Map') });
    const Map = ({ navigation }) => { const go = navigate(navigation); return <Button onPress={go.toMap} />; };
    export default () => <Stack.Navigator><Stack.Screen name="Map" component={Map} /></Stack.Navigator>;`);
  expect(calls).toMatchObject([{ line: 2, status: 'imported' }]);
});

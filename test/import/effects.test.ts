import { expect, test } from 'vitest';
import { printApp } from '../../src/scenario/index.js';
import { importHome, importSource, reviewOf, screenOf } from './support.js';

const HOOKS = `import { useEffect, useLayoutEffect, useCallback } from 'react';
  import { useFocusEffect, useIsFocused, usePreventRemove } from '@react-navigation/native';`;
const importHooks = (body, before = '') =>
  importHome(`${HOOKS} ${before}; const Home = ({ navigation, x }) => { ${body}; return null; };`);
const go = `navigation.replace('A')`;
const A = { verb: 'replace', name: 'A' };
const wait = (milliseconds) => ({ verb: 'wait', milliseconds });

test.each([
  [`useEffect(() => { ${go} }, [])`, 'useEffect', [A]],
  [`useLayoutEffect(() => { ${go} })`, 'useEffect', [A]],
  [`useMount(() => ${go})`, 'useEffect', [A]],
  [`useFocusEffect(useCallback(() => { ${go} }, []))`, 'useFocusEffect', [A]],
  [`const on = useIsFocused(); useEffect(() => { if (on) ${go} }, [on])`, 'useFocusEffect', [A]],
  [
    `useEffect(() => { const t = setTimeout(() => ${go}, 800); return () => clearTimeout(t) }, [])`,
    'useEffect',
    [wait(800), A],
  ],
  [
    `useEffect(() => { (async () => { await sleep(30); ${go} })() }, [])`,
    'useEffect',
    [wait(30), A],
  ],
  [`useEffect(() => { setTimeout(() => ${go}, x.idle) }, [])`, 'useEffect', [wait(1000), A]],
  [`useEffect(() => { Animated.timing(x).start(() => ${go}) }, [])`, 'useEffect', [wait(0), A]],
  [`useEffect(() => { if (navigation.isFocused()) ${go} }, [])`, 'useEffect', [A]],
  [`useEffect(() => { (async () => { await x(); ${go} })() }, [])`, 'useEffect', [wait(0), A]],
  [
    `useEffect(() => { x().then(() => ${go}); navigation.push('B') }, [])`,
    'useEffect',
    [{ name: 'B' }, wait(0), A],
  ],
  [
    `useEffect(() => { let active = true; x().then(() => active && ${go}); return () => { active = false } }, [])`,
    'useEffect',
    [wait(0), A],
  ],
])('%s', (body, hook, steps) => {
  const app = importHooks(body, 'const useMount = (run) => useEffect(() => { run() }, [])');
  expect(screenOf(app, 'Home')).toMatchObject({ effects: [{ hook, steps }], buttons: [] });
  expect(reviewOf(app)).toEqual([]);
});

test('componentDidMount is an effect', () => {
  const app = importHome(
    `class Home { componentDidMount() { this.props.${go} } render() { return null } }`,
  );
  expect(screenOf(app, 'Home').effects).toMatchObject([{ hook: 'useEffect', steps: [A] }]);
});

test.each([
  `useEffect(() => onInvite(() => ${go}), [])`,
  `useEffect(() => () => ${go}, [])`,
  `useEffect(() => { Alert.alert('', '', [{ onPress: () => ${go} }]) }, [])`,
])('what an effect only hands over stays a button: %s', (body) => {
  const { effects, buttons } = screenOf(importHooks(body), 'Home');
  expect([effects, buttons]).toMatchObject([undefined, [{ steps: [A] }]]);
});

test('an effect with a guard is written as an effect, and may or may not fire', () => {
  const app = importHooks(`useEffect(() => { navigation.replace(x.user ? 'A' : 'B') }, [x])`);
  expect(screenOf(app, 'Home').effects).toBeUndefined();
  expect(screenOf(app, 'Home').buttons).toMatchObject([
    { label: 'useEffect: replace A', effect: 'useEffect', steps: [{ name: 'A', guard: 'x.user' }] },
    {
      label: 'useEffect: replace B',
      effect: 'useEffect',
      steps: [{ name: 'B', guard: '!x.user' }],
    },
  ]);
  expect(printApp(app, { folder: '.' })).toMatch(
    /effects:\s+- useEffect:\s+\{ replace: A, guard: x.user/,
  );
});

test('listeners, with preventDefault', () => {
  const app = importSource(`${HOOKS}
    const Feed = ({ navigation }) => { useEffect(() => navigation.addListener('tabPress', (e) => { e.preventDefault() }), []); return null; };
    export default () => (
      <Tabs.Navigator screenListeners={({ navigation, route }) => ({ blur: () => route.name === 'Feed' && navigation.setParams({ seen: true }) })}>
        <Tabs.Screen name="Feed" component={Feed} />
        <Tabs.Screen name="New" component={Blank} listeners={({ navigation }) => ({ tabPress: (e) => { navigation.navigate('Feed'); e.preventDefault(); } })} />
      </Tabs.Navigator>);`);
  expect(screenOf(app, 'Feed')).toMatchObject({
    effects: [{ hook: 'addListener', listeners: { tabPress: [{ verb: 'preventDefault' }] } }],
    listeners: { blur: [{ verb: 'setParams' }] },
  });
  expect(screenOf(app, 'New').listeners).toEqual({
    tabPress: [
      expect.objectContaining({ verb: 'preventDefault' }),
      expect.objectContaining({ name: 'Feed' }),
    ],
  });
  expect(reviewOf(app)).toEqual([]);
});

const DIALOG = (action) =>
  `Alert.alert('', '', [{ text: 'Discard', onPress: () => navigation.dispatch(${action}) }])`;

test.each([
  `usePreventRemove(x.isDirty, ({ data }) => ${DIALOG('data.action')})`,
  `useEffect(() => navigation.addListener('beforeRemove', (e) => { if (!x.isDirty) return; e.preventDefault(); ${DIALOG('e.data.action')} }), [x])`,
])('a removal guard gets a flag, and its dialog resends: %s', (body) => {
  const app = importHooks(body);
  expect(app.flags).toEqual({ isDirty: false });
  expect(screenOf(app, 'Home')).toMatchObject({
    preventRemove: { name: 'isDirty' },
    buttons: [{ label: 'Discard', steps: [{ verb: 'resend' }] }],
  });
  expect(reviewOf(app)).toEqual([]);
});

test.each([
  ['x.map(() => <Leave />)', 'its component is rendered'],
  ['<BottomSheet><Leave /></BottomSheet>', 'its component is rendered'],
  ['<Once />', 'its listener has not removed itself'],
])('an effect that may not run cannot make a loop: %s', (element, guard) => {
  const app = importHome(`${HOOKS}
    function Leave() { const navigation = useNavigation(); useEffect(() => { ${go} }, []) }
    function Once() {
      const navigation = useNavigation();
      useEffect(() => { const off = navigation.addListener('focus', () => { off(); ${go} }) }, []);
    }
    const Home = ({ x }) => ${element};`);
  const { effects, buttons } = screenOf(app, 'Home');
  expect([effects, buttons.map(({ steps }) => steps[0].guard)]).toEqual([undefined, [guard]]);
});

test('a tab is pressed whether or not its screen has the focus', () => {
  const listener = `(e) => { if (navigation.isFocused()) { e.preventDefault(); ${go} } }`;
  const app = importHooks(`useEffect(() => navigation.addListener('tabPress', ${listener}), [])`);
  const { effects, buttons } = screenOf(app, 'Home');
  expect([effects, buttons[0].steps[0].guard]).toEqual([undefined, 'navigation.isFocused()']);
});

test('an effect that clears its param does not fire again', () => {
  const app = importHome(`${HOOKS}
    function Home({ navigation, route }) {
      useFocusEffect(() => {
        if (route.params?.open) { navigation.setParams({ open: undefined }); navigation.push('A') }
      });
      return <Button onPress={() => navigation.push('Home', { open: true })} />;
    }`);
  expect(screenOf(app, 'Home').effects[0].steps).toMatchObject([
    { params: { open: null }, if: { name: 'open' } },
    { name: 'A', alias: 'setParams, push A' },
  ]);
});

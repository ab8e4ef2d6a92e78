import { expect, test } from 'vitest';
import { importHome, importSource, importWhole, screenOf, stepsOf } from './support.js';

const go = (name) => `navigation.push('${name}')`;
const pressing = (body) =>
  `const Home = ({ navigation, x, y }) => <Button onPress={async () => { ${body} }} />;`;

test.each([
  [go('A'), ['A']],
  [`if (x.vacant) ${go('A')}; else ${go('B')}`, ['A {x.vacant}', 'B {!x.vacant}']],
  [`if (x === undefined || y.n > 2) return; ${go('A')}`, ['A {x !== undefined && !(y.n > 2)}']],
  [`invariant(x.owner, 'No owner'); ${go('A')}`, ['A']],
  [`x.kind === Kind.Tree && ${go('A')}`, ['A {x.kind === Kind.Tree}']],
  [`switch (x) { case 1: return ${go('A')}; default: ${go('B')} }`, ['A {x === 1}', 'B {x !== 1}']],
  [`navigation.push(x ? 'A' : 'B')`, ['A {x}', 'B {!x}']],
  [`try { await x(); ${go('A')} } catch (e) { ${go('B')} }`, ['A', 'B {catch (e)}']],
  [`return x().then(() => ${go('A')}).catch(() => ${go('B')})`, ['A', 'B {catch}']],
  [`navigation.goBack(); if (x) ${go('A')}`, ['goBack', 'goBack, A {x}']],
  [`if (x) ${go('A')}; if (navigation) ${go('B')}`, ['A {x}, B', 'B']],
])('the guard of: %s', (body, steps) => {
  expect(stepsOf(importHome(pressing(body)))).toEqual(steps);
});

test.each([
  `try { await x(); return ${go('A')} } catch {} try { ${go('B')} } catch {}`,
  `try { await x(); ${go('A')} } catch { try { ${go('B')} } catch {} }`,
  `if (x.isOpen) return ${go('A')}; if (y.isOpen) ${go('B')}`,
  `for (const item of x) { if (item.isOpen) return ${go('A')} } ${go('B')}`,
  `switch (x) { case 1: try { if (y) return ${go('A')} } catch { throw y } case 2: try { return ${go('B')} } catch { throw y } }`,
])('exclusive branches share no button: %s', (body) => {
  const { buttons } = screenOf(importHome(pressing(body)), 'Home');
  expect(buttons.map(({ steps }) => steps.map(({ name }) => name))).toEqual([['A'], ['B']]);
});

test.each([
  ['x.ok && <Button onPress={open} />', ['A {x.ok}']],
  ['<Button disabled={!x.ok} onPress={open} />', ['A {x.ok}']],
  ['<Button disabled onPress={open} />', []],
  ['<Modal visible={x.ok}><Button onPress={open} /></Modal>', ['A {x.ok}']],
  ['<Button onPress={x.ok ? open : undefined} />', ['A {x.ok}']],
  ['x.ok ? <Button onPress={open} /> : <Pressable onPress={open} />', ['A']],
  ['<>{x.ok && <Button onPress={open} />}<Button onPress={open} /></>', ['A']],
  ['x.list.map(() => <Button onPress={open} />)', ['A']],
  ['<Card shown={x.ok} onOpen={open} />', ['A {shown}']],
  ['<Card shown onOpen={open} />', ['A']],
  ['<Card onOpen={open} />', ['A {onOpen is called}']],
  ['<Close />', ['goBack', 'A {open is called}']],
  ['<Close onClose={open} />', ['A']],
  ['null', ['A {open is called}']],
])('whether a button is shown: %s', (element, steps) => {
  const app = importHome(`
    const Card = ({ shown, onOpen }) => (shown ? <Button onPress={() => onOpen?.()} /> : null);
    const Close = ({ onClose }) => { const navigation = useNavigation(); return <Button onPress={() => (onClose ? onClose() : navigation.goBack())} />; };
    const Home = ({ navigation, x }) => { const open = () => ${go('A')}; return ${element}; };`);
  expect(stepsOf(app)).toEqual(steps);
});

const opening = (params, body) => `
  const Home = ({ navigation, x }) => [${params.map((each) => `<Button onPress={() => navigation.push('Seed', ${each})} />`)}];
  const Seed = ({ navigation, route }) => { ${body}; return <Button onPress={() => test && ${go('Home')}} />; };
  export default () => <Stack.Navigator><Stack.Screen name="Home" component={Home} /><Stack.Screen name="Seed" component={Seed} /></Stack.Navigator>;`;

test.each([
  [['{ old: true }'], 'const test = route.params.old', 'Home [params.old]'],
  [
    ['{ old: true }'],
    'const { old } = useRoute().params ?? {}; const test = !old',
    'Home [not params.old]',
  ],
  [['{ old: false }'], 'const { old: test = true } = route.params', 'Home [params.old != false]'],
  [['{ old: false }'], 'const test = route.params?.old ?? true', 'Home [params.old != false]'],
  [['{ old: false }'], 'const test = route.params.old === false', 'Home [params.old == false]'],
  [
    [`{ mode: 'edit' }`],
    `const test = useMemo(() => route.params.mode === 'edit', [])`,
    'Home [params.mode == "edit"]',
  ],
  [['{ old: true }'], 'const test = route.params.old && useThing().ok', 'Home [params.old] {test}'],
  [['{ old: true }', '{ old: x.old }'], 'const test = route.params.old', 'Home {test}'],
  [['{ old: true }', '{ ...x }'], 'const test = route.params.old', 'Home {test}'],
  [['{}'], `const test = useRoute().name === 'Seed'`, 'Home'],
])('given %s, %s', (params, body, step) => {
  const imports = `import { useRoute } from '@react-navigation/native'; import { useMemo } from 'react';`;
  expect(stepsOf(importSource(imports + opening(params, body)), 'Seed')).toEqual([step]);
});

test('getId() is known for each copy of a screen', () => {
  const app = importSource(`
    const Plant = ({ navigation }) => <Button onPress={() => navigation.push(navigation.getId() === 'north' ? 'A' : navigation.getParent().getId())} />;
    const North = () => <Stack.Navigator id="north"><Stack.Screen name="One" component={Plant} /></Stack.Navigator>;
    const South = () => <Stack.Navigator><Stack.Screen name="Two" component={Plant} /></Stack.Navigator>;
    export default () => <Tabs.Navigator id="B"><Tabs.Screen name="A" component={North} /><Tabs.Screen name="B" component={South} /></Tabs.Navigator>;`);
  expect([stepsOf(app, 'One'), stepsOf(app, 'Two')]).toEqual([['A'], ['B']]);
});

test("a screen's own state is not the flag of the same name", () => {
  const app = importSource(`
    const Home = ({ navigation }) => { const [ready, setReady] = React.useState(false); useLoad(setReady); const { paid } = useAccount();
      return <Button onPress={() => ready && paid && ${go('A')}} />; };
    export default () => { const { ready, paid } = useAccount();
      return <Stack.Navigator><Stack.Screen name="Home" component={Home} />{ready && paid && <Stack.Screen name="A" component={Blank} />}</Stack.Navigator>; };`);
  expect(stepsOf(app)).toEqual(['A [paid] {ready}']);
});

test('each part of a guard says what it reads', () => {
  const { guards } = importWhole(`
    const Home = ({ navigation, route }) => {
      const [picked, pick] = React.useState(); usePicker(pick); const query = useQuery();
      if (query.isLoading) return null;
      return <Button onPress={() => picked && query.data.ok && route.params.user.admin && navigation.getState().key && ${go('Home')}} />;
    };
    export default () => <Stack.Navigator><Stack.Screen name="Home" component={Home} /></Stack.Navigator>;`);
  expect([...guards.values()].flat().map(({ reads, source }) => `${reads} ${source}`)).toEqual([
    'loading App.tsx:4',
    ...['state', 'data', 'param', 'navigation'].map((reads) => `${reads} App.tsx:5`),
  ]);
});

const withOpen = (element, before = '') => `${before}
  function Home({ navigation, x }) { const open = () => ${go('A')}; return ${element}; }`;

test.each([
  ['<Button onPress={() => x.confirm(open)} />', 'x.confirm calls back'],
  ['<Button onPress={() => x.mutate(1, { onSuccess: open })} />', 'onSuccess is called'],
  ['<Button onPress={x.requireLogin(open)} />', 'x.requireLogin calls back'],
  ['<Button onPress={() => x.list.forEach(() => open())} />', 'its loop runs'],
  ['<Button onPress={() => ({ a: open })[x.kind]()} />', 'x.kind === "a"'],
  ['<Camera onBarcodeScanned={open} />', 'onBarcodeScanned is called'],
  ['<List ListEmptyComponent={<Button onPress={open} />} />', 'List shows its ListEmptyComponent'],
  ['<Can do="edit"><Button onPress={open} /></Can>', 'Can shows its children'],
  ['<Sheet ref={x.sheet}><Button onPress={open} /></Sheet>', 'Sheet is open'],
  ['[x.ok ? Pressable : View].map((Row) => <Row onPress={open} />)', 'x.ok'],
  ['x.when(x.ok, <Button onPress={open} />)', 'x.when(x.ok, <Button onPress={open} />) chooses it'],
  ['<Sheet open={x.ok}><Button onPress={open} /></Sheet>', 'x.ok'],
  ["<View pointerEvents={x.ok ? 'auto' : 'none'}><Button onPress={open} /></View>", 'x.ok'],
  ["<Button style={[x.a, x.off && { display: 'none' }]} onPress={open} />", '!x.off'],
  ['<Menu items={[{ onPress: open, disabled: x.off }]} />', '!x.off'],
  ['x.filter(isVacant).map(() => <Button onPress={open} />)', 'x.filter(isVacant) has items'],
  ['x.cancelled ? null : <Button onPress={open} />', '!x.cancelled'],
  ['<Button onPress={x.handleSubmit(open)} />', undefined],
  ["<Button onPress={() => Alert.alert('', '', [{ onPress: open }])} />", undefined],
  ['<Dialog onClose={open} />', undefined],
])("a package's code decides: %s", (element, guard) => {
  expect(stepsOf(importHome(withOpen(element)))).toEqual([guard ? `A {${guard}}` : 'A']);
});

test.each([
  ['const Box = ({ ok, children }) => (ok ? <View>{children}</View> : null);', 'A {ok}'],
  ['const Box = observer(({ children }) => useUser().admin && children);', 'A {useUser().admin}'],
  ['class Box { render() { return this.props.ok && this.props.children } }', 'A {this.props.ok}'],
  ['const Box = (p) => <User.Consumer>{(user) => user && p.children}</User.Consumer>;', 'A {user}'],
  ['const In = (p) => p.ok && p.children, Box = (p) => <In {...p} />;', 'A {p.ok}'],
  ['const Box = ({ ok, ...rest }) => (ok ? <View {...rest} /> : <Text {...rest} />);', 'A'],
])('a component decides whether its children show: %s', (box, step) => {
  const code = withOpen('<Box ok={x.ok}><Button onPress={open} /></Box>', box);
  expect(stepsOf(importHome(code))).toEqual([step]);
});

test.each([
  ['<Row ok={x.ok} go={open} />', 'const Row = ({ ok, go }) => ok && <Button onPress={go} />;'],
  ['<Row ok={x.ok} end={<Button onPress={open} />} />', 'const Row = ({ ok, end }) => ok && end;'],
  ['<Button onPress={() => when(x.ok, open)} />', 'const when = (ok, run) => ok && run();'],
  ['<Button onPress={when(x.ok, open)} />', 'const when = (ok, run) => () => ok && run();'],
])("the app's own code decides: %s", (element, before) => {
  expect(stepsOf(importHome(withOpen(element, before)))).toEqual(['A {ok}']);
});

test('a component around a navigator adds no flag', () => {
  const app = importSource(`
    const Ready = ({ children }) => (useFonts().loaded ? children : null);
    export default () => (
      <Ready><Stack.Navigator><Stack.Screen name="Home" component={Blank} /></Stack.Navigator></Ready>);`);
  expect(app.flags).toEqual({});
});

const BACK =
  '({ navigation }) => ({ headerLeft: () => <Button onPress={() => navigation.pop()} /> })';

test("a navigator's header button is not on a screen that hides or replaces it", () => {
  const app = importSource(`export default () => (
    <Stack.Navigator screenOptions={${BACK}}>
      <Stack.Screen name="Own" component={Blank} options={{ headerLeft: () => null }} />
      <Stack.Screen name="Bare" component={Blank} options={{ headerShown: false }} />
      <Stack.Screen name="Maybe" component={Blank} options={{ headerShown: isPhone() }} />
      <Stack.Screen name="Plain" component={Blank} />
    </Stack.Navigator>);`);
  const steps = ['Own', 'Bare', 'Maybe', 'Plain'].map((name) => stepsOf(app, name));
  expect(steps).toEqual([[], [], ['pop {isPhone()}'], ['pop']]);
});

test('a screen that two branches declare has the buttons of each only in its branch', () => {
  const app = importSource(`
    const Admin = ({ navigation }) => <Button onPress={() => ${go('A')}} />;
    export default ({ admin }) => (
      <Stack.Navigator>
        {admin ? <Stack.Screen name="Home" component={Admin} /> : <Stack.Screen name="Home" component={Blank} />}
        {admin && <Stack.Screen name="A" component={Blank} />}
      </Stack.Navigator>);`);
  expect(stepsOf(app)).toEqual(['A [admin]']);
});

test.each([
  ['const { on } = useSettings()', 'on', []],
  ['', 'isOn()', ['A {!isOn()}']],
])('a guard never contradicts itself: %s %s', (before, test, steps) => {
  const app = importHome(`function Home({ navigation }) {
    ${before};
    return ${test} && <Button onPress={() => { if (!${test}) ${go('A')} }} />;
  }`);
  expect(stepsOf(app)).toEqual(steps);
});

test.each([
  ['<Button onPress={open} />', ['A']],
  ['{x.note && <Text />}<Button onPress={open} />', ['A']],
])('a list that counts its children shows these: %s', (children, steps) => {
  const app = importHome(`
    const List = ({ children }) => (React.Children.count(children) > 0 ? children : null);
    const Home = ({ navigation, x }) => { const open = () => ${go('A')}; return <List>${children}</List>; };`);
  expect(stepsOf(app)).toEqual(steps);
});

test('a test for null does not contradict a later one for false', () => {
  const app = importSource(`
    const Home = ({ navigation }) => {
      const { isMember } = useSelector((state) => state.club);
      if (isMember === null) return null;
      return !isMember && <Button onPress={() => ${go('A')}} />;
    };
    export default () => {
      const { isMember } = useSelector((state) => state.club);
      return <Stack.Navigator><Stack.Screen name="Home" component={Home} />
        {!isMember && <Stack.Screen name="A" component={Blank} />}</Stack.Navigator>;
    };`);
  expect(stepsOf(app)).toEqual(['A [not isMember]']);
});

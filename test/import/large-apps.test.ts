import { expect, test } from 'vitest';
import { importHome, importWhole, screenOf, stepsOf } from './support.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('\n');

/** Every component seems to navigate, since its theme can. */
const KIT = `
  const useTheme = () => ({ color: 'red', signOut: () => navigationRef.navigate('S0') });
  const Text = ({ children }) => <Label color={useTheme().color}>{children}</Label>;
  const Row = ({ onPress, children }) => <Pressable onPress={onPress} color={useTheme().color}>{children}</Pressable>;
  const Back = () => <Button onPress={useNavigation().goBack} />;
  const Header = ({ back, mode }) => {
    const { color } = useTheme(), navigation = useNavigation();
    return <>{back && <Back />}{mode === 'help' && <Button onPress={() => navigation.push('S1')} />}</>;
  };
  const Mode = { Plain: 'plain', Help: 'help' };`;

function largeApp(screens, body, last, shared = '') {
  return importWhole(`${KIT} ${shared}
    ${times(screens, (index) => `const S${index} = () => <>${body(index)}</>;`)}
    const Last = ({ navigation }) => <>${last}</>;
    export default () => (
      <Stack.Navigator>
        ${times(screens, (index) => `<Stack.Screen name="S${index}" component={S${index}} />`)}
        <Stack.Screen name="Last" component={Last} />
      </Stack.Navigator>);`);
}

test('a component that has never navigated still does so with other props', () => {
  const { app, caveats } = largeApp(
    50,
    () => `${times(50, (size) => `<Text size={${size}} />`)}
      <Row><Text /></Row><Header back={false} /><Header mode={Mode.Plain} /><Header mode={Mode.Plain} />`,
    `<Header back={true} /><Header mode={Mode.Help} />
     <Row onPress={() => navigation.push('S2')} />
     <Text><Button onPress={() => navigation.push('S3')} /></Text>`,
  );
  expect(stepsOf(app, 'Last')).toEqual(['goBack', 'S1', 'S2', 'S3']);
  expect(caveats).toEqual([]);
});

test('past the budget, the report says that shared code was not followed from every screen', () => {
  const feed = `${times(100, (at) => `const Item${at} = () => <Back />;`)}
    const Feed = () => <>${times(100, (at) => `<Item${at} />`)}</>;`;
  const { app, caveats } = largeApp(
    40,
    () => '<Feed />',
    `<Feed /><Button onPress={() => navigation.push('S2')} />`,
    feed,
  );
  expect(stepsOf(app, 'S0')).toEqual(['goBack']);
  expect(stepsOf(app, 'Last')).toEqual(['S2']);
  expect(caveats.map(({ reason }) => reason)).toEqual([
    expect.stringContaining('only some of them'),
  ]);
});

test('of many ways to one call, the one with no condition is kept', () => {
  const app = importHome(`const Home = ({ navigation, x }) => {
    const open = () => navigation.push('A');
    return <>${times(30, (at) => `{x.has${at} && <Button onPress={() => open()} />}`)}
      <Button onPress={() => open()} /></>;
  };`);
  expect(stepsOf(app)).toEqual(['A']);
});

test('a call behind dozens of conditions is quoted with the last few', () => {
  const app = importHome(`const Home = ({ navigation, x }) => <Button onPress={() => {
    ${times(25, (at) => `if (x.is${at}) return;`)} navigation.push('A') }} />;`);
  expect(screenOf(app, 'Home').buttons[0].steps[0].guard).toBe(
    'the code that leads to it runs && !x.is21 && !x.is22 && !x.is23 && !x.is24',
  );
});

test('a variable that holds the key of a registration is not a key', () => {
  const app = importHome(`
    const Other = ({ navigation }) => <Button onPress={() => navigation.push('B')} />;
    const add = (name) => AppRegistry.registerComponent(name, () => Other);
    const Home = ({ navigation, name }) => { const Row = getRow(name); return <Row navigation={navigation} />; };`);
  expect(stepsOf(app)).toEqual([]);
});

test.each([
  ['const { open } = props;', 'open()'],
  ['const { open: show } = props;', 'show()'],
  ['', 'props.open()'],
  ['const { title, ...rest } = props;', 'rest.open()'],
  ['const all = { ...props };', 'all.open()'],
  ['const { actions } = { actions: props };', 'actions.open()'],
])('a handler is found in one field of the props: %s %s', (declaration, call) => {
  const app = importHome(`
    const Card = (props) => { ${declaration} return <Button title={props.title} onPress={() => ${call}} />; };
    const Home = ({ navigation }) => <Card title="Plot" open={() => navigation.push('A')} />;`);
  expect(stepsOf(app)).toEqual(['A']);
});

test('a table of renderers that call each other is followed one level deep', () => {
  const { app } = importWhole(`
    const renderWith = (rules) => (node) => rules[node.type]?.(node, renderWith(rules)) ?? null;
    const Home = ({ navigation, tree }) => {
      const rules = {
        ${times(25, (at) => `block${at}: (node, render) => <View>{node.children.map(render)}</View>,`)}
        link: (node) => <Button onPress={() => navigation.push('Home')} />,
      };
      return renderWith(rules)(tree);
    };
    export default () => <Stack.Navigator><Stack.Screen name="Home" component={Home} /></Stack.Navigator>;`);
  expect(stepsOf(app)).toEqual(['Home {node.type === "link"}']);
});

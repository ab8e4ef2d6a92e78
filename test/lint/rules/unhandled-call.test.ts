import { expect, test } from 'vitest';
import { allScreens } from '../../../src/model/app.js';
import { checkCode, navigator, nested, root, screen, verdictOf } from '../support.js';

const twoTabs = (feed, more = '') => `${feed}
  ${more}
  ${nested('News', 'Stack', 'Feed')} ${nested('Shop', 'Stack', 'Items: Cart:')}
  ${root('Tabs', 'News Shop')}`;

test.each([6, 7])(
  'on %i, a screen in a tab that was never opened is out of reach',
  async (version) => {
    const code = twoTabs(screen('Feed', "navigation.navigate('Cart')"));
    const { findings } = await checkCode(code, { version });
    expect(findings).toMatchObject([
      {
        rule: 'unhandled-call',
        severity: 'error',
        message: 'No navigator handles this navigate from Feed: Cart is in Shop.',
        fix: "Use navigate('Shop', { screen: 'Cart' }).",
      },
    ]);
    expect(findings[0].trace.engine.kind).toBe('real');
    expect(findings[0].trace.frames.at(-1).outcome).toBe('unhandled');
  },
);

test('a guard on the call makes a warning that quotes it', async () => {
  const code = twoTabs(screen('Feed', "if (api.cart.size > 0) navigation.navigate('Cart')"));
  expect((await checkCode(code)).findings).toMatchObject([
    { severity: 'warning', guard: 'api.cart.size > 0' },
  ]);
});

const withOffer = (feed) => `${screen('Offer', "navigation.navigate('Cart')")}
  ${feed}
  ${nested('News', 'Stack', 'Feed Offer')} ${nested('Shop', 'Stack', 'Items: Cart:')}
  ${root('Tabs', 'News Shop')}`;

test('so does a guard on the way to it', async () => {
  const code = withOffer(screen('Feed', "if (api.hasOffer()) navigation.navigate('Offer')"));
  expect((await checkCode(code)).findings).toMatchObject([
    { severity: 'warning', guard: 'api.hasOffer()' },
  ]);
});

test('a longer path with no guard makes it an error again', async () => {
  const code = `${screen('Offer', "navigation.navigate('Cart')")}
    const Feed = ({ navigation }) => <>
      {api.hasOffer() && <Button title="Offer" onPress={() => navigation.navigate('Offer')} />}
      <Button title="All" onPress={() => navigation.navigate('All')} />
    </>;
    ${screen('All', "navigation.navigate('Offer')")}
    ${nested('News', 'Stack', 'Feed All Offer')} ${nested('Shop', 'Stack', 'Items: Cart:')}
    ${root('Tabs', 'News Shop')}`;
  const { findings } = await checkCode(code);
  expect(findings).toMatchObject([{ severity: 'error', steps: [{}, { screen: 'All' }, {}, {}] }]);
});

test('on a screen that nothing is seen to open, it is a warning with no steps', async () => {
  expect((await checkCode(withOffer('const Feed = Blank;'))).findings).toMatchObject([
    { severity: 'warning', guard: 'something opens Offer', steps: [] },
  ]);
});

test('a call that several screens share is one finding', async () => {
  const code = `${screen('Feed', "navigation.navigate('Cart')")}
    ${nested('Shop', 'Stack', 'Items: Cart:')} ${root('Tabs', 'Feed Saved:Feed Shop')}`;
  expect((await checkCode(code)).findings).toMatchObject([{ screens: ['Feed', 'Saved'] }]);
});

test('a method that the navigator lacks is an error', async () => {
  const code = `${screen('Feed', 'navigation.openDrawer()')} ${root('Stack', 'Feed')}`;
  expect(await verdictOf(code)).toEqual(['1 error unhandled-call']);
});

test('a shared back button may be on a first screen too', async () => {
  const code = `const Back = () => { const navigation = useNavigation(); return <Button title="Back" onPress={() => navigation.goBack()} />; };
    const Feed = ({ navigation }) => <><Back /><Button title="Post" onPress={() => navigation.navigate('Post')} /></>;
    ${root('Stack', 'Feed Post:Back')}`;
  expect(await verdictOf(code)).toEqual([]);
});

test('a call from outside the screens is not blamed for the states in which it fails', async () => {
  const code = `const ref = createNavigationContainerRef(); api.onPush(() => ref.navigate('Cart'));
    ${nested('Shop', 'Stack', 'Items: Cart:')} ${root('Tabs', 'Feed: Shop', 'ref={ref}')}`;
  expect(await verdictOf(code)).toEqual([]);
});

const signIn = (call, shared = '') => `${screen('Gate', call)}
  export default function App() {
    const { user } = api.useSession();
    return <NavigationContainer><Stack.Navigator>
      {user ? <Stack.Screen name="Account" component={Blank} /> : <Stack.Screen name="Intro" component={${shared ? 'Blank' : 'Gate'}} />}
      ${shared}
    </Stack.Navigator></NavigationContainer>;
  }`;

test.each([
  ["navigation.navigate('Account')", 'error'],
  ["await api.signIn(); navigation.navigate('Account')", 'warning'],
])('towards a screen that is never rendered with its own, %s is an %s', async (call, severity) => {
  expect(await verdictOf(signIn(call))).toEqual([`1 ${severity} unhandled-call`]);
});

test('a screen that only another value of a flag adds is reached from a launch with it', async () => {
  const code = `${screen('Beta', "navigation.navigate('Cart')")}
    ${screen('Feed', "navigation.navigate('Settings')")}
    ${nested('Shop', 'Stack', 'Items: Cart:')}
    function Settings() {
      const { isBeta } = api.useAccount();
      return <Tabs.Navigator><Tabs.Screen name="General" component={Blank} />
        {isBeta ? <Tabs.Screen name="Beta" component={Beta} /> : <><Tabs.Screen name="A" component={Blank} /><Tabs.Screen name="B" component={Blank} /></>}
      </Tabs.Navigator>;
    }
    ${root('Stack', 'Feed Settings Shop')}`;
  const { findings } = await checkCode(code);
  expect(findings).toMatchObject([{ severity: 'error' }]);
  expect(findings[0].steps[0].action).toBe('launch with isBeta = true');
});

test.each([
  ["api.isNew ? 'Intro' : 'Main'", ['1 error unhandled-call']],
  ['api.firstScreen', ['1 warning unhandled-call']],
])('with the initial route %s, a call on Intro gives %j', async (initial, verdict) => {
  const code = `${screen('Intro', "navigation.navigate('Feed')")} ${nested('Main', 'Tabs', 'Feed: Mail:')}
    export default () => ${navigator('Stack', 'Intro Main', `initialRouteName={${initial}}`)};`;
  expect(await verdictOf(code)).toEqual(verdict);
});

test('a target that a flag may remove, while the call stays, is a warning', async () => {
  const code = `${screen('Home', "navigation.navigate('Admin')")}
    export default function App() {
      const { isAdmin } = api.useSession();
      return <Stack.Navigator><Stack.Screen name="Home" component={Home} />{isAdmin && <Stack.Screen name="Admin" component={Blank} />}</Stack.Navigator>;
    }`;
  const { findings } = await checkCode(code);
  expect(findings).toMatchObject([{ severity: 'warning', guard: 'isAdmin is false' }]);
});

test('a method that is called only if it exists may be missing', async () => {
  const code = `${screen('Home', 'navigation.openDrawer?.()')} ${root('Stack', 'Home')}`;
  expect(await verdictOf(code)).toEqual([]);
});

test.each([
  ['', []],
  ["linking={{ prefixes: ['a://'], config: { screens: { Invite: 'in' } } }}", ['warning']],
])('on 6, an unread first screen may open the tabs that take a call: %s', async (props, found) => {
  const code = `${screen('Invite', "navigation.navigate('Beds')")} ${nested('Main', 'Tabs', 'Beds:')}
    ${root('Stack', 'Boot:api.Boot Main Invite', props)}`;
  const { ok, findings } = await checkCode(code, { version: 6 });
  expect([ok, findings.map(({ severity }) => severity)]).toEqual([true, found]);
});

test.each([
  ['screenOptions={{ lazy: true }}', ['1 error unhandled-call']],
  ['screenOptions={{ title: api.title }}', ['1 error unhandled-call']],
  ['screenOptions={{ lazy: api.isSlowPhone }}', ['1 warning unhandled-call']],
  ['screenOptions={api.tabOptions}', ['1 warning unhandled-call']],
  ['screenOptions={() => ({ ...api.tabOptions() })}', ['1 warning unhandled-call']],
  ['{...api.tabProps}', ['1 warning unhandled-call']],
  ['screenOptions={{ lazy: false }}', []],
])('on 6, with %s, a call into another tab gives %j', async (props, verdict) => {
  const code = `${screen('Diary', "navigation.navigate('Water')")} ${nested('Plot', 'Stack', 'Beds: Water:')}
    export default () => ${navigator('Tabs', 'Diary Plot', props)};`;
  expect(await verdictOf(code, { version: 6 })).toEqual(verdict);
});

test.each([
  ['const { layout: kind } = api.useSelector((state) => state.boot || {});', undefined],
  ['const kind = api.useSelector((all) => all?.boot.layout);', undefined],
  ['const { boot: { layout: kind } } = api.useSelector((state) => state);', undefined],
  ['const kind = api.useSelector((state) => state.boot.theme);', 'kind === 4'],
])('a value in the store is one flag under any name: %s', async (read, guard) => {
  const code = `
    const Shop = ({ navigation }) => { ${read} return kind === 4 && <Button onPress={() => navigation.navigate('Cart')} />; };
    export default () => {
      const layout = api.useSelector((state) => state.boot.layout);
      return <Stack.Navigator><Stack.Screen name="Shop" component={Shop} />
        {layout === 4 ? <Stack.Screen name="Cart" component={Blank} /> : <Stack.Screen name="Nest" component={Nest} />}</Stack.Navigator>;
    }; ${nested('Nest', 'Tabs', 'Cart:')}`;
  const { app, findings } = await checkCode(code);
  expect(allScreens(app)[0].buttons[0].steps[0].guard).toBe(guard);
  expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
});

test.each([
  ['layout === 2 && <Menu shown={layout === 1} />', []],
  ['layout === 2 && <Button onPress={() => layout === 1 && navigation.openDrawer()} />', []],
  ['layout === 1 && <Menu shown />', ['error']],
])('flags that contradict each other give no error: %s', async (element, severities) => {
  const code = `const useLayout = () => api.useSelector((state) => state.layout);
    const Menu = ({ shown }) => { const navigation = useNavigation(); return shown && <Button onPress={() => navigation.openDrawer()} />; };
    const Shop = ({ navigation }) => { const layout = useLayout(); return ${element}; };
    export default () => {
      const layout = useLayout();
      return <Stack.Navigator><Stack.Screen name="Shop" component={Shop} />
        {layout === 1 && <Stack.Screen name="Cart" component={Blank} />}
        {layout === 2 && <Stack.Screen name="Map" component={Blank} />}</Stack.Navigator>;
    };`;
  const { findings } = await checkCode(code);
  expect(findings.map(({ severity }) => severity).filter((one) => one === 'error')).toEqual(
    severities,
  );
});

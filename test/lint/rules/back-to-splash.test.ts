import { expect, test } from 'vitest';
import { checkCode, navigator, nested, root, screen, verdictOf } from '../support.js';

const FOUND = ['1 warning back-to-splash'];

const acting = (name, code) =>
  `function ${name}({ navigation }) { useEffect(() => { ${code} }, []); return <View />; }`;

test.each([
  ["setTimeout(() => navigation.navigate('Beds'), 2000)", FOUND],
  ["api.load().then(() => navigation.push('Beds'))", FOUND],
  ["if (api.token) navigation.navigate('Beds')", FOUND],
  ["navigation.dispatch(CommonActions.navigate({ name: 'Beds' }))", FOUND],
  ["api.load().then(() => navigation.replace('Beds'))", []],
  ["navigation.reset({ index: 0, routes: [{ name: 'Beds' }] })", []],
])('a first screen with the effect %s gives %j', async (effect, verdict) => {
  expect(await verdictOf(`${acting('Gate', effect)} ${root('Stack', 'Gate Beds:')}`)).toEqual(
    verdict,
  );
});

test('a home screen that opens another on some days is left alone', async () => {
  const home = acting('Home', "if (api.hasNews) navigation.navigate('News')");
  expect(await verdictOf(`${home} ${root('Stack', 'Home News:')}`)).toEqual([]);
});

test('a splash that is one of several initial routes is found behind the first tab', async () => {
  const code = `${acting('Splash', "if (api.done) navigation.navigate('Main')")}
    ${nested('Main', 'Tabs', 'Profile: Feed:', 'initialRouteName="Feed"')}
    export default () => ${navigator('Stack', 'Main Splash', "initialRouteName={api.cold ? 'Splash' : 'Main'}")};`;
  const { findings } = await checkCode(code, { version: 6 });
  expect(
    findings.flatMap(({ steps }) => steps.map((step) => `${step.action}: ${step.screen}`)),
  ).toEqual([
    'launch on Splash: Splash',
    "Splash's useEffect runs: Feed",
    'go back: Profile',
    'go back: Splash',
  ]);
});

test.each([
  ["await api.signIn(); navigation.navigate('Orders')", FOUND],
  ["navigation.navigate('SignUp')", []],
])('a sign-in screen that calls %s gives %j', async (call, verdict) => {
  const code = `${screen('SignIn', call)} ${root('Stack', 'SignIn SignUp: Orders:')}`;
  expect(await verdictOf(code)).toEqual(verdict);
});

test('a call with several targets is one finding', async () => {
  const splash = acting('Splash', "navigation.navigate(api.token ? 'Beds' : 'Door')");
  expect(await verdictOf(`${splash} ${root('Stack', 'Splash Beds: Door:')}`)).toEqual(FOUND);
});

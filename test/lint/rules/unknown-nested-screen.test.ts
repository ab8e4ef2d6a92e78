import { expect, test } from 'vitest';
import { checkCode, nested, root, screen, verdictOf } from '../support.js';

const appWith = (call) => `${screen('Start', call)}
  ${nested('Mail', 'Stack', 'Inbox: Thread:')} ${nested('Main', 'Tabs', 'Mail Profile:')}
  ${root('Stack', 'Start Main Plain:')}`;

test('a screen that is one level further in gets the whole call as its fix', async () => {
  const { findings } = await checkCode(
    appWith("navigation.navigate('Main', { screen: 'Thread' })"),
  );
  expect(findings).toMatchObject([
    {
      rule: 'unknown-nested-screen',
      severity: 'error',
      fix: "Reach it with navigate('Main', { screen: 'Mail', params: { screen: 'Thread' } }).",
    },
  ]);
});

test.each([
  ["'Main', { screen: 'Mail', params: { screen: 'Thraed' } }", ['1 error unknown-nested-screen']],
  ["'Main', { screen: 'Inbox' }", ['1 warning unknown-nested-screen']],
  ["'Main', { screen: 'Mail', params: { screen: 'Thread' } }", []],
  ["'Plain', { screen: 'Anything' }", []],
])('navigate(%s) gives %j', async (args, verdict) => {
  expect(await verdictOf(appWith(`navigation.navigate(${args})`))).toEqual(verdict);
});

test('of two navigators of one name, the one that the call opens decides', async () => {
  const code = `${screen('Feed', "navigation.navigate('More', { screen: 'Orders' })")}
    ${nested('FeedMore', 'Stack', 'About:')} ${nested('ShopMore', 'Stack', 'About: Orders:')}
    ${nested('A', 'Stack', 'Feed More:FeedMore')} ${nested('B', 'Stack', 'Shop: More:ShopMore')}
    ${root('Tabs', 'A B')}`;
  expect(await verdictOf(code)).toEqual(['1 error unknown-nested-screen']);
});

test('a wrapper that nests its argument under a guard is one warning', async () => {
  const code = `const go = (navigation, screen) => api.isInTabs() ? navigation.navigate('Main', { screen }) : navigation.navigate(screen);
    const Home = ({ navigation }) => ['Help', 'About'].map((to) => <Button title={to} onPress={() => go(navigation, to)} />);
    ${nested('Main', 'Tabs', 'Feed:')} ${root('Stack', 'Home Main Help: About:')}`;
  const { findings } = await checkCode(code);
  expect(findings).toMatchObject([{ severity: 'warning', guard: 'api.isInTabs()' }]);
});

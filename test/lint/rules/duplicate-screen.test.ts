import { expect, test } from 'vitest';
import { nested, root, screen, verdictOf } from '../support.js';

const FOUND = ['1 warning duplicate-screen'];

const flow = (call) => `${screen('Pay', call)}
  ${screen('Shop', "navigation.navigate('Cart')")}
  ${screen('Cart', "navigation.navigate('Item', { id: api.item })")}
  ${screen('Item', "navigation.navigate('Pay')")}
  ${root('Stack', 'Shop Cart Item Pay')}`;

test.each([
  [7, "navigation.navigate('Shop', { paid: true })", FOUND],
  [7, "navigation.navigate('Cart')", FOUND],
  [6, "navigation.replace('Shop')", FOUND],
  [6, "navigation.navigate('Shop')", []],
  [7, "navigation.popTo('Shop')", []],
  [7, "navigation.navigate('Shop', undefined, { pop: true })", []],
  [7, "navigation.push('Cart')", []],
  [7, "navigation.navigate('Item', { id: api.related })", []],
])('on %i, %s gives %j', async (version, call, verdict) => {
  expect(await verdictOf(flow(call), { version })).toEqual(verdict);
});

test('a second set of tabs is reported', async () => {
  const code = `${screen('Compose', "navigation.navigate('Main', { screen: 'Sent' })")}
    ${screen('Inbox', "navigation.navigate('Compose')")}
    ${nested('Main', 'Tabs', 'Inbox Sent:')} ${root('Stack', 'Main Compose')}`;
  expect(await verdictOf(code)).toEqual(FOUND);
});

test('screens that link to each other, and can each be opened first, are left alone', async () => {
  const code = `${screen('Terms', "navigation.navigate('Privacy')")}
    ${screen('Privacy', "navigation.navigate('Terms')")}
    const About = ({ navigation }) => ['Terms', 'Privacy'].map((name) => <Button title={name} onPress={() => navigation.navigate(name)} />);
    ${root('Stack', 'About Terms Privacy')}`;
  expect(await verdictOf(code)).toEqual([]);
});

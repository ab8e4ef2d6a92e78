import { expect, test } from 'vitest';
import { nested, root, screen, verdictOf } from '../support.js';

test.each([
  ["navigation.navigate('Main')", ['1 warning navigate-to-parent']],
  ["navigation.navigate('Main', { screen: 'Profile' })", []],
  ["navigation.popToTop(); navigation.navigate('Main')", []],
])('from a screen inside Main, %s gives %j', async (call, verdict) => {
  const code = `${screen('Send', call)}
    ${screen('Balance', "navigation.navigate('Send')")}
    ${nested('Wallet', 'Stack', 'Balance Send')} ${nested('Main', 'Tabs', 'Wallet Profile:')}
    ${root('Stack', 'Main')}`;
  expect(await verdictOf(code)).toEqual(verdict);
});

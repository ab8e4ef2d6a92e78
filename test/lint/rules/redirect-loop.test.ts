import { expect, test } from 'vitest';
import { root, screen, verdictOf } from '../support.js';

const redirecting = (name, code) =>
  `function ${name}({ navigation }) { const user = api.useUser(); useEffect(() => { ${code}; }, [user]); return <View />; }`;

test.each([
  ["navigation.replace('B')", "navigation.replace('A')", ['1 error redirect-loop']],
  ["if (!user) navigation.replace('B')", "if (user) navigation.replace('A')", []],
  ["setTimeout(() => navigation.replace('B'), 900)", "navigation.replace('A')", []],
])('%s and %s give %j', async (first, second, verdict) => {
  const code = `${redirecting('A', first)}
    ${redirecting('B', second)}
    ${screen('Door', "navigation.navigate('B')")}
    ${root('Stack', 'Door A B')}`;
  expect(await verdictOf(code)).toEqual(verdict);
});

import { expect, test } from 'vitest';
import { root, screen, verdictOf } from '../support.js';

const FOUND = ['1 warning back-trap'];

test.each([
  ["useEffect(() => navigation.addListener('focus', () => navigation.push('End')), [])", FOUND],
  ["useFocusEffect(() => { setTimeout(() => navigation.navigate('End'), 300); })", FOUND],
  ["useFocusEffect(() => { navigation.replace('End'); })", []],
])('%s gives %j', async (hook, verdict) => {
  const code = `function Hop({ navigation }) { ${hook}; return <View />; }
    ${screen('Home', "navigation.navigate('Hop')")} ${root('Stack', 'Home Hop End:')}`;
  expect(await verdictOf(code)).toEqual(verdict);
});

import { expect, test } from 'vitest';
import { shortIds } from '../../src/report/compare/short-ids.js';

const LOCKED = 'expo-router@4.0.17+native@7.0.14+core@7.3.1';

test.each([
  ['expo-55', 'expo-router@4.0.17'],
  ['expo-router@4.0.17', LOCKED],
])('beside %s, a locked release is called %s', (to, from) => {
  expect(shortIds({ from: { id: LOCKED }, to: { id: to } })).toEqual({ from, to });
});

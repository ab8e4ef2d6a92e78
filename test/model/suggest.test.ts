import { expect, test } from 'vitest';
import { nearest } from '../../src/model/suggest.js';

test.each([
  ['Itme', 'Item'],
  ['Mpa', 'Map'],
  ['home', 'Home'],
  ['Setings', 'Settings'],
  ['Profile', undefined],
])('the nearest name to %s is %s', (word, name) => {
  expect(nearest(word, ['Home', 'Item', 'Map', 'Settings'])).toBe(name);
});

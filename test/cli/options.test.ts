import { expect, test } from 'vitest';
import { countParser, parseEngine, parseEngines, parseSeconds } from '../../src/cli/options.js';

test('engines come as a list, repeated, or as all', () => {
  expect(parseEngines('v7, 6.x,7.13.5', ['6'])).toEqual(['6', '7', '7.13.5']);
  expect(parseEngines('all')).toEqual(['1', '2', '3', '4', '5', '6', '7', '8']);
  expect(() => parseEngines(',')).toThrow('Name an engine');
  expect(() => parseEngines('7.10')).toThrow('7.10.0');
  expect(() => parseEngine('6,7')).toThrow('single engine');
});

test('a count is a whole number in range', () => {
  expect(['5', '100,000', '1_000'].map((text) => countParser()(text))).toEqual([5, 100_000, 1000]);
  for (const text of ['0', '', '1.5', '1,5', 'ten']) {
    expect(() => countParser()(text)).toThrow('of 1 or more');
  }
  expect(() => countParser(1, 8)('9')).toThrow('from 1 to 8');
});

test('a time is read into seconds', () => {
  expect(['500ms', '30s', '1.5m', '1h', '4'].map(parseSeconds)).toEqual([0.5, 30, 90, 3600, 4]);
  for (const text of ['0s', '-1', 'soon', '3d']) expect(() => parseSeconds(text)).toThrow('30s');
});

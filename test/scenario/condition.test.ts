import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holds } from '../../src/model/condition.js';
import { InputError } from '../../src/model/problem.js';
import { parseCondition, printCondition } from '../../src/scenario/condition.js';
import { condition, name } from './arbitraries.js';

const FLAGS = { on: true, off: false, role: 'admin', other: 'admin', n: 2, 'signed in': true };

test.each([
  ['on or on and off', true],
  ['(on or on) and off', false],
  ['not off and off', false],
  ['not n == 3', true],
  ['n == "2"', false],
  ['role == admin and role != \'guest\' and "admin" == role', true],
  ['role == other', true],
  ['signed in and not(off)', true],
  ['off == false', true],
])('%s is %s', (text, value) => {
  expect(holds(parseCondition(text, FLAGS), FLAGS)).toBe(value);
});

test.each([
  ['', /ends where/],
  ['a and', /ends where/],
  ['(a', /"\)"/],
  ['a)', /has "\)"/],
  ['a || b', /Write "or"/],
  ['a = 1', /Write "=="/],
  ['a > 1', /has ">"/],
  ['a == "b', /never closed/],
  ['process.exit(1)', /has "\("/],
  ['('.repeat(201), /nested deeper/],
])('%j is refused', (text, message) => {
  expect(() => parseCondition(text)).toThrow(message);
});

test('a printed condition parses as the same condition', () => {
  fc.assert(
    fc.property(condition(name), (made) => {
      expect(parseCondition(printCondition(made))).toEqual(made);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('any text is parsed or refused as bad input', () => {
  const piece = fc.constantFrom(
    'a',
    ' ',
    'not',
    'and',
    'or',
    '==',
    '!',
    '(',
    ')',
    '"',
    '`',
    '\\',
    '1',
  );
  fc.assert(
    fc.property(fc.string({ unit: piece }), (text) => {
      try {
        const parsed = parseCondition(text);
        expect(parseCondition(printCondition(parsed))).toEqual(parsed);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
    { seed: 1, numRuns: 1000 },
  );
});

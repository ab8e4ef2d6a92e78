import { expect, test } from 'vitest';
import { canonicalJson, jsonRoundTrip } from '../../src/model/params.js';
import { traceOf } from '../support/traces.js';

test('the canonical form ignores the order of keys at any depth, and keeps that of lists', () => {
  expect(canonicalJson({ b: [{ y: 1, x: 2 }, 0], a: null })).toBe(
    '{"a":null,"b":[{"x":2,"y":1},0]}',
  );
  expect(canonicalJson(JSON.parse('{"__proto__": 1}'))).toBe('{"__proto__":1}');
});

test('a round trip drops what JSON drops, and gives nothing for what it cannot save', () => {
  expect(jsonRoundTrip({ id: NaN, onSave() {} })).toEqual({ id: null });
  expect(jsonRoundTrip({ id: 1n })).toBeUndefined();
});

test.each(['4', '7'])(
  'debounce on %s drops a repeat whose params are in another order',
  async (engine) => {
    const app = '{ type: stack, debounce: 500, screens: [Home, Post] }';
    const push = (params) => `push: { name: Post, params: { ${params} } }`;
    const steps = `[${['a: 1, b: 2', 'b: 2, a: 1', 'a: 2, b: 1'].map(push)}]`;
    const { frames } = await traceOf(app, steps, { engine });
    expect(frames.slice(1).map(({ outcome }) => outcome)).toEqual([
      'handled',
      'debounced',
      'handled',
    ]);
  },
);

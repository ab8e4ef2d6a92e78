import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseShape, printShape, sameShape } from '../../src/model/shape.js';
import { name } from '../scenario/arbitraries.js';

const tree = (type, index, routes, open = false) => ({ type, index, routes, open });
const route = (label, state) => ({ key: label, name: label, state });

test('a shape shows stacks, tabs, nesting, an open drawer and awkward names', () => {
  const feed = tree('stack', 1, [route('Feed'), route('My post')]);
  const main = tree('drawer', 0, [route('Tab', feed), route('A > B')], true);
  expect(printShape(tree('stack', 1, [route('Main', main), route('Share'), route('Later')]))).toBe(
    'Main(Tab*(Feed > My post) | "A > B" +open) > Share',
  );
  expect(printShape(undefined)).toBe('()');
});

test.each([
  ['A>B', ' A  >  B ', true],
  ['A * ( B )|C+open', 'A*(B) | C +open', true],
  ['"A" > B', 'A > B', true],
  ['( )', '()', true],
  ['My page', 'Mypage', false],
  ['"A > B"', 'A > B', false],
  ['A*', 'A', false],
  ['A* | B', 'A | B*', false],
  ['A*', 'A* +open', false],
  ['A(', 'B(', false],
])('%j and %j are the same: %s', (a, b, same) => {
  expect(sameShape(a, b)).toBe(same);
});

test.each([
  ['', /empty/],
  ['A >', /ends where/],
  ['A(B', /never closed/],
  ['A)', /"\)" in the wrong place/],
  ['A(B)* | C', /"\*" in the wrong place/],
  ['A* | B*', /two "\*"/],
  ['A > B | C*', /mixes/],
  ['"A', /quote/],
  ['A('.repeat(201), /nested/],
])('%j is refused', (text, message) => {
  expect(parseShape(text).message).toMatch(message);
});

const { anyTree } = fc.letrec((tie) => ({
  anyTree: fc
    .tuple(
      fc.constantFrom('stack', 'tabs', 'drawer'),
      fc.array(
        fc.tuple(name, fc.option(tie('anyTree'), { maxDepth: 3, freq: 2, nil: undefined })),
        { minLength: 1, maxLength: 3 },
      ),
      fc.nat(),
      fc.boolean(),
    )
    .map(([type, routes, index, open]) =>
      tree(
        type,
        type === 'stack' ? routes.length - 1 : index % routes.length,
        routes.map((pair) => route(...pair)),
        type === 'drawer' && open,
      ),
    ),
}));

const shapeOf = ({ type, index, routes, open }) => ({
  routes: routes.map((one) => ({ name: one.name, nested: one.state && shapeOf(one.state) })),
  focused: type === 'stack' ? undefined : index,
  open,
});

test('a printed shape parses back to its tree', () => {
  fc.assert(
    fc.property(anyTree, (made) => {
      expect(parseShape(printShape(made)).shape).toEqual(shapeOf(made));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('any text gives a shape or a message', () => {
  const piece = fc.constantFrom(...'A >|*()"\\+', '+open');
  fc.assert(
    fc.property(fc.string({ unit: piece }), (text) => {
      expect(Object.keys(parseShape(text))[0]).toMatch(/^(shape|message)$/);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

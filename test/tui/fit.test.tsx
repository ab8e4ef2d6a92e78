import fc from 'fast-check';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { HOSTILE_SCENARIO } from '../support/hostile.js';
import { KEY, playText } from './support.js';

const range = (length, make) => Array.from({ length }, (_, at) => make(at));

const WIDE_NAMES = `flags: { 已登录: true }
type: drawer
screens:
  主页:
    type: tabs
    screens:
      首页标签:
        type: stack
        screens:
          商品列表: { buttons: { 查看名字非常非常长的商品详情: { push: { name: 商品详情页面的标题很长很长很长, params: { 名称: 台灯🛒 } } } } }
          商品详情页面的标题很长很长很长: { options: { presentation: modal } }
      购物车:
  设置:
`;
const LARGE = JSON.stringify({
  type: 'tabs',
  screens: Object.fromEntries(
    range(20, (tab) => [
      `Area${tab}`,
      { type: 'stack', screens: range(19, (at) => `S${tab}x${at}`) },
    ]),
  ),
});
const DEEP = JSON.stringify({
  app: { type: 'stack', screens: ['Home', 'Post'] },
  steps: [{ push: 'Post', times: 100 }],
});
const nested = (depth) => ({
  type: ['stack', 'tabs', 'drawer'][depth % 3],
  screens: { [`Level${depth}`]: depth < 30 ? nested(depth + 1) : null, [`Other${depth}`]: null },
});

function expectToFill(screen, columns, rows) {
  const lines = screen.split('\n');
  expect(lines).toHaveLength(rows);
  expect(screen.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  for (const line of lines.slice(1, -1)) {
    expect([stringWidth(line), line.at(-1)], screen).toEqual([
      columns,
      expect.stringMatching(/[│╮╯┤]/),
    ]);
  }
  for (const line of [lines[0], lines.at(-1)])
    expect(stringWidth(line)).toBeLessThanOrEqual(columns);
}

const INPUTS = [
  KEY.enter,
  KEY.enter,
  KEY.down,
  KEY.up,
  KEY.right,
  KEY.end,
  KEY.escape,
  ...'dbu1tn?f]',
  'c6',
  '/push\r',
];
const SIZE = fc.oneof(
  fc.constantFrom([80, 24], [50, 16], [120, 16]),
  fc.tuple(fc.integer({ min: 50, max: 140 }), fc.integer({ min: 16, max: 36 })),
);

test.each([
  ['Chinese names', WIDE_NAMES],
  ['names full of control characters', HOSTILE_SCENARIO],
  ['400 screens', LARGE],
  ['a stack 100 deep', DEEP],
  ['navigators nested 30 deep', JSON.stringify(nested(0))],
])('every pane keeps its edges with %s', async (name, text) => {
  const { press, resize } = await playText(text);
  const turn = fc.tuple(SIZE, fc.array(fc.constantFrom(...INPUTS), { minLength: 3, maxLength: 3 }));
  for (const [size, inputs] of fc.sample(turn, { seed: name.length, numRuns: 4 })) {
    expectToFill(await resize(...size), ...size);
    for (const input of inputs) expectToFill(await press(input), ...size);
  }
});

test('a deep stack shows its ends and the count between, and t shows all of it', async () => {
  const { press } = await playText(DEEP);
  expect(await press(KEY.right)).toMatch(/99 more[^]*○ Home[^]*… 9\d more[^]*● Post \(new\)/);
  expect(await press('t', KEY.end)).toMatch(/● Post[^]*of 1\d\d/);
  expect(await press(KEY.escape, ':popToTop\r')).toContain('✗ 100 copies of Post (removed)');
});

test('the focus stays in sight in a large app and in a deeply nested one', async () => {
  expect(await (await playText(LARGE)).press('/13x7\r')).toMatch(/● S13x7[^]*\[Area13\] +14\/20/);
  expect((await playText(JSON.stringify(nested(0)))).screen()).toContain('● Level30');
});

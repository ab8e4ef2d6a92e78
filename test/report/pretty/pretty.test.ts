import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { Chalk } from 'chalk';
import fc from 'fast-check';
import stringWidth from 'string-width';
import { describe, expect, test } from 'vitest';
import * as pretty from '../../../src/report/pretty/index.js';
import { wrap } from '../../../src/report/pretty/text.js';
import { runReport } from '../../../src/report/run-report.js';
import { PLAIN } from '../../../src/report/terminal.js';
import { tempFolder } from '../../support/cli.js';
import { NESTED, STACK, traceOf } from '../../support/traces.js';

const onEngines = (engines, app, steps) =>
  Promise.all(engines.map((engine) => traceOf(app, steps, { engine })));

describe('a tree', () => {
  test('shows focus, params and what changed without colour', async () => {
    const steps = `[push: { name: Post, params: { id: 1 } }, push: Post,
      batch: [goBack, { setParams: { id: "1" }, from: Feed }, { navigate: Promo }]]`;
    const { frames } = await traceOf(NESTED, steps);
    expect(pretty.renderTree(frames[3].state, { previous: frames[2].state }, PLAIN))
      .toMatchInlineSnapshot(`
        "root stack
        ├─ ○ Main tabs
        │  ├─ ○ FeedTab* stack
        │  │  ├─ ○ Feed { id: "1" } (had no params)
        │  │  ├─ ○ Post { id: 1 }
        │  │  └─ ✗ Post (removed)
        │  └─ ○ AccountTab
        └─ ● Promo (new)"
      `);
  });

  test('leaves out the middle of a deep stack', async () => {
    const { frames } = await traceOf(STACK, '[{ push: List, times: 40 }]', { simulate: true });
    expect(pretty.renderTree(frames[1].state, {}, PLAIN)).toMatchInlineSnapshot(`
      "root stack
      ├─ ○ Home
      ├─ ○ List
      ├─ ○ List
      │  … 35 more
      ├─ ○ List
      ├─ ○ List
      └─ ● List"
    `);
  });
});

describe('a scenario', () => {
  test('is printed once, with the steps at which engines differ', async () => {
    const steps = '[push: List, navigate: Home, push: Details, popToTop]';
    const traces = await onEngines(['4', '5', '6', '7'], STACK, steps);
    expect(pretty.renderTraces(traces, PLAIN)).toMatchInlineSnapshot(`
      "✓ test.yaml  on 4-7

            start           opened on Home
        ✓ 1 push: List      root pushed List
        ✓ 2 navigate: Home
              on 4-6  root went back to Home and removed List
                      → Home
              on 7    root pushed another Home
                      → Home > List > Home
        ✓ 3 push: Details   root pushed Details
        ✓ 4 popToTop        root went back to Home (on 4-6); the engines agree again

        root stack
        ├─ ● Home (gained focus)
        └─ ✗ Details (removed)"
    `);
  });

  test('shows a difference in the params of a screen that is out of sight', async () => {
    const app =
      '{ type: stack, screens: { Home: {}, Tabs: { type: tabs, screens: [A, B] }, C: {} } }';
    const steps = `[navigate: { name: Tabs, params: { screen: A, params: { x: 1 } } }, jumpTo: B,
      batch: [navigate: { name: A, params: { y: 2 } }, navigate: C]]`;
    const text = pretty.renderTraces(await onEngines(['5', '6'], app, steps), PLAIN);
    expect(text).toMatch(/on 5 [^]*; A has { x: 1, y: 2 }\n +on 6 [^]*; A has { y: 2 }\n/);
    expect(text).toMatch(/On 5:[^]*A\* { x: 1, y: 2 }[^]*On 6:[^]*A\* { y: 2 }/);
  });

  test.each([
    ['{ engines: [6], path: /Nowhere }', 'path: /List'],
    ['{ engines: [6], events: [unmount Home] }', 'events: '],
  ])('says what sets apart two engines whose states are alike: %s', async (matcher, note) => {
    const traces = await onEngines(['6', '7'], STACK, `[{ push: List, expect: [${matcher}] }]`);
    const lines = pretty.renderTraces(traces, PLAIN).match(/→ .*/g);
    expect(lines).toEqual([expect.stringContaining(`→ Home > List; ${note}`), '→ Home > List']);
  });

  test('that fails shows the line, expected against actual, and why', async () => {
    const steps = '[{ push: List, expect: { shape: Home } }]';
    const folder = tempFolder({ 'a.yaml': `app: ${STACK}\nsteps: ${steps}\n` });
    const trace = await traceOf(STACK, steps, { file: join(folder, 'a.yaml') });
    expect(pretty.renderTrace(trace, PLAIN).replaceAll(folder, '.')).toMatchInlineSnapshot(`
      "✗ a.yaml  ./a.yaml · on 7

            start       opened on Home
        ✗ 1 push: List  root pushed List

        ./a.yaml:2:33: The state has another shape.
          2 │ steps: [{ push: List, expect: { shape: Home } }]
            │                                 ^^^^^
          expected  Home
          actual    Home > List
          why       root pushed List

        root stack
        ├─ ○ Home
        └─ ● List (new)"
    `);
  });

  test('that is long shows its ends, or everything when verbose', async () => {
    const steps = `[${'push: List, goBack, '.repeat(50)} navigate: Nowhere]`;
    const trace = await traceOf(STACK, steps, { simulate: true });
    expect(pretty.renderTrace(trace, PLAIN)).toMatch(/… 86 steps[^]*✗ 101 navigate: Nowhere/);
    expect(pretty.renderTraces([trace], PLAIN, { verbose: true }).match(/✓/g)).toHaveLength(100);
  });

  test.each([30, 40, 80])('fits %i columns, in colour and in any script', async (width) => {
    const app = '{ type: stack, screens: [首页, 一个名字非常非常非常长的商品详情页面, "🛒 Cart"] }';
    const steps = `[push: { name: 一个名字非常非常非常长的商品详情页面, params: { 名称: ${'台灯'.repeat(30)} } },
      push: 🛒 Cart, { navigate: 首页, expect: { shape: 首页 } }]`;
    const report = runReport(await onEngines(['6', '7'], app, steps));
    const coloured = report.pretty({ colour: new Chalk({ level: 1 }), width });
    expect(coloured).toContain('\x1b[31m');
    expect(stripVTControlCharacters(coloured)).toBe(report.pretty({ ...PLAIN, width }));
    expect(coloured.split('\n').filter((line) => stringWidth(line) > width)).toEqual([]);
  });

  test("spells out control characters in the user's text", async () => {
    const steps = '[push: { name: "B\\e[2J", params: { "\\e": "\\u202e" } }, navigate: "C\\e"]';
    const text = pretty.renderTrace(
      await traceOf('{ type: stack, screens: [A, "B\\e[2J"] }', steps),
      PLAIN,
    );
    expect(text).toContain('root pushed B\\u001b[2J');
    expect([...text].filter((sign) => '\x1b\u202e'.includes(sign))).toEqual([]);
  });
});

describe('a problem', () => {
  const at = { file: 'a.yaml', line: 12, column: 9 };

  test('has its caret under the word, after wide characters', () => {
    const problem = { message: 'No.', suggestion: 'Try this.', at, excerpt: '  首页: { tpye: x }' };
    expect(pretty.renderProblems([problem], PLAIN).split('\n')).toEqual([
      'a.yaml:12:9: error: No.',
      '  12 │   首页: { tpye: x }',
      '     │           ^^^^',
      '  Try this.',
    ]);
  });

  test('on a very long line shows only the part around it', () => {
    const excerpt = `${'a '.repeat(5000)}wrong ${'b '.repeat(5000)}`;
    const problem = { message: 'No.', at: { ...at, column: 10_001 }, excerpt };
    const [, line, caret] = pretty.renderProblems([problem], PLAIN).split('\n');
    expect(line.length).toBeLessThanOrEqual(202);
    expect(caret.indexOf('^^^^^')).toBe(line.indexOf('wrong'));
  });
});

test('wrapped and shortened text keeps to its width, and wrapping loses nothing', () => {
  const unit = fc.constantFrom('a', ' ', '首', 'e\u0301', '🛒', '👩‍💻', 'ｱ');
  const property = fc.property(
    fc.string({ unit }),
    fc.integer({ min: 2, max: 9 }),
    (text, width) => {
      expect(pretty.widthOf(text)).toBe(stringWidth(text));
      const lines = wrap(text, width);
      expect(lines.join('').replaceAll(' ', '')).toBe(text.replaceAll(' ', ''));
      for (const line of [...lines, pretty.truncate(text, width)]) {
        expect(stringWidth(line)).toBeLessThanOrEqual(width);
      }
    },
  );
  fc.assert(property, { seed: 1 });
});

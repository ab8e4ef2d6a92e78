import { expect, test } from 'vitest';
import { runReport } from '../../src/report/run-report.js';
import { openPage } from '../support/html-page.js';
import { NESTED, STACK, traceOf } from '../support/traces.js';

async function open(app, steps, engines = ['7']) {
  const traces = await Promise.all(engines.map((engine) => traceOf(app, steps, { engine })));
  const page = openPage(runReport(traces));
  return { ...page, showBeside: (engine) => page.click('.versions button', engine) };
}

test('the page opens on the failure, and the keys step through what each step changed', async () => {
  const steps = `[push: { name: List, params: { a: 1 } }, setParams: { a: 2 },
    { goBack: null, expect: { focused: List } }]`;
  const { texts, press } = await open(STACK, steps);
  expect(texts('output')).toEqual(['Step 3 of 3']);
  expect(texts('.problem')).toEqual([expect.stringContaining('The focus is on Home, not List.')]);
  expect(texts('.chip.removed')).toEqual(['− List']);
  await press('Home', 'ArrowRight');
  expect([texts('.card.added .params'), texts('.chip.added')]).toEqual([['a: 1'], ['+ List']]);
  await press('ArrowRight');
  expect([texts('.card.changed .params'), texts('.card.added')]).toEqual([['a: 2'], []]);
});

test('engines are marked where they diverge, even in a screen that is out of sight', async () => {
  const app = '{ type: stack, screens: { Tabs: { type: tabs, screens: [A, B] }, C: {} } }';
  const steps = `[jumpTo: { name: A, params: { x: 1 } }, jumpTo: B,
    batch: [navigate: { name: A, params: { y: 2 } }, navigate: C], goBack]`;
  const { texts, press, showBeside } = await open(app, steps, ['5', '6']);
  expect(texts('.badge.differs')).toEqual([]);
  await showBeside('6');
  await press('d');
  expect(texts('.frame h3')).toEqual(['Engine 5', 'Engine 6']);
  expect([texts('output'), texts('.badge.differs')]).toEqual([['Step 3 of 4'], ['diverges']]);
});

test('a navigator that only one engine has mounted is no divergence', async () => {
  const { texts, showBeside } = await open(NESTED, '[push: Post]', ['4', '7']);
  await showBeside('7');
  expect(new Set(texts('.shape')).size).toBe(2);
  expect(texts('.badge.differs')).toEqual([]);
});

test('markup and control characters in a name stay text', async () => {
  const { texts } = await open('{ type: stack, screens: ["<img src=x>\\e"] }', '[restart]');
  expect([texts('.card b'), texts('img')]).toEqual([['<img src=x>\\u001b'], []]);
});

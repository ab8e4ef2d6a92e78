import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { packagePath } from '../../src/system/package-root.js';
import { navsim, tempFolder } from '../support/cli.js';
import { HOSTILE_SCENARIO } from '../support/hostile.js';
import { findChromium } from './find-chromium.js';

const browser = await chromium.launch({ executablePath: findChromium() });
afterAll(() => browser.close());

const SHOP = `name: Shop
app:
  type: drawer
  screens:
    Main:
      type: tabs
      screens:
        FeedTab: { type: stack, screens: [Feed, Post] }
        Account:
    Settings:
steps:
  - navigate: { name: Post, params: { id: 7 } }
  - openDrawer
  - closeDrawer
  - navigate: Feed
  - tabPress: Account
    expect: { absent: [Post] }
`;

/** Runs a command and opens its report, which may ask for nothing else and log no error. */
async function open(command, files, pageOptions) {
  const cwd = tempFolder(files);
  const words = Array.isArray(command) ? command : command.split(' ');
  navsim([...words, '--reporter', 'html=report.html'], { cwd });
  const url = pathToFileURL(join(cwd, 'report.html')).href;
  const page = await browser.newPage(pageOptions);
  const troubles = [];
  for (const event of ['pageerror', 'console', 'dialog'])
    page.on(event, (what) => troubles.push(what));
  page.on('request', (request) => request.url().startsWith(url) || troubles.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(troubles).toEqual([]);
  });
  await page.goto(url);
  const texts = (selector) =>
    expect.poll(() => page.locator(selector).allTextContents(), { timeout: 10_000 });
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  return { page, texts, press };
}

test('the keyboard steps through a trace, drawn as cards, tabs and a drawer', async () => {
  const { texts, press } = await open('run shop.yaml', { 'shop.yaml': SHOP });
  await texts('output').toEqual(['Step 5 of 5']);
  await texts('.problem').toEqual([expect.stringContaining('Post')]);
  await press('Home', 'ArrowLeft', 'ArrowRight');
  await texts('.stack .card .title b').toEqual(['Feed', 'Post']);
  await texts('.card.added .params').toEqual(['id: 7']);
  await texts('.tabs .bar [aria-current=true]').toEqual(['FeedTab']);
  await press('ArrowRight');
  await texts('.open > .bar b').toEqual(['Main', 'Settings']);
  await texts('dt:text("Asked") + dd .chip').toEqual(['1. root took OPEN_DRAWER']);
  await press('f');
  await texts('output').toEqual(['Step 5 of 5']);
});

test('versions stand side by side, with the step marked where they diverge', async () => {
  const { page, texts, press } = await open('run shop.yaml --engine 4,6,7', { 'shop.yaml': SHOP });
  await texts('.frame h3').toEqual(['Engine 6', 'Engine 7']);
  await texts('li:has(.badge.differs) code').toEqual(['navigate: Feed']);
  await press('d');
  await texts('[aria-label="Engine 6"] .stack .title b').toEqual(['Feed']);
  await texts('[aria-label="Engine 7"] .stack .title b').toEqual(['Feed', 'Post', 'Feed']);
  await page.click('.versions button:has-text("4")');
  await page.click('.versions button:has-text("7")');
  await texts('.frame h3').toEqual(['Engine 4', 'Engine 6']);
  await texts('.badge.differs').toEqual([]);
});

test('a diff opens where the versions diverge', async () => {
  const { texts } = await open('diff shop.yaml --from 6 --to 7', { 'shop.yaml': SHOP });
  await texts('.frame h3').toEqual(['Engine 6', 'Engine 7']);
  await texts('.stepper [aria-current=true] code').toEqual(['navigate: Feed']);
});

test('a cell of the matrix opens its trace, and Escape returns to it', async () => {
  const { page, texts, press } = await open('conform --engine 6,7');
  await press('/');
  await page.keyboard.type('navigate-does-not');
  await texts('.note').toEqual(['6: the state is Home > List']);
  await page.focus('td a');
  await press('ArrowRight', 'Enter');
  await texts('.shape').toEqual(['Home > List', 'Home > List > Details > List']);
  await press('Escape');
  await texts('td a:focus').toEqual(['✓']);
});

test('hundreds of cases can be filtered and walked', async () => {
  const scenario = (n) =>
    `name: case ${n}\napp: { type: stack, screens: [A] }\nsteps: [${n % 100 ? 'restart' : 'goBack'}]\n`;
  const many = Array.from({ length: 300 }, (_, n) => scenario(n)).join('---\n');
  const { page, texts, press } = await open('run many.yaml', { 'many.yaml': many });
  await page.click('.toggle:has-text("3 failed")');
  await press('j', 'j', 'j', 'k');
  await texts('.entry h2').toEqual([expect.stringContaining('case 100 ')]);
  expect(await page.locator('.cases a').count()).toBe(3);
});

test('a deep stack folds, and fits a narrow window', async () => {
  const deep = `app: { type: stack, screens: [Home, Item] }\nsteps:\n${'  - push: Item\n'.repeat(600)}`;
  const viewport = { width: 360, height: 640 };
  const { page, texts, press } = await open('run deep.yaml', { 'deep.yaml': deep }, { viewport });
  await press('End', '[');
  await texts('.card.top .key').toEqual(['Item-590']);
  await page.click('text=585 more screens');
  await texts('.card').toHaveLength(591);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
});

test('the theme follows the system, and can be switched', async () => {
  const { page, press } = await open(
    'run shop.yaml',
    { 'shop.yaml': SHOP },
    { colorScheme: 'dark' },
  );
  const red = async () =>
    Number(/\d+/.exec(await page.evaluate('getComputedStyle(document.body).backgroundColor')));
  expect(await red()).toBeLessThan(50);
  await press('t');
  expect(await red()).toBeGreaterThan(200);
});

test('hostile names and params stay text', async () => {
  const { page, texts } = await open('run a.json', { 'a.json': HOSTILE_SCENARIO });
  const spelt = expect.stringMatching(
    /<\/script><img src=x.*`a`%0A\\n::error.*\\u001b.*\\u202eend/,
  );
  await texts('.entry h2').toEqual([spelt]);
  await texts('.card.top .title b').toEqual([spelt]);
  await texts('.params li').toEqual([spelt]);
  expect(await page.locator('img').count()).toBe(0);
});

test('a finding leads to its steps on the map, each with its source line and state', async () => {
  const { page, texts, press } = await open(['check', packagePath('fixtures', 'import', 'shop')]);
  await page.getByRole('link', { name: 'Enough of the app' }).click();
  await texts('.node.visited').toEqual([]);
  await page.locator('.node.failed').click();
  await page.locator('aside').getByRole('link', { name: 'unhandled-call' }).click();
  await texts('.node.visited .text').toEqual(['Home', 'Cart', 'Address', 'Payment', 'Receipt']);
  await texts('.source code').toEqual([expect.stringContaining('"Track order"')]);
  await press('ArrowLeft', 'ArrowLeft');
  await texts('.node.current .text').toEqual(['Payment']);
  await texts('.source code').toEqual([expect.stringContaining("navigate('Payment')")]);
  await texts('.frame .title b').toEqual(['Main', 'CartTab', 'Cart', 'Address', 'Payment']);
  await texts('.node.unreached .text').toEqual(['GiftCards']);
});

test('the map is searched, folded and zoomed by keyboard', async () => {
  const { page, texts, press } = await open(['check', packagePath('fixtures', 'import', 'shop')]);
  await press('c');
  await texts('.node .text').toEqual(['root', 'Main', 'Help']);
  await press('s', ...'size', 'Enter', 'Escape');
  await texts('.node.match.selected').toEqual(['SizeGuide']);
  await page.locator('.node.selected').focus();
  await press('ArrowDown', 'Enter');
  await texts('.node:focus[aria-expanded=false] .text').toEqual(['CartTab']);
  const width = async () => (await page.locator('.node:focus').boundingBox()).width;
  const before = await width();
  await press('+');
  await expect.poll(width).toBeCloseTo(before * 1.3, 0);
});

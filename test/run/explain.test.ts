import { describe, expect, test } from 'vitest';
import { NESTED, STACK, traceOf } from '../support/traces.js';

const DRAWER = '{ type: drawer, screens: [Home, Settings] }';
const GUARDED = '{ type: stack, screens: { Home: {}, Edit: { preventRemove: true } } }';
const AUTH = `{ flags: { in: false }, type: stack, screens: {
    SignIn: { if: not in }, Main: { if: in, type: tabs, screens: [Feed, Account] },
    Lounge: { if: in } } }`;

async function lastFrame(app, steps, engine) {
  return (await traceOf(app, `[${steps}]`, { engine, keepGoing: true })).frames.at(-1);
}

// prettier-ignore
const CASES = [
  ['2 4', NESTED, 'navigate: Promo', 'FeedTab, AccountTab and Main have no Promo, root pushed it'],
  ['5 7 8', NESTED, 'navigate: Promo', 'FeedTab has no Promo, Main has no Promo, root pushed it'],
  ['1 4 5 8', STACK, 'push: List, push: List', 'root pushed another List'],
  ['1 4 5 8', STACK, 'push: List, goBack', 'root went back to Home'],
  ['2 4 5 6', STACK, 'push: List, push: Details, navigate: Home', 'root went back to Home and removed List and Details'],
  ['1 4 7', STACK, 'push: List, push: List, popToTop', 'root went back to Home and removed 2 copies of List'],
  ['1 4 5 8', STACK, 'replace: List', 'root replaced Home with List'],
  ['1 4 5 8', STACK, 'setParams: { a: 1 }', 'root changed the params of Home'],
  ['2 4 5 8', STACK, 'reset: { index: 1, routes: [{ name: List }, { name: Details }] }', 'root reset to List > Details'],
  ['2 5 7', STACK, '{ navigate: List, times: 2 }', 'root pushed List; then root was already on List'],
  ['7', STACK, '{ push: List, times: 9 }', 'root pushed List; then root pushed another List (8 times)'],
  ['7', STACK, 'batch: [{ push: List }, { push: Details }]', 'root pushed List; then root pushed Details'],
  ['4', STACK, 'push: List, push: Details, { goBack: , times: 2 }', 'root went back to List; then root has no route with the key Details-1'],
  ['7 8', STACK, 'preload: List', 'root preloaded List'],
  ['7', STACK, 'hardwareBack', 'there is nowhere to go back to, so the app exits'],
  ['7', STACK, 'push: List, restart', 'started again from the saved state, on List'],
  ['7', STACK, 'expect: { focused: Home, params: {} }', 'checked focused and params'],
  ['7', '{ debounce: 9, type: stack, screens: [A, B] }', '{ push: B, times: 2 }', 'root pushed B; then debounce dropped it as a repeat'],
  ['1', DRAWER, 'navigate: DrawerOpen', 'root opened the drawer'],
  ['3', '{ type: drawer, screens: { A: {}, B: { type: stack, screens: [C, D] } } }', 'openDrawer, navigate: D', 'B pushed D; then root closed the drawer, root switched to B'],
  ['2 3 4 5 6 7 8', DRAWER, 'openDrawer', 'root opened the drawer'],
  ['3 4 5 6 8', DRAWER, 'openDrawer, hardwareBack', 'root closed the drawer'],
  ['6 8', '{ type: drawer, defaultStatus: open, screens: [A] }', 'closeDrawer', 'root closed the drawer'],
  ['5 8', GUARDED, 'push: Edit, goBack', 'root took it, but Edit blocked its removal'],
  ['5 8', AUTH, 'set: { in: true }', 'root replaced SignIn with Main, showing Feed'],
  ['5 7', NESTED, 'navigate: AccountTab', 'FeedTab has no AccountTab, Main switched to it, showing Account'],
  ['7', NESTED, 'navigate: Nowhere', 'FeedTab, Main and root have no Nowhere'],
  ['6', NESTED, 'navigate: Promo, navigate: Post', 'root has no Post, Main has no Post, FeedTab pushed it, root removed Promo'],
  ['7', NESTED, 'navigate: { name: FeedTab, params: { screen: Post } }', 'FeedTab has no FeedTab, Main changed the params of FeedTab; then FeedTab pushed Post'],
  ['6', NESTED, 'tabPress: AccountTab, tabPress: FeedTab, restart', 'started again from the saved state; AccountTab is not mounted now'],
];

describe('an explanation', () => {
  const runs = CASES.flatMap(([engines, app, steps, told]) =>
    engines.split(' ').map((engine) => ({ engine, app, steps, told })),
  );
  test.each(runs)('on $engine, of $steps', async ({ engine, app, steps, told }) => {
    expect((await lastFrame(app, steps, engine)).explanation).toBe(told);
  });

  test('comes with the navigators that were asked', async () => {
    expect((await lastFrame(NESTED, 'navigate: Promo', '7')).asked).toEqual([
      { navigator: 'FeedTab', key: 'FeedTab-1', action: 'NAVIGATE', took: false },
      { navigator: 'Main', key: 'Main-1', action: 'NAVIGATE', took: false },
      { navigator: 'root', action: 'NAVIGATE', took: true },
    ]);
  });
});

describe('the advice for an unhandled name', () => {
  // prettier-ignore
  test.each([
    [NESTED, 'navigate: Setings', 'Did you mean "Settings"?'],
    [NESTED, 'navigate: Zebra', 'The app has no screen named "Zebra".'],
    [STACK, 'reset: { routes: [{ name: Lisst }] }', 'Did you mean "List"?'],
    [STACK, 'dispatch: { type: PUSH, payload: { name: list } }', 'Did you mean "List"?'],
    [AUTH, 'navigate: Lounge', 'Lounge is not rendered while in is false.'],
    [AUTH, 'navigate: Feed', 'Feed is in Main, which is not rendered while in is false.'],
    [AUTH, 'batch: [{ set: { in: true } }, { navigate: Lounge }]', 'Lounge is declared only after the next render. Go there in a later step.'],
    [NESTED, 'push: AccountTab', 'AccountTab is in Main, and a tab navigator has no push. Use navigate.'],
  ])('case %#', async (app, step, suggestion) => {
    expect((await lastFrame(app, step, '7')).failures[0].suggestion).toBe(suggestion);
  });

  test.each(['', 'navigate: Promo, '])('gives a way that works, after "%s"', async (before) => {
    const call = 'navigate: { name: Settings, params: { id: 1 } }';
    const { failures } = await lastFrame(NESTED, before + call, '7');
    const [home, way] = failures[0].suggestion.split('. Reach it with ');
    expect(home).toBe('Settings is in AccountTab');
    const check = 'expect: { focused: Settings, params: { id: 1 } }';
    expect((await lastFrame(NESTED, `${before}{ ${way}, ${check} }`, '7')).failures).toEqual([]);
  });
});

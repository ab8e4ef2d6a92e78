import { expect, test } from 'vitest';
import { stepped } from './support.js';

const STACK = '{ type: stack, screens: [A, B, C] }';
const TABS = '{ type: tabs, screens: [A, B, C] }';
const NESTED = '{ type: stack, screens: { Main: { type: stack, screens: [A, B] }, Modal: } }';
const TAB_STACKS =
  '{ type: tabs, screens: { One: { type: stack, screens: [A, B] }, Two: { type: stack, screens: [C, D] } } }';
const DRAWER = '{ type: drawer, screens: { Main: { type: stack, screens: [A, B] }, Help: } }';
const WITH_ID = '{ type: stack, screens: { A: , B: { getId: id }, C: } }';

// prettier-ignore
test.each([
  ['navigate-no-longer-goes-back', 6, 7, STACK, '[navigate: B, navigate: A]',
    "Write navigate('A', undefined, { pop: true }). popTo works too, if the screen is always in the stack."],
  ['navigate-no-longer-goes-back', 7, 6, STACK, '[navigate: B, navigate: A]', "Write push('A')."],
  ['navigate-no-longer-goes-back', 6, 8, NESTED, '[navigate: B, navigate: Modal, navigate: { name: Main, params: { screen: A } }]',
    "Write navigate('Main', { screen: 'A', pop: true }, { pop: true }). popTo works too, if the screen is always in the stack."],
  ['navigate-into-child', 6, 7, TAB_STACKS, '[tabPress: Two, navigate: B]',
    "Write navigate('One', { screen: 'B' }). Or set the container's deprecated navigationInChildEnabled."],
  ['navigate-into-child', 6, 8, TAB_STACKS, '[tabPress: Two, navigate: B]', "Write navigate('One', { screen: 'B' })."],
  ['action-into-child', 6, 7, TAB_STACKS, '[tabPress: Two, navigate: D, tabPress: One, goBack]',
    "Set the container's deprecated navigationInChildEnabled."],
  ['navigate-into-unmounted', 4, 5, TAB_STACKS, '[navigate: D]', "Write navigate('Two', { screen: 'D', initial: false })."],
  ['params-not-merged', 5, 6, STACK, '[navigate: { name: B, params: { a: 1 } }, navigate: { name: B, params: { b: 2 } }]',
    "Write navigate({ name: 'B', params, merge: true })."],
  ['back-behavior', 5, 6, TABS, '[tabPress: B, tabPress: C, hardwareBack]', 'Set backBehavior="history" on the root navigator.'],
  ['back-behavior', 4, 5, TABS, '[tabPress: B, tabPress: C, hardwareBack]', 'Set backBehavior="initialRoute" on the root navigator.'],
  ['get-id', 6, 7, WITH_ID, '[navigate: { name: B, params: { id: 1 } }, navigate: C, navigate: { name: B, params: { id: 1 } }]',
    "Write navigate('B', params, { pop: true }). popTo works too, if the screen is always in the stack."],
  ['navigate-by-key', 6, 7, STACK, '[navigate: { name: B, key: b }, navigate: C, navigate: { name: B, key: b }]',
    "Write navigate('B', undefined, { pop: true }). popTo works too, if the screen is always in the stack."],
  ['navigate-goes-back', 1, 2, STACK, '[navigate: B, navigate: A]', "Write push('A')."],
  ['unmount-on-blur', 6, 7, TAB_STACKS.replace('One: {', 'One: { options: { unmountOnBlur: true },'), '[navigate: B, tabPress: Two]',
    'Replace unmountOnBlur with popToTopOnBlur.'],
  ['pop-to-top-on-blur', 6, 7, TAB_STACKS.replace('One: {', 'One: { options: { popToTopOnBlur: true },'), '[navigate: B, tabPress: Two]', undefined],
  ['navigate-no-longer-goes-back', 6, 7, STACK.replace('{', '{ buttons: { Go: { navigate: A, source: "a.ts:1" } },'), '[navigate: B, tap: Go]',
    "Write navigate('A', undefined, { pop: true }). If the line calls a wrapper, make that pass the options on."],
  ['missing-method', 7, 6, STACK, '[navigate: B, popTo: A]', "Write navigate('A')."],
  ['go-back-by-key', 4, 5, NESTED.replace('Main', 'Home: , Main'), '[navigate: Main, goBack]', undefined],
  ['nested-params', 4, 5, TAB_STACKS, '[navigate: { name: Two, params: { screen: D } }]', undefined],
  ['params-not-passed-down', 4, 5, NESTED.replace('Main', 'Home: , Main'), '[navigate: { name: Main, params: { id: 1 } }]',
    "Write navigate('Main', { ...params, screen: 'A', params })."],
  ['navigate-goes-back', 1, 2, STACK, '[{ navigate: B, times: 2 }]', undefined],
  ['drawer-stays-open', 6, 7, DRAWER, '[openDrawer, navigate: Main]', undefined],
  ['drawer-default-status', 5, 6, DRAWER.replace('{', '{ defaultStatus: open,'), '[hardwareBack]', undefined],
  ['nested-merge', 6, 7, TAB_STACKS, '[setParams: { a: 1 }, navigate: { name: One, params: { screen: A, merge: true, params: { b: 2 } } }]', undefined],
  ['item-press', 7, 8, TABS.replace('[A, B, C]', '{ A: , B: { options: { tabBarSelectionEnabled: false } } }'), '[tabPress: B]', undefined],
  ['screen-param-not-initial', 6, 7, '{ type: stack, screens: { Home: , Tabs: { type: tabs, backBehavior: initialRoute, screens: [A, B] } } }',
    '[navigate: { name: Tabs, params: { screen: B } }, hardwareBack]', undefined],
  ['navigate-by-key', 6, 7, STACK, '[navigate: { name: A, key: other }]', "Write push('A')."],
  ['navigate-into-child', 6, 7, TAB_STACKS, '[tabPress: Two, navigate: { name: B, merge: true }]',
    "Write navigate('One', { screen: 'B', merge: true }). Or set the container's deprecated navigationInChildEnabled."],
])('%s, from %i to %i', async (id, from, to, app, steps, advice) => {
  const { divergence, number, scenario } = await stepped(app, steps, from, to);
  expect([number, divergence.cause?.id, divergence.fix?.advice]).toEqual([scenario.steps.length, id, advice]);
});

test('the first call of a handler that differs is blamed, and every call that needs it is cured', async () => {
  const { divergence } = await stepped(
    '{ type: stack, screens: { A: , B: , C: , D: { buttons: { Go: [{ setParams: { a: 1 } }, { navigate: C, source: "D.tsx:2" }, { navigate: A }, { push: B }] } } } }',
    '[push: B, push: C, push: D, tap: Go]',
    6,
    7,
  );
  expect(divergence).toMatchObject({
    blamed: { call: { source: 'D.tsx:2' } },
    cause: { id: 'navigate-no-longer-goes-back' },
    fix: { steps: ['navigate: { name: C, pop: true }', 'navigate: { name: A, pop: true }'] },
  });
});

test('a fix that does not restore the old result is not suggested', async () => {
  // popToTopOnBlur leaves the params of the first screen, which unmountOnBlur forgets.
  const app = TAB_STACKS.replace('One: {', 'One: { options: { unmountOnBlur: true },');
  const { divergence } = await stepped(app, '[setParams: { page: 2 }, tabPress: Two]', 6, 7);
  expect([divergence.cause.id, divergence.fix]).toEqual(['unmount-on-blur', undefined]);
});

test.each([
  [4, 5],
  [1, 8],
  [3, 7],
])('keys and navigators that are not mounted are no difference from %i to %i', async (from, to) => {
  const steps = '[navigate: B, tabPress: Two, navigate: D, hardwareBack, tabPress: One]';
  const { status, traces } = await stepped(TAB_STACKS, steps, from, to);
  expect(traces.from.frames[0].shape).not.toBe(traces.to.frames[0].shape);
  expect(status).toBe('same');
});

test('steps are numbered as in the file, and expectations play no part', async () => {
  const steps =
    '[{ navigate: B, expect: { focused: C } }, { expect: { focused: A } }, navigate: A]';
  expect(await stepped(STACK, steps, 6, 7)).toMatchObject({ status: 'differs', number: 3 });
});

test('a caller that only one version has mounted is no missing method', async () => {
  const app = TAB_STACKS.replace('One: {', 'One: { options: { unmountOnBlur: true },');
  const { divergence } = await stepped(app, '[tabPress: Two, { push: B, from: A }]', 6, 7);
  expect([divergence.from.outcome, divergence.to.outcome]).toEqual(['unavailable', 'handled']);
  expect(divergence.cause.id).not.toBe('missing-method');
});

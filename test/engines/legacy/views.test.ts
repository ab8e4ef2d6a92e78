import { describe, expect, test } from 'vitest';
import { eventsOf, launch, LEGACY } from './support.js';

const STACK = 'app: { type: stack, screens: [Home, Details] }';
const DRAWER = 'app: { type: drawer, screens: [Home, Settings] }';
const TABS = `
app:
  type: tabs
  screens: { Feed: { type: stack, screens: [List, Post] }, Search: }`;

describe.each(LEGACY)('engine %s', (id) => {
  const [open, toggle] =
    id === '1'
      ? ['navigate: DrawerOpen', 'navigate: DrawerToggle']
      : ['openDrawer', 'toggleDrawer'];

  test('a push completes its transition, and moves the focus', async () => {
    const app = await launch(id, STACK);
    expect(eventsOf(app.session.launch)).toEqual(['mount Home', 'focus Home']);
    expect(eventsOf(app.step('push: Details'))).toEqual([
      'mount Details',
      'blur Home',
      'focus Details',
    ]);
    expect(app.session.rawState().isTransitioning).toBe(false);
  });

  test('a popped screen hears its blur, except in 4', async () => {
    const app = await launch(id, STACK);
    app.step('push: Details');
    const blur = id === '4' ? [] : ['blur Details'];
    expect(eventsOf(app.step('goBack'))).toEqual([...blur, 'unmount Details', 'focus Home']);
  });

  test('a restart unmounts, mounts and focuses again', async () => {
    const app = await launch(id, STACK);
    app.step('push: Details');
    expect(eventsOf(app.step('restart'))).toEqual([
      ...['unmount Home', 'unmount Details'],
      ...['mount Home', 'mount Details', 'focus Details'],
    ]);
  });

  test('tabs mount on first focus and stay, unless lazy is false', async () => {
    const app = await launch(id, TABS);
    expect(app.mounted()).toEqual(['Feed', 'List']);
    app.step('tabPress: Search');
    expect(app.mounted()).toEqual(['Feed', 'List', 'Search']);
    const eager = await launch(id, `${TABS}\n  screenOptions: { lazy: false }`);
    expect(eager.mounted()).toEqual(['Feed', 'List', 'Search']);
  });

  test('pressing the focused tab pops its stack, and pressing another does not', async () => {
    const app = await launch(id, TABS);
    for (const step of ['push: Post', 'tabPress: Search', 'tabPress: Feed']) app.step(step);
    expect(app.shape()).toBe('Feed*(List > Post) | Search');
    expect(app.step('{ tabPress: Feed, times: 1 }').outcome).toBe('handled');
    expect(app.shape()).toBe('Feed*(List) | Search');
    expect(app.step('tabPress: Feed').outcome).toBe('handled');
  });

  test('a switch mounts one screen at a time', async () => {
    const app = await launch(id, 'app: { type: switch, screens: [Login, Main] }');
    expect(eventsOf(app.step('navigate: Main'))).toEqual([
      'unmount Login',
      'mount Main',
      'focus Main',
    ]);
  });

  test('the drawer opens, toggles, and closes on back and on navigate', async () => {
    const app = await launch(id, DRAWER);
    const shapeAfter = (step) => app.step(step) && app.shape();
    expect(shapeAfter(open)).toBe('Home* | Settings +open');
    expect(shapeAfter(toggle)).toBe('Home* | Settings');
    expect(shapeAfter(toggle)).toBe('Home* | Settings +open');
    expect(shapeAfter('hardwareBack')).toBe('Home* | Settings');
    app.step(open);
    expect(shapeAfter('navigate: Settings')).toBe('Home | Settings*');
    expect(app.mounted()).toEqual(id < '3' ? ['Settings'] : ['Home', 'Settings']);
  });
});

test('on 1, openDrawer says how a drawer is opened there', async () => {
  const { outcome, calls } = (await launch('1', DRAWER)).step('openDrawer');
  expect(outcome).toBe('unavailable');
  expect(calls[0].detail).toContain('navigate: DrawerOpen');
});

test('on 1, a navigate to the focused tab blurs it until the next action', async () => {
  const app = await launch('1', 'app: { type: tabs, screens: [Feed, Search] }');
  expect(eventsOf(app.step('navigate: Feed'))).toEqual(['blur Feed']);
  expect(eventsOf(app.step('setParams: { a: 1 }'))).toEqual(['focus Feed']);
});

test.each([
  ['2', 'Home | Settings* +open'],
  ['3', 'Home | Settings*'],
])('on %s, opening the drawer and navigating in one handler gives %s', async (id, shape) => {
  const app = await launch(id, DRAWER);
  app.step('batch: [openDrawer, { navigate: Settings }]');
  expect(app.shape()).toBe(shape);
});

import { describe, expect, test } from 'vitest';
import { launch, LEGACY } from './support.js';

const NESTED = `
app:
  linking: { prefixes: ['demo://', 'https://example.com/', 'https://example.com/app/'] }
  type: stack
  screenOptions: { title: Demo, tint: red }
  screens:
    Home: { options: { title: Home }, initialParams: { page: 1 } }
    Checkout:
      path: checkout
      type: stack
      screens: { Address: , Payment: { path: 'pay/:id' } }
    Help:`;

describe.each(LEGACY)('engine %s', (id) => {
  test('a child action picks the first screen of a new stack', async () => {
    const app = await launch(id, NESTED);
    app.step(
      'navigate: { name: Checkout, action: { type: Navigation/NAVIGATE, routeName: Payment } }',
    );
    expect(app.shape()).toBe('Home > Checkout(Payment)');
  });

  test('goBack leaves a nested stack with a null key or a given one, but not with its own', async () => {
    const app = await launch(id, NESTED);
    app.step('navigate: { name: Checkout, key: cart }');
    expect(app.step('goBack').outcome).toBe('unhandled');
    app.step('navigate: Help');
    app.step('goBack: { key: null }');
    expect(app.shape()).toBe('Home > Checkout(Address)');
    app.step('navigate: Help');
    app.step('goBack: { key: cart }');
    expect(app.shape()).toBe('Home');
  });

  test('dismiss closes the whole nested stack, from 2 on', async () => {
    const app = await launch(id, NESTED);
    app.step('navigate: Checkout');
    app.step('navigate: Payment');
    const { outcome } = app.step('dismiss');
    expect([outcome, app.shape()]).toEqual(
      id === '1' ? ['unavailable', 'Home > Checkout(Address > Payment)'] : ['handled', 'Home'],
    );
  });

  test('a reset with a key reaches that stack, and resetRoot the root', async () => {
    const app = await launch(id, NESTED);
    app.step('navigate: { name: Checkout, key: cart }');
    app.step('reset: { key: cart, index: 1, routes: [{ name: Payment }, { name: Address }] }');
    expect(app.shape()).toBe('Home > Checkout(Payment > Address)');
    app.step('resetRoot: { routes: [{ name: Checkout, state: { routes: [{ name: Payment }] } }] }');
    expect(app.shape()).toBe('Checkout(Payment)');
  });

  test('the container ref dispatches the action of the same name', async () => {
    const app = await launch(id, NESTED);
    app.step('{ push: Help, from: $ref, times: 2 }');
    app.step('{ goBack: null, from: $ref }');
    expect(app.shape()).toBe('Home > Help');
    expect(app.step('{ setParams: { a: 1 }, from: $ref }').outcome).toBe('unavailable');
  });

  test('a missing method is named, with the release', async () => {
    const { calls } = (await launch(id, NESTED)).step('popTo: Home');
    expect(calls[0].outcome).toBe('unavailable');
    expect(calls[0].detail).toMatch(`Home has no popTo in React Navigation ${id}.`);
  });

  test('only the navigator that took an action has an `after`', async () => {
    const app = await launch(id, NESTED);
    const hops = (text) =>
      app.step(text).calls[0].asked.map(({ host, after }) => [host?.name, after !== undefined]);
    expect(hops('navigate: Checkout')).toEqual([[undefined, true]]);
    expect(hops('navigate: Payment')).toEqual([['Checkout', true]]);
    expect(hops('navigate: Help')).toEqual([
      ['Checkout', false],
      [undefined, true],
    ]);
  });

  test.each(['demo://checkout/pay/7', 'https://example.com/app/checkout/pay/7'])(
    '%s opens a nested screen',
    async (url) => {
      const app = await launch(id, NESTED);
      app.step(`openUrl: ${url}`);
      expect(app.shape()).toBe('Home > Checkout(Payment)');
      expect(app.session.path()).toBe('checkout/pay/7');
    },
  );

  test.each(['demo://nowhere', 'other://checkout/pay/7'])('%s is unhandled', async (url) => {
    expect((await launch(id, NESTED)).step(`openUrl: ${url}`).outcome).toBe('unhandled');
  });

  test('a cold start from a link keeps the first screen below', async () => {
    const app = await launch(id, `${NESTED}\nstart: { url: 'demo://Help' }`);
    expect(app.shape()).toBe('Home > Help');
  });

  test('options, initial params and canGoBack', async () => {
    const app = await launch(id, NESTED);
    expect(app.session.options()).toEqual({ title: 'Home', tint: 'red' });
    expect(app.session.tree().routes[0].params).toEqual({ page: 1 });
    expect(app.session.canGoBack()).toBe(false);
    app.step('navigate: Help');
    expect([app.session.canGoBack(), app.shape()]).toEqual([true, 'Home > Help']);
  });

  test('keys stay unique after a restart, and after a start from saved state', async () => {
    const first = await launch(id, NESTED);
    first.step('push: Help');
    first.step('restart');
    first.step('push: Help');
    const second = first.loaded.start({
      state: JSON.parse(JSON.stringify(first.session.rawState())),
    });
    second.perform({ verb: 'push', name: 'Help', times: 3 });
    expect(new Set(second.tree().routes.map(({ key }) => key)).size).toBe(6);
  });

  test('a partial state is filled in', async () => {
    const app = await launch(
      id,
      `
app:
  type: drawer
  screens:
    About:
    Main: { type: tabs, screens: { Feed: , Inbox: { type: stack, screens: [List, Mail] } } }
start:
  state:
    routes:
      - name: Main
        state: { routes: [{ name: Inbox, state: { routes: [{ name: List }, { name: Mail }] } }] }`,
    );
    expect(app.shape()).toBe('About | Main*(Feed | Inbox*(List > Mail))');
    app.step('goBack');
    expect(app.shape()).toBe('About | Main*(Feed | Inbox*(List))');
  });
});

test("the key of the container ref's replace is the new route's", async () => {
  const app = await launch('4', NESTED);
  app.step('{ replace: { name: Help, key: fresh }, from: $ref }');
  expect(app.session.tree().routes).toMatchObject([{ name: 'Help', key: 'fresh' }]);
});

import { describe, expect, test } from 'vitest';
import { kindOf } from '../../src/compare/app/difference.js';
import { diffApp } from '../../src/compare/app/diff-app.js';
import { appReport } from '../../src/report/compare/app-report.js';
import { PLAIN } from '../../src/report/terminal.js';
import { loadApp } from '../../src/scenario/index.js';
import { enginesOf, fixture, searched, waysOf } from './support.js';

const checkout = loadApp(fixture('checkout.yaml'));
const sourcesOf = (items) => items.map(({ source }) => source);

describe('the checkout flow', () => {
  test('from 6 to 7 has exactly the calls that return to an earlier screen, direct ones first', async () => {
    const diff = await diffApp(checkout, await enginesOf(6, 7));
    expect(waysOf(diff)).toEqual([
      'Cart, Check out, Continue, Change address',
      'Cart, Check out, Continue, Pay, Done',
      'Lamp, Add to cart, Item',
      'Cart, Item, Add to cart',
    ]);
    expect(diff.differences.map(({ source, detour }) => [source, detour.steps])).toEqual([
      ['src/Payment.tsx:22', 0],
      ['src/Receipt.tsx:15', 0],
      ['src/Cart.tsx:18', 1],
      ['src/Product.tsx:31', 1],
    ]);
    expect(diff.differences[0].divergence).toMatchObject({
      from: { shape: 'Home > Cart > Address' },
      to: { shape: 'Home > Cart > Address > Payment > Address' },
      cause: { id: 'navigate-no-longer-goes-back' },
      fix: { steps: ['navigate: { name: Address, pop: true }'] },
    });
    expect(sourcesOf(diff.review)).toEqual(['src/Picker.tsx:9']);
    expect(diff).toMatchObject({ extent: 'every-state', calls: { judged: 10, total: 10 } });
  });

  test.each([1, 2, 3, 4, 5, 6, 7, 8])('on %i against itself lists nothing', async (major) => {
    const diff = await diffApp(checkout, await enginesOf(major, major));
    expect(diff).toMatchObject({ differences: [], review: [], calls: { judged: 10 } });
  });

  test('a release without a simulator is searched on the real engine', async () => {
    const { from, to } = await enginesOf(6, 7);
    // The bundled 7 under another name, as an exact release would be.
    const exact = { info: { ...to.info, release: '7.0.0' }, load: (app) => to.load(app) };
    expect(sourcesOf((await diffApp(checkout, { from, to: exact })).differences)).toEqual([
      'src/Payment.tsx:22',
      'src/Receipt.tsx:15',
      'src/Cart.tsx:18',
      'src/Product.tsx:31',
    ]);
  });
});

test('a later button is not blamed for an earlier difference, and is still judged', async () => {
  const diff = await searched(
    `
type: stack
screens:
  Main: { type: stack, screens: { Home: { buttons: { Menu: { navigate: Menu } } }, Orders: { buttons: { Open: { push: Order } } }, Order: { buttons: { All: { navigate: Orders }, Close: goBack } } } }
  Menu: { buttons: { Orders: { navigate: Orders } } }`,
    6,
    7,
  );
  expect(diff.differences.map(({ button, divergence }) => [button, divergence.cause.id])).toEqual([
    ['Orders', 'navigate-into-child'],
    ['All', 'navigate-no-longer-goes-back'],
  ]);
  expect(diff.calls).toEqual({ judged: 5, total: 5 });
});

test('one line of code on several screens is one difference', async () => {
  const home = '{ Home: { navigate: Home, source: "Header.tsx:3" } }';
  const diff = await searched(
    `{ type: stack, screens: { Home: { buttons: { A: { push: A }, B: { push: B } } }, A: { buttons: ${home} }, B: { buttons: ${home} } } }`,
    6,
    7,
  );
  expect(waysOf(diff)).toEqual(['A, Home']);
});

test('a screen behind sign-in is reached among many flags, with only the flags it needs', async () => {
  const names = Array.from({ length: 20 }, (_, at) => `flag${at}`);
  const extras = names.map((name) => [`Extra${name}`, { if: `signedIn and ${name}` }]);
  const diff = await searched(
    {
      flags: Object.fromEntries([...names, 'signedIn'].map((name) => [name, false])),
      type: 'stack',
      screens: {
        SignIn: { if: 'not signedIn' },
        Home: { if: 'signedIn', buttons: { Open: { navigate: 'A', if: 'flag3' } } },
        A: { if: 'signedIn', buttons: { Next: { navigate: 'B' } } },
        B: { if: 'signedIn', buttons: { Next: { navigate: 'C', if: 'flag17' } } },
        C: { if: 'signedIn', buttons: { Done: { navigate: 'A' } } },
        ...Object.fromEntries(extras),
      },
    },
    6,
    7,
  );
  expect(diff.differences).toMatchObject([{ button: 'Done', detour: { steps: 0 } }]);
  const set = Object.assign({}, ...diff.differences[0].actions.map(({ flags }) => flags));
  expect(set).toEqual({ signedIn: true, flag3: true, flag17: true });
});

test('what the search cannot judge is listed for review, the likeliest first', async () => {
  const diff = await searched(
    `
type: stack
screens:
  Home: { buttons: { Help: { navigate: Missing, source: "Home.tsx:1" } } }
  Offer:
    buttons:
      Close: { goBack: null, source: "Offer.tsx:1" }
      Terms: { navigate: Terms, source: "Offer.tsx:2" }
      Home: { navigate: Home, source: "Offer.tsx:3" }
  Terms:
review: [{ reason: Unknown target., source: "Picker.tsx:1", verb: navigate, screens: [Home] }]`,
    6,
    7,
  );
  expect(diff.differences).toEqual([]);
  expect(diff.review.map(({ source, kind, mayDiffer }) => [source, kind, mayDiffer])).toEqual([
    ['Offer.tsx:3', 'suspected', true],
    ['Picker.tsx:1', 'imported', true],
    ['Home.tsx:1', 'unhandled', true],
    ['Offer.tsx:2', 'unreached', true],
    ['Offer.tsx:1', 'unreached', false],
  ]);
  expect(diff.screens).toEqual({ total: 3, missed: ['Offer', 'Terms'] });
});

test('a gesture is listed once for each navigator whose setup is the cause', async () => {
  const diff = await searched(
    '{ type: tabs, screens: { A: { buttons: { Up: { setParams: { a: 1 } } } }, B: , C: } }',
    5,
    6,
  );
  expect(waysOf(diff)).toEqual(['tabPress: B, tabPress: A, hardwareBack']);
  expect(diff.differences[0].divergence.fix.advice).toBe(
    'Set backBehavior="history" on the root navigator.',
  );
});

test('the buttons that leave a tab are not blamed for its unmountOnBlur', async () => {
  const diff = await searched(
    `
type: tabs
screens:
  FeedTab:
    options: { unmountOnBlur: true }
    type: stack
    screens:
      Feed: { buttons: { Open: { navigate: Post } } }
      Post: { buttons: { Me: { navigate: Me }, Inbox: { navigate: Inbox } } }
  Me:
  Inbox:`,
    6,
    7,
  );
  expect(diff.differences).toMatchObject([{ divergence: { cause: { id: 'unmount-on-blur' } } }]);
  expect(diff.differences[0].button).toBeUndefined();
});

test('a path that needs a notification ranks below any detour by taps', async () => {
  const diff = await searched(
    `
type: stack
buttons: { Notify: { navigate: Chat } }
screens:
  Home: { buttons: { Me: { push: Me }, Chat: { push: Chat }, Shop: { push: Shop } } }
  Me:
  Shop: { buttons: { More: { push: Sale } } }
  Sale: { buttons: { Ask: { push: Chat } } }
  Chat: { buttons: { Me: { navigate: Me }, Shop: { navigate: Shop } } }`,
    6,
    7,
  );
  expect(waysOf(diff)).toEqual(['Chat, Me, Notify', 'Shop, More, Ask, Shop', 'Me, Notify, Me']);
  expect(diff.differences.map(({ detour }) => detour.isInterrupted)).toEqual([false, false, true]);
});

test('a debounce hides no difference, and the path waits for it', async () => {
  const diff = await searched(
    '{ debounce: 500, type: stack, screens: { Home: { buttons: { A: { navigate: A } } }, A: { buttons: { B: { navigate: B } } }, B: { buttons: { Again: { navigate: A } } } } }',
    6,
    7,
  );
  expect(waysOf(diff)).toEqual(['A, wait: 500, B, wait: 500, Again']);
});

test('an app without buttons is given plain calls', async () => {
  const diff = await searched('{ type: stack, screens: [A, B] }', 6, 7);
  expect(waysOf(diff)).toEqual(['navigate: B, navigate: A']);
});

test('a double tap differs from 1 to 2', async () => {
  const diff = await searched(
    '{ type: stack, screens: { A: { buttons: { B: { navigate: B } } }, B: } }',
    1,
    2,
  );
  expect(diff.differences).toMatchObject([
    {
      actions: [{ times: 2 }],
      divergence: { from: { shape: 'A > B > B' }, to: { shape: 'A > B' } },
    },
  ]);
});

test('a start that differs is the only difference, and the report says that nothing was tried', async () => {
  const { app } = checkout;
  const start = { state: { routes: [{ name: 'Home' }, { name: 'Gone' }] } };
  const diff = await diffApp({ app, start }, await enginesOf(4, 5));
  expect(diff).toMatchObject({
    differences: [{ actions: [] }],
    extent: 'none',
    calls: { judged: 0 },
  });
});

test('an app that one engine cannot run is refused', async () => {
  await expect(searched('{ type: switch, screens: [A, B] }', 4, 5)).rejects.toThrow(
    'This app cannot run on 5: a switch navigator needs React Navigation 1 to 4.',
  );
});

test('a guarded call that differs only in the second navigator of its screen is a detour', async () => {
  const app = (guard) => {
    const exam = { buttons: { Book: { navigate: 'Booking', source: 'Exam.tsx:4', guard } } };
    const list = { buttons: { Open: { push: 'Exam' } } };
    const Teaching = { type: 'stack', screens: { Home: list, Exam: exam, Booking: null } };
    const Agenda = { type: 'stack', screens: { Day: list, Exam: exam } };
    return { type: 'tabs', screens: { Teaching, Agenda } };
  };
  const kinds = async (guard) => {
    const { differences } = await searched(app(guard), 6, 7);
    return differences.filter(({ button }) => button === 'Book').map(kindOf);
  };
  expect([await kinds(undefined), await kinds('isOpen')]).toEqual([['certain'], ['detour']]);
});

test('an effect, a blocked action and a cold start are searched too', async () => {
  const { differences } = await searched(
    `
type: stack
linking: { prefixes: ['app://'], config: { initialRouteName: Inbox, screens: { Done: done } } }
screens:
  Home: { buttons: { Write: { push: Draft } } }
  Draft: { preventRemove: true, buttons: { Send: { replace: Sent } } }
  Sent: { effects: [useEffect: [wait: 300, { navigate: Home, source: 'Sent.tsx:2' }]] }
  Inbox:
  Done: { effects: [useEffect: { navigate: Inbox, source: 'Done.tsx:2' }] }`,
    6,
    7,
  );
  expect(differences.filter(({ effect }) => effect)).toMatchObject([
    { source: 'Done.tsx:2', url: 'app://done', actions: [] },
    { source: 'Sent.tsx:2', actions: [{}, {}, { verb: 'resend' }, { verb: 'wait' }] },
  ]);
});

test('a loop of pushes is followed only so deep', async () => {
  const app = '{ type: stack, screens: { A: { buttons: { More: { push: A } } } } }';
  const { moves, extent } = await searched(app, 6, 7);
  expect([moves < 100, extent]).toEqual([true, 'every-button']);
});

test.each([
  [
    'a call',
    '{ type: stack, screens: { A: { buttons: { B: { push: B } } }, B: { buttons: { A: { navigate: A } } } } }',
    6,
    true,
  ],
  [
    'a prop',
    '{ type: tabs, screens: { A: { buttons: { Go: { jumpTo: B } } }, B: {}, C: {} } }',
    5,
    false,
  ],
])(
  '--fix is offered only for a fix of a kind that it makes: %s',
  async (_, app, from, isOffered) => {
    const diff = await searched(app, from, from + 1);
    const text = appReport(diff, { path: '.', isFolder: true }).pretty(PLAIN);
    expect(text).toContain('A fix is suggested for 1 of 1, tested only on the steps shown.');
    expect(text.includes('--fix')).toBe(isOffered);
  },
);

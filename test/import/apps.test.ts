import { describe, expect, test } from 'vitest';
import { buttonsOf, fixture, importFolder, outline, screenOf } from './support.js';

describe('an app on the dynamic API', () => {
  test('has its navigators, flags, groups, params and links', () => {
    const app = importFolder(fixture('library'));
    expect(outline(app)).toBe(
      'stack(Main: tabs(Books: stack(Shelf, Book), Account), Borrow, PickBranch, SignIn)',
    );
    expect(app).toMatchObject({ reactNavigation: '6.1.18', flags: { signedIn: true } });
    expect(app.navigators[0].groups[0]).toMatchObject({
      if: { name: 'signedIn' },
      screenOptions: { presentation: 'modal' },
    });
    expect(screenOf(app, 'SignIn').if).toMatchObject({ kind: 'not' });
    expect(screenOf(app, 'Books').navigators[0].initialRouteName).toBe('Shelf');
    expect(screenOf(app, 'Shelf').initialParams).toEqual({ order: 'title' });
    expect(app.linking.prefixes).toEqual(['library://']);
    expect(app.linking.config.screens.Main.screens.Books.screens.Book).toEqual({
      path: 'book/:id',
      parse: { id: 'number' },
    });
  });

  test('has each call on the screens that can make it', () => {
    const app = importFolder(fixture('library'));
    expect(buttonsOf(screenOf(app, 'Shelf'))).toEqual(['push Book @ src/hooks.ts:8']);
    expect(buttonsOf(screenOf(app, 'Book'))).toEqual([
      'push Book @ src/hooks.ts:8',
      'navigate Borrow @ src/screens/Book.tsx:10',
    ]);
    expect(buttonsOf(screenOf(app, 'Borrow'))).toEqual([
      'push PickBranch @ src/screens/Borrow.tsx:11',
      'navigate Main > Account @ src/screens/Borrow.tsx:7',
    ]);
    expect(buttonsOf(app)).toEqual(['navigate Main > Account @ src/reminders.ts:5']);
    expect(app.review).toEqual([
      {
        reason:
          'The target is known only at run time. Take it from a constant or a table of names.',
        source: 'src/screens/PickBranch.tsx:4',
        call: 'navigation.navigate(route.params.caller)',
        verb: 'navigate',
        screens: ['PickBranch'],
      },
    ]);
  });

  test.each([
    ['ios', []],
    ['android', ['goBack @ src/screens/Account.android.tsx:3']],
  ])('follows the files for %s', (platform, buttons) => {
    const app = importFolder(fixture('library'), { platform });
    expect(buttonsOf(screenOf(app, 'Account'))).toEqual(buttons);
  });
});

test('a static config, with a dynamic navigator in it and a static one in that', () => {
  const app = importFolder(fixture('static'));
  expect(outline(app)).toBe(
    'stack(Home: tabs(Recipes, Pantry: stack(Shelves, Shopping: stack(ToBuy, Bought))), Recipe, Welcome, Timer)',
  );
  expect(app.flags).toEqual({ isCook: true });
  expect(app.navigationInChildEnabled).toBe(true);
  expect(app.navigators[0].groups).toMatchObject([{ name: 'Sheets', if: { name: 'isCook' } }]);
  expect(screenOf(app, 'Welcome').if).toMatchObject({ kind: 'not', operand: { name: 'isCook' } });
  expect(screenOf(app, 'Home').navigators[0].backBehavior).toBe('history');
  expect(screenOf(app, 'Recipe').getId).toBe('id');
  expect(app.linking.config.screens.Recipe).toEqual({
    path: 'recipe/:id',
    parse: { id: 'number' },
  });
  expect(screenOf(app, 'Recipes').buttons[0].steps).toMatchObject([
    { verb: 'navigate', name: 'Recipe', params: { id: 1 }, source: 'App.tsx:8' },
  ]);
  expect(buttonsOf(screenOf(app, 'Recipe'))).toEqual(['navigate Timer @ App.tsx:9']);
  expect(app.review).toBeUndefined();
});

test('route maps, in Flow, with classes, Babel aliases and a ref service', () => {
  const app = importFolder(fixture('route-maps'));
  expect(outline(app)).toBe(
    'switch(Main: tabs(Board: stack(Departures, Train), Tickets: stack(Wallet, Train)), Loading)',
  );
  expect(app.navigators[0].initialRouteName).toBe('Loading');
  expect(buttonsOf(screenOf(app, 'Loading'))).toEqual(['navigate Main @ src/views/Loading.js:5']);
  expect(buttonsOf(screenOf(app, 'Departures'))).toEqual([
    'navigate Train @ src/views/Departures.js:19',
    'navigate Tickets @ src/views/Departures.js:9',
  ]);
  expect(screenOf(app, 'Train')).toMatchObject({
    path: 'train/:id',
    buttons: [{ steps: [{ verb: 'goBack', key: null }] }],
  });
  expect(buttonsOf(app)).toEqual(['navigate Wallet @ src/sagas.js:6']);
  expect(app.review).toBeUndefined();
});

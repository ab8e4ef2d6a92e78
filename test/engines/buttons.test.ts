import { describe, expect, test } from 'vitest';
import { openEngine } from '../../src/engines/index.js';
import { printShape } from '../../src/model/shape.js';
import { parseAction, parseScenarios } from '../../src/scenario/index.js';

const appOf = (yaml) => parseScenarios(`app:\n${yaml}\nsteps: [goBack]`, 'buttons.yaml')[0].app;
const engines = await Promise.all([openEngine('6'), openEngine('6', { simulate: true })]);

describe.for(engines)('$info.kind', (engine) => {
  async function launch(yaml) {
    const app = appOf(yaml);
    const session = (await engine.load(app)).start();
    return {
      step: (text) => session.perform(parseAction(text, app)).outcome,
      labels: () => session.buttons().map(({ button }) => button.label),
      shape: () => printShape(session.tree()),
    };
  }

  test("a button's condition reads the state of its own navigator", async () => {
    const { step, labels } = await launch(`
      type: tabs
      screens:
        Other:
        Wood:
          type: stack
          screens:
            Leaf:
              buttons:
                Back: { goBack: null, if: navigation.canGoBack }
                First: { push: Tree, if: navigation.index == 0 }
                Tree: { navigate: Tree, if: navigation.routes.Tree }
            Tree:`);
    step('tabPress: Wood');
    expect(labels()).toEqual(['Back', 'First']);
    expect(step('tap: Tree')).toBe('unavailable');
    step('tap: First');
    step('push: Leaf');
    expect(labels()).toEqual(['Back', 'Tree']);
    expect(step('tap: Tree')).toBe('handled');
  });

  test("a key that holds the caller's key differs for each caller", async () => {
    const { step, shape } = await launch(`
      type: stack
      screens:
        List: { buttons: { Open: { navigate: { name: Item, key: '<route.key>-item' } } } }
        Item:`);
    for (const text of ['tap: Open', 'push: List', 'tap: Open']) step(text);
    expect(shape()).toBe('List > Item > List > Item');
  });

  test('a button that resends is shown only once an action is blocked', async () => {
    const { step, labels } = await launch(`
      type: stack
      screens:
        Home:
        Form: { preventRemove: true, buttons: { Discard: resend } }`);
    step('push: Form');
    expect(labels()).toEqual([]);
    step('goBack');
    expect(labels()).toEqual(['Discard']);
  });

  test('a label that an earlier import numbered finds the same call in the same file', async () => {
    const { step } = await launch(`
      type: stack
      screens:
        Home: { buttons: { Pay: { push: Cart, alias: push Cart, source: 'src/Home.tsx:4' } } }
        Cart:`);
    expect(step('tap: push Cart (Other.tsx)')).toBe('unavailable');
    expect(step('tap: push Cart (Home.tsx) 2')).toBe('handled');
  });

  test("a tap on an effect's alias waits for the effect", async () => {
    const { step, shape } = await launch(`
      type: stack
      screens:
        Splash: { effects: [useEffect: [wait: 500, { replace: Home, alias: replace Home }]] }
        Home:`);
    step('tap: replace Home');
    expect(shape()).toBe('Home');
  });
});

test('only a button can read the navigation state', () => {
  const yaml = '  type: stack\n  screens:\n    Home: { preventRemove: navigation.canGoBack }';
  expect(() => appOf(yaml)).toThrow('This condition cannot read "navigation".');
});

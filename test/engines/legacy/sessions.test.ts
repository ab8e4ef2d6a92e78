import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { printShape } from '../../../src/model/shape.js';
import { tempFolder } from '../../support/cli.js';
import { eventsOf, launch, LEGACY } from './support.js';

const APP = `
app:
  type: stack
  screens:
    Side:
      type: drawer
      screens:
        Main:
          type: tabs
          screens: { Feed: { type: stack, screens: [List, Post] }, Search: }
        About:
    Auth: { type: switch, screens: [Login, Signup] }`;

const name = fc.constantFrom(
  ...'Side Main Feed List Post Search About Auth Login Signup'.split(' '),
);
const action = fc.oneof(
  fc.record({ verb: fc.constantFrom('navigate', 'navigate', 'push', 'tabPress'), name }),
  fc.record({
    verb: fc.constantFrom('goBack', 'hardwareBack', 'popToTop', 'toggleDrawer', 'restart'),
  }),
  fc.constant({ verb: 'navigate', name: 'DrawerToggle' }),
);

function observe(session, step) {
  const result = session.perform(step);
  const mounted = session.mounted().map(({ key }) => key);
  // The drawer of 3 numbers its requests from a counter that forks share.
  const state = JSON.stringify(session.rawState(), (key, value) =>
    key.endsWith('Id') ? 0 : value,
  );
  return { outcome: result.outcome, events: eventsOf(result), mounted, state };
}

describe.each(LEGACY)('engine %s', (id) => {
  test('a fork does what its original would, and leaves it alone', async () => {
    const { loaded } = await launch(id, APP);
    const walk = fc.array(action, { maxLength: 25, size: 'max' });
    fc.assert(
      fc.property(walk, (steps) => {
        const straight = loaded.start();
        let forked = loaded.start();
        for (const step of steps) {
          const original = forked;
          const before = original.rawState();
          forked = original.fork();
          expect(observe(forked, step)).toEqual(observe(straight, step));
          expect(original.rawState()).toBe(before);
        }
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  test('a tree shares the nodes whose state did not change', async () => {
    const app = await launch(id, APP);
    const before = app.session.tree();
    expect(app.session.tree()).toBe(before);
    app.step('navigate: Auth');
    expect(app.session.tree()).not.toBe(before);
    expect(app.session.tree().routes[0]).toBe(before.routes[0]);
  });

  test('an index out of range is left for the invariants to report', async () => {
    const app = await launch(id, 'app: { type: stack, screens: [Home] }');
    const reset = '{ type: Navigation/RESET, index: 3, actions: [{ routeName: Home }] }';
    expect(app.step(`dispatch: ${reset}`).outcome).toBe('handled');
    expect(app.session.tree().index).toBe(3);
  });
});

describe('modules of the app', () => {
  const withModule = (key, code) =>
    launch(
      '4',
      `app: { type: stack, screens: [Home, Next], ${key}: mine.js }`,
      tempFolder({ 'mine.js': code }),
    );

  test.each([
    ['router', 'export default () => ({})', 'nothing with getStateForAction'],
    ['reducer', 'export default () => undefined', 'The reducer returned undefined'],
    ['reducer', 'export default () => { throw new Error("no store") }', 'no store'],
  ])('a bad %s makes the launch throw: %s', async (key, code, detail) => {
    const app = await withModule(key, code);
    expect(app.session.launch.outcome).toBe('threw');
    expect(app.session.launch.calls[0].detail).toContain(detail);
    expect(app.session.tree()).toBeUndefined();
  });

  test('timers run on virtual time', async () => {
    const app = await withModule(
      'reducer',
      `let locked = false;
       export default (state, action, router) => {
         if (action.type === 'Navigation/PUSH') {
           if (locked) return state;
           locked = true;
           setTimeout(() => (locked = false), 300);
         }
         return router.getStateForAction(action, state);
       };`,
    );
    const outcomes = ['push: Next', 'wait: 299', 'push: Next', 'wait: 1', 'push: Next'].map(
      (step) => app.step(step).outcome,
    );
    expect(outcomes).toEqual(['handled', 'handled', 'unhandled', 'handled', 'handled']);
    expect(app.session.canFork).toBe(false);

    const next = app.loaded.start();
    next.perform({ verb: 'push', name: 'Next' });
    expect(printShape(next.tree()), 'a new session has a module of its own').toBe('Home > Next');
    next.perform({ verb: 'restart' });
    const { outcome } = next.perform({ verb: 'push', name: 'Next' });
    expect(outcome, 'and so has a restarted app').toBe('handled');
  });
});

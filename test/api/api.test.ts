import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadApp, NavsimError } from '../../src/api/index.js';
import { tempFolder } from '../support/cli.js';

const APP = `
flags: { signedIn: true }
type: stack
screens:
  Home:
    if: signedIn
    buttons:
      Open: { push: { name: Post, params: { tags: [a] } } }
  Post:
    buttons:
      Sign out: { set: { signedIn: false } }
  SignIn: { if: not signedIn }
  Orphan: { if: signedIn }
`;
const RULE = `
rules:
  - { name: no private screens, when: not signedIn, expect: { absent: [Post] } }
`;

const load = (text = APP, options = undefined) =>
  loadApp(join(tempFolder({ 'app.yaml': text }), 'app.yaml'), options);

function errorOf(work) {
  try {
    work();
  } catch (error) {
    expect(error).toBeInstanceOf(NavsimError);
    return error;
  }
  throw new Error('Nothing was thrown.');
}

describe('a session', () => {
  test('steps, and tells where the app is', async () => {
    const session = (await load()).start();
    expect(session.buttons).toEqual(['Open']);
    expect(session.step({ tap: 'Open' })).toEqual({
      outcome: 'handled',
      explanation: 'root pushed Post',
      events: ['mount Post', 'blur Home', 'focus Post'],
    });
    const { shape, focused, params, flags, state } = session;
    expect({ shape, focused, params, flags, state }).toEqual({
      shape: 'Home > Post',
      focused: 'Post',
      params: { tags: ['a'] },
      flags: { signedIn: true },
      state: {
        type: 'stack',
        index: 1,
        routes: [
          { key: 'Home-1', name: 'Home' },
          { key: 'Post-1', name: 'Post', params: { tags: ['a'] } },
        ],
      },
    });
    session.step('goBack');
    expect(session.params).toEqual({});
  });

  test('shares nothing with another, or with what it hands out', async () => {
    const app = await load();
    const [one, other] = [app.start(), app.start()];
    one.step({ tap: 'Open' });
    one.params.tags.push('b');
    one.state.routes.pop();
    other.step({ push: 'Orphan' });
    one.step({ expect: { shape: 'Home > Post', params: { tags: ['a'] } } });
    expect([one.params, one.state.routes.length]).toEqual([{ tags: ['a'] }, 2]);
    expect(other.shape).toBe('Home > Orphan');
  });

  test('starts from flags or saved state', async () => {
    const app = await load();
    expect(app.start({ flags: { signedIn: false } }).shape).toBe('Post');
    const state = { routes: [{ name: 'Home' }, { name: 'Orphan' }] };
    expect(app.start({ state }).shape).toBe('Home > Orphan');
  });

  test.each([
    [6, 'Home'],
    ['v7', 'Home > Post > Home'],
  ])('runs on the engine %s', async (engine, shape) => {
    const app = await load(APP, { engine });
    const session = app.start();
    session.step({ batch: [{ push: 'Post' }, { navigate: 'Home' }] });
    expect([app.release[0], session.shape]).toEqual([String(engine).at(-1), shape]);
  });

  test.each([
    [{ navigate: 'Pots' }, /Step 1 \(navigate: Pots\) failed.*No navigator handled.*"Post"/s],
    [{ push: 'Post', expect: { focused: 'Home' } }, /expected +Home\n +actual +Post/],
    [{ batch: [{ push: 'Post' }, { set: { signedIn: false } }] }, /rule "no private screens"/],
  ])('throws where a scenario would fail: %j', async (step, message) => {
    const session = (await load(APP + RULE)).start();
    const error = errorOf(() => session.step(step));
    expect(error).toMatchObject({ kind: 'failure', message: expect.stringMatching(message) });
  });

  test('throws if the app breaks a rule as it starts', async () => {
    const app = await load(APP + RULE);
    expect(errorOf(() => app.start({ flags: { signedIn: false } })).kind).toBe('failure');
  });
});

describe('bad input', () => {
  const circular = { push: { name: 'Post' } };
  circular.push.params = circular;

  test.each([
    [{ navigat: 'Post' }, 'Did you mean "navigate"?'],
    [{ tap: 'Opne' }, 'Did you mean "Open"?'],
    [{ set: { signedin: true } }, 'signedIn'],
    [{ setParams: { onSave() {} } }, '"onSave" holds a value that JSON cannot'],
    [{ setParams: { when: new Date() } }, '"when" holds a value that JSON cannot'],
    [circular, '"params" holds a value that JSON cannot'],
    [undefined, 'step'],
  ])('in step %# is refused, and changes nothing', async (step, message) => {
    const session = (await load()).start();
    const error = errorOf(() => session.step(step));
    expect(error).toMatchObject({ kind: 'input', message: expect.stringContaining(message) });
    expect(session.shape).toBe('Home');
  });

  test('may hold one object twice', async () => {
    const session = (await load()).start();
    const tag = { id: 1 };
    session.step({ setParams: { a: tag, b: [tag] } });
    expect(session.params).toEqual({ a: tag, b: [tag] });
  });

  test.each([
    [() => load('type: stak\nscreens: [A]'), /app\.yaml:1:7.*"stack"/s],
    [() => load(APP, { engine: 7.1 }), /neither a major nor an exact release/],
    [() => load(APP, { engine: 4 }), /cannot run on engine 4/],
    [() => load(APP, { engin: 7 }), /Did you mean "engine"/],
    [() => loadApp('missing.yaml'), /missing\.yaml/],
    [async () => (await load()).start({ flag: {} }), /Did you mean "flags"/],
    [async () => (await load()).fuzz({ runs: 0 }), /"runs" must be a whole number/],
  ])('in call %# is refused', async (call, message) => {
    await expect(call()).rejects.toMatchObject({
      name: 'NavsimError',
      kind: 'input',
      message: expect.stringMatching(message),
    });
  });
});

describe('fuzz', () => {
  test('gives steps that fail again in a session', async () => {
    const app = await load(APP + RULE);
    const { findings, unreached, report } = await app.fuzz({ seed: 1, runs: 50 });
    expect(findings).toMatchObject([
      { invariant: 'no private screens', steps: [{ tap: 'Open' }, { tap: 'Sign out' }] },
    ]);
    expect(unreached).toContain('Orphan');
    expect(report).toContain('seed 1');
    const session = app.start();
    session.step(findings[0].steps[0]);
    expect(errorOf(() => session.step(findings[0].steps[1])).kind).toBe('failure');
  });

  test('finds nothing in a sound app', async () => {
    const app = await load('{ type: stack, screens: [A, B] }');
    const { findings, actions } = await app.fuzz({ seed: 1, runs: 20 });
    expect(findings).toEqual([]);
    expect(actions).toBeGreaterThan(100);
  });
});

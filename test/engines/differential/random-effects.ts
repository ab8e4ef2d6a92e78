import { isCall } from '../../../src/model/action.js';
import { LISTENER_EVENTS } from '../../../src/model/effects.js';
import { screenLocationsOf } from '../../../src/model/screen-locations.js';
import { withoutUndefined } from '../../support/random.js';
import { randomAction } from './random-action.js';
import { FLAGS } from './random-app.js';

/** Gives some screens effects and listeners. Most steps have a condition, so that most apps settle. */
export function addEffects(random, app, session) {
  const { pick, chance, maybe, list } = random;

  function condition() {
    const id = { kind: 'param', name: 'id' };
    const flag = { kind: 'flag', name: pick(Object.keys(FLAGS)) };
    const test = pick([
      flag,
      flag,
      id,
      { kind: '==', left: id, right: { kind: 'literal', value: 'a' } },
    ]);
    return chance(0.3) ? { kind: 'not', operand: test } : test;
  }

  function step({ path, navigator }) {
    let action = { verb: 'navigate', name: pick(navigator.screens).name };
    if (chance(0.7)) action = randomAction(random, app, session);
    if (!isCall(action) && action.verb !== 'set') {
      action = { verb: 'wait', milliseconds: pick([0, 0, 100, 550]) };
    }
    const from = maybe(0.15, () => (chance(0.3) ? '$ref' : pick(path).name));
    return withoutUndefined({ ...action, from, times: undefined, if: maybe(0.7, condition) });
  }

  function listeners(location) {
    const event = pick(LISTENER_EVENTS);
    const prevents = event.endsWith('Press') && chance(0.4);
    const first = prevents
      ? [withoutUndefined({ verb: 'preventDefault', if: maybe(0.5, condition) })]
      : [];
    return { [event]: [...first, ...list(1, 2, () => step(location))] };
  }

  function effect(location) {
    const hook = pick(['useEffect', 'useFocusEffect', 'addListener']);
    if (hook === 'addListener') return { hook, listeners: listeners(location) };
    return { hook, steps: list(1, 2, () => step(location)) };
  }

  const added = screenLocationsOf(app).map((location) => [
    location.screen,
    withoutUndefined({
      effects: maybe(0.3, () => list(1, 2, () => effect(location))),
      listeners: maybe(0.15, () => listeners(location)),
    }),
  ]);
  for (const [screen, keys] of added) Object.assign(screen, keys);
}

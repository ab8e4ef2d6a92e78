import { isDeepStrictEqual } from 'node:util';
import { createRandom } from '../../support/random.js';
import { addButtons, randomAction } from './random-action.js';
import { addEffects } from './random-effects.js';
import { randomApp } from './random-app.js';

const STEPS_PER_APP = 60;

/** Generated ids differ between the engines, so each side's are numbered as they appear. */
function createObserver() {
  const numbers = new Map();
  const renumber = (id) => numbers.get(id) ?? numbers.set(id, `#${numbers.size}`).get(id);
  const sorted = (_, value) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort(byKey)) : value;
  return (session, result) => {
    const observation = {
      state: session.rawState() ?? null,
      outcomes: result.calls.map(({ outcome }) => outcome),
      events: result.events.map(({ type, key }) => `${type} ${key}`),
      asked: result.calls.map(({ asked }) =>
        asked.filter(({ followUp }) => !followUp).map(({ host, after }) => [host?.key, !!after]),
      ),
      effectCalls: (result.effectCalls ?? []).map(
        ({ trigger, action, outcome }) =>
          `${trigger.key} ${trigger.event ?? trigger.hook} ${action.verb} ${outcome}`,
      ),
      cycle: result.cycle?.length ?? 0,
      nextTimer: session.nextTimer ?? null,
      blockedBy: session.blockedBy ?? null,
      flags: session.flags,
      mounted: session.mounted().map(({ key }) => key),
      canGoBack: session.canGoBack(),
      options: session.options(),
    };
    // A launch or a restart asks routers only while rendering, which React may do more than once.
    if (result.calls.some(({ action }) => ['restart', 'wait'].includes(action.verb))) {
      delete observation.asked;
    }
    return JSON.parse(JSON.stringify(observation, sorted).replace(/~\d+/g, renumber));
  };
}

const byKey = ([a], [b]) => (a < b ? -1 : 1);

/** Runs the actions, or random ones, on both engines, up to the first disagreement. */
export async function compareOn(engines, app, nextAction) {
  const sides = [];
  for (const engine of engines) {
    sides.push({ session: (await engine.load(app)).start(), observe: createObserver() });
  }
  const actions = [];
  try {
    for (let action; ; actions.push(action)) {
      const [real, simulated] = sides.map(({ session, observe }) =>
        observe(session, action ? session.perform(action) : session.launch),
      );
      if (!isDeepStrictEqual(real, simulated))
        return { actions, disagreement: { real, simulated } };
      const hasCrashed =
        (real.cycle > 0 || real.outcomes.includes('threw')) && real.mounted.length === 0;
      action = hasCrashed ? undefined : nextAction(sides[0].session, actions.length);
      if (!action) return { actions };
      // Going on in a fork shows that it lacks nothing, and that what its original does is no concern.
      const original = sides[1].session;
      sides[1].session = original.fork();
      if (actions.length % 7 === 0) original.perform(action);
    }
  } finally {
    for (const { session } of sides) session.close();
  }
}

export async function compareSeed(engines, seed) {
  const random = createRandom(seed);
  const app = randomApp(random, engines[0].info.major);
  const session = (await engines[1].load(app)).start();
  addButtons(random, app, session);
  if (seed % 3 > 0) addEffects(random, app, session);
  const result = await compareOn(engines, app, (session, count) => {
    if (count >= STEPS_PER_APP) return undefined;
    const label = random.chance(0.05) && random.pick(session.buttons())?.button.label;
    return label ? { verb: 'tap', label } : randomAction(random, app, session);
  });
  return { seed, app, ...result };
}

import { openEngine } from '../../../src/engines/index.js';
import { focusedLevels } from '../../../src/model/tree.js';
import { printAction } from '../../../src/scenario/index.js';
import { createContext } from '../../../src/search/context.js';
import { hrefGenerators } from '../../../src/search/fuzz/href-generators.js';
import { personGenerators } from '../../../src/search/fuzz/person-generators.js';
import { Random } from '../../../src/search/fuzz/random.js';
import { drawSwarmConfig } from '../../../src/search/fuzz/swarm.js';
import { treeId } from '../../../src/search/state-id.js';

const observe = (session, { outcome, effectCalls = [], cycle }) => ({
  outcome,
  effects: cycle ? 'cycle' : effectCalls.map(({ action }) => printAction(action)),
  tree: cycle || outcome === 'threw' ? '' : treeId(session.tree()),
  mounted: session.mounted().map(({ name }) => name),
});

/**
 * Takes the same random steps on the real engine and on the simulator. Between steps the simulator
 * makes a detour on a fork, so that it has to restore the state.
 */
export async function compareOnWalks(app, id, runs, length) {
  const real = await (await openEngine(id)).load(app);
  const simulated = await (await openEngine(id, { simulate: true })).load(app);
  const context = createContext({ app, mode: 'api' }, real);
  const generators = [...personGenerators(context), ...hrefGenerators(context)];
  const launch = simulated.start();
  const differences = [];
  let steps = 0;
  for (let run = 0; run < runs; run++) {
    const random = new Random(1, run);
    const swarm = drawSwarmConfig(generators, random);
    const [session, fork, taken] = [real.start(), launch.fork(), []];
    const draw = () => {
      const input = { session, levels: focusedLevels(session.tree()), random, swarm };
      return random.pick(swarm.generators).choose(input)?.action ?? { verb: 'hardwareBack' };
    };
    while (taken.length < length) {
      if (random.oneIn(2)) fork.fork().perform(draw());
      const action = draw();
      taken.push(printAction(action));
      steps++;
      const [expected, actual] = [session, fork].map((one) => observe(one, one.perform(action)));
      if (JSON.stringify(expected) !== JSON.stringify(actual)) {
        differences.push({ taken, expected, actual });
        break;
      }
      if (expected.tree === '') break;
    }
    session.close();
  }
  return { steps, differences };
}

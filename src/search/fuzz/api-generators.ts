import { CONTAINER_REF, methodsOf, type Action, type Call } from '../../model/action.js';
import { allNavigators } from '../../model/app.js';
import type { LiveTree } from '../../model/tree.js';
import { callMove } from '../../moves/move.js';
import type { SearchContext } from '../context.js';
import type { Random } from './random.js';
import { RandomCalls } from './random-calls.js';
import type { GeneratorInput, MoveGenerator } from './swarm.js';

const WEIGHTS: Readonly<Partial<Record<Call['verb'], number>>> = {
  navigate: 8,
  push: 8,
  goBack: 5,
  pop: 4,
  replace: 4,
  jumpTo: 4,
  setParams: 3,
  resetRoot: 1,
  dispatch: 0,
};
const USUAL_WEIGHT = 2;

/** Every method that the app's navigation objects offer, alone, repeated or two in a handler. */
export function apiGenerators({ app, engine, rareArguments }: SearchContext): MoveGenerator[] {
  const calls = new RandomCalls(app, engine, rareArguments);
  const methods = [...new Set(allNavigators(app).flatMap(({ type }) => methodsOf(type, engine)))];
  const single = (method: Call['verb']): MoveGenerator => ({
    weight: method === 'resetRoot' && rareArguments ? 4 : (WEIGHTS[method] ?? USUAL_WEIGHT),
    isEssential: method === 'navigate' || method === 'push',
    choose(input) {
      const call = calls.make(method, input);
      return call && callMove(varied(call, input));
    },
  });
  const batch: MoveGenerator = {
    weight: 1,
    choose(input) {
      const pair = [0, 1].map(() => input.random.pick(methods));
      // The first call could take away the navigator that a reset was made for.
      if (pair[1] === 'reset') return undefined;
      const [first, second] = pair.map((method) => method && calls.make(method, input));
      return first && second && callMove({ verb: 'batch', actions: [first, second] });
    },
  };
  return [...methods.map(single), batch];
}

/** Often one in a navigator that is in the background. */
function someScreenIn(level: LiveTree | undefined, random: Random): string | undefined {
  const route = level && random.pick(level.routes);
  return route?.state && !random.oneIn(4) ? someScreenIn(route.state, random) : route?.name;
}

function varied(call: Action, { levels, random, swarm }: GeneratorInput): Action {
  if (call.verb === 'reset' || call.verb === 'resetRoot') return call;
  if (swarm.repeats && random.oneIn(4)) {
    const longest = call.verb !== 'push' ? 1 : random.oneIn(8) ? 30 : 6;
    return { times: 2 + random.below(longest), ...call };
  }
  if (!swarm.usesOptions || !random.oneIn(5)) return call;
  const from = random.oneIn(5) ? CONTAINER_REF : someScreenIn(random.pick(levels), random);
  return from === undefined ? call : { from, ...call };
}

import { CONTAINER_REF, type Action } from '../../model/action.js';
import { allNavigators } from '../../model/app.js';
import type { LiveTree } from '../../model/tree.js';
import { methodsOf, type MethodName } from '../moves/calls.js';
import type { Subject } from '../subject.js';
import { CallMaker } from './call-maker.js';
import type { Dice } from './dice.js';
import type { Kind, Turn } from './swarm.js';

const WEIGHTS: Readonly<Partial<Record<MethodName, number>>> = {
  navigate: 8,
  push: 8,
  goBack: 5,
  pop: 4,
  replace: 4,
  jumpTo: 4,
  setParams: 3,
  resetRoot: 1,
};
const USUAL_WEIGHT = 2;

/** Every method that the app's navigation objects offer, alone, repeated or two in a handler. */
export function apiKinds({ app, major }: Subject): Kind[] {
  const maker = new CallMaker(app, major);
  const methods = [...new Set(allNavigators(app).flatMap(({ type }) => methodsOf(type, major)))];
  const single = (method: MethodName): Kind => ({
    weight: WEIGHTS[method] ?? USUAL_WEIGHT,
    isStaple: method === 'navigate' || method === 'push',
    choose(turn) {
      const call = maker.make(method, turn);
      return call && { action: varied(call, turn) };
    },
  });
  const batch: Kind = {
    weight: 1,
    choose(turn) {
      const pair = [0, 1].map(() => turn.dice.pick(methods));
      // The first call could take away the navigator that a reset was made for.
      if (pair[1] === 'reset') return undefined;
      const actions = pair.flatMap((method) => (method && maker.make(method, turn)) ?? []);
      return actions.length === pair.length ? { action: { verb: 'batch', actions } } : undefined;
    },
  };
  return [...methods.map(single), batch];
}

/** Often one in a navigator that is in the background. */
function someScreenIn(level: LiveTree | undefined, dice: Dice): string | undefined {
  const route = level && dice.pick(level.routes);
  return route?.state && !dice.oneIn(4) ? someScreenIn(route.state, dice) : route?.name;
}

function varied(call: Action, { levels, dice, style }: Turn): Action {
  if (call.verb === 'reset' || call.verb === 'resetRoot') return call;
  if (style.repeats && dice.oneIn(4)) {
    const longest = call.verb !== 'push' ? 1 : dice.oneIn(8) ? 30 : 6;
    return { times: 2 + dice.below(longest), ...call };
  }
  if (!style.isFancy || !dice.oneIn(5)) return call;
  const from = dice.oneIn(5) ? CONTAINER_REF : someScreenIn(dice.pick(levels), dice);
  return from === undefined ? call : { from, ...call };
}

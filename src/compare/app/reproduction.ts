import { basename } from 'node:path';
import { isFailingOutcome, type Action } from '../../model/action.js';
import type { Expectation } from '../../model/expectation.js';
import type { Scenario } from '../../model/scenario.js';
import { printAction } from '../../scenario/index.js';
import { saveReproduction } from '../../scenario/save.js';
import { expectedOf } from '../divergence/expected-result.js';
import type { Divergence } from '../divergence/find-divergence.js';
import type { Lockstep } from '../lockstep.js';
import type { Difference } from './difference.js';

type Origin = Pick<Difference, 'button' | 'effect' | 'option' | 'screen' | 'actions' | 'url'>;

export function stepText(action: Action): string {
  return action.verb === 'tap' && !action.times ? action.label : printAction(action);
}

export function titleOf(difference: Origin): string {
  const { button, effect, option, screen, actions, url } = difference;
  if (effect !== undefined) return effect;
  const last = actions.at(-1);
  if (!last) return url === undefined ? 'the start of the app' : `a cold start from ${url}`;
  const what = option ?? (button === undefined ? printAction(last) : `"${button}"`);
  return screen === undefined ? what : `${what} on ${screen}`;
}

/** A scenario whose last step expects what `from` does, so that it fails on `to` until fixed. */
export function scenarioOf(difference: Difference, lockstep: Lockstep): Scenario {
  const { app, start, engines } = lockstep.coldStart(difference.url);
  const { actions, divergence } = difference;
  const expect = [expectedOf(divergence)];
  const earlier = actions.slice(0, -1).map((action, position) => ({
    action,
    expect: excusesOf(divergence.outcomes[position], engines),
  }));
  return {
    name: titleOf(difference),
    engines: [...new Set([engines.from.info.id, engines.to.info.id])],
    app,
    start,
    steps: [...earlier, { action: actions.at(-1), expect }],
  };
}

/** An earlier step may be unhandled, as when it changes nothing in 1 to 4. */
function excusesOf(
  outcomes: Divergence['outcomes'][number] | undefined,
  engines: Lockstep['engines'],
): Expectation[] {
  return (['from', 'to'] as const).flatMap((side) => {
    const outcome = outcomes?.[side];
    return outcome && isFailingOutcome(outcome)
      ? { engines: [engines[side].info.id], outcome }
      : [];
  });
}

export function saveScenario(
  difference: Difference,
  lockstep: Lockstep,
  { folder, appFile }: { readonly folder: string; readonly appFile: string },
): string {
  const { source, screen = 'app' } = difference;
  const stem = source === undefined ? screen : basename(source).replace(/\.\w+(?=:|$)/, '');
  return saveReproduction(scenarioOf(difference, lockstep), { folder, appFile, stem });
}

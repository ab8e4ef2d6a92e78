import type { Button } from '../../model/app.js';
import type { Condition } from '../../model/condition.js';
import { isAction, type Effect, type EffectStep, type Listeners } from '../../model/effects.js';
import { printCondition } from '../condition.js';
import { writeAction } from './action.js';
import { block, type Block } from './yaml.js';

export function writeCondition(condition: Condition | undefined): string | boolean | undefined {
  if (condition?.kind === 'literal' && typeof condition.value === 'boolean') return condition.value;
  return condition && printCondition(condition);
}

export function writeButtons(buttons: readonly Button[], isExpo = false): Block | undefined {
  if (buttons.length === 0) return undefined;
  return new Map(buttons.map(({ label, steps }) => [label, writeSteps(steps, isExpo)]));
}

export function writeEffects(
  effects: readonly Effect[] | undefined,
  isExpo = false,
): Block[] | undefined {
  return effects?.map((effect) =>
    block({
      [effect.hook]:
        'steps' in effect
          ? writeSteps(effect.steps, isExpo)
          : writeListeners(effect.listeners, isExpo),
    }),
  );
}

export function writeListeners(
  listeners: Listeners | undefined,
  isExpo = false,
): Block | undefined {
  if (!listeners) return undefined;
  return new Map(
    Object.entries(listeners).map(([event, steps]) => [event, writeSteps(steps, isExpo)]),
  );
}

function writeSteps(steps: readonly EffectStep[], isExpo: boolean): unknown {
  const written = steps.map((step) => {
    const extra = { if: writeCondition(step.if), guard: step.guard, source: step.source };
    if (!isAction(step)) return block(extra).size > 0 ? { [step.verb]: null, ...extra } : step.verb;
    return writeAction(
      step,
      { reuseParams: step.reuseParams, ...extra, alias: step.alias },
      isExpo,
    );
  });
  return written.length === 1 ? written[0] : written;
}

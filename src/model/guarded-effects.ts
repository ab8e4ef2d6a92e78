/*
 * An effect with a `guard` may or may not fire. If it always did, it could hide the rest of the app
 * or make a loop that the app does not have. So it is written among a screen's effects, and is run
 * as a button, which a search can try with and without.
 */
import type { Button, ButtonStep, Screen } from './app.js';
import { STEP_HOOKS } from './effects.js';

type Parts = Pick<Screen, 'buttons' | 'effects'>;

export function labelOfEffect(trigger: string, name: string): string {
  return `${trigger}: ${name}`;
}

function hasGuard(steps: readonly ButtonStep[]): boolean {
  return steps.some(({ guard }) => guard !== undefined);
}

/** From what is written to what is run. */
export function guardedEffectsAsButtons({ buttons, effects = [] }: Parts): Parts {
  const added: Button[] = [];
  const certain = effects.filter((effect) => {
    if (!('steps' in effect) || !hasGuard(effect.steps)) return true;
    const { hook, steps } = effect;
    const label = labelOfEffect(hook, steps[0]?.alias ?? String(added.length + 1));
    added.push({ label, steps, effect: hook });
    return false;
  });
  return { buttons: [...buttons, ...added], effects: certain.length > 0 ? certain : undefined };
}

/** From what is run to what is written. */
export function buttonsAsGuardedEffects({ buttons, effects = [] }: Parts): Parts {
  const all = [...effects];
  const plain = buttons.filter(({ effect, steps }) => {
    const hook = STEP_HOOKS.find((one) => one === effect);
    if (!hook || !hasGuard(steps)) return true;
    all.push({ hook, steps });
    return false;
  });
  return { buttons: plain, effects: all.length > 0 ? all : undefined };
}

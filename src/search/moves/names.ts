import type { Action } from '../../model/action.js';

/** Every name that a call gives, in nested params and states too. */
export function namesIn(action: Action): string[] {
  const names: string[] = [];
  JSON.stringify(action, (key, value: unknown) => {
    if ((key === 'name' || key === 'screen') && typeof value === 'string') names.push(value);
    return value;
  });
  return names;
}

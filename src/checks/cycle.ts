import { isTargetCall } from '../model/action.js';
import type { EffectCall } from '../model/action-result.js';
import { describeTrigger } from '../model/effects.js';

/** The message of `effects-settle`: one round of the loop. */
export function describeCycle(cycle: readonly EffectCall[]): string {
  const calls = cycle.map(({ trigger, action }) => {
    const by = describeTrigger(trigger.screen, trigger);
    const at = 'source' in action ? ` (${String(action.source)})` : '';
    if (action.verb === 'set') {
      const values = Object.entries(action.flags).map(([flag, value]) => `${flag} to ${value}`);
      return `${by} sets ${values.join(' and ')}${at}`;
    }
    const target = isTargetCall(action) ? (action.href ?? action.name) : undefined;
    return `${by} calls ${action.verb}${target === undefined ? '' : `('${target}')`}${at}`;
  });
  return `Effects keep running: ${calls.join(', then ')}, and so on for ever.`;
}

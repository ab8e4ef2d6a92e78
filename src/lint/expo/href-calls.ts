import { hrefGivenTo } from '../../model/action.js';
import type { MadeCall, Transition } from '../rule.js';

/** The call that decided where a step ended, if that was one with an href. */
export function lastHrefCall({ calls }: Transition): (MadeCall & { href: string }) | undefined {
  const call = calls.at(-1);
  const href = call && hrefGivenTo(call.step);
  return href !== undefined && call?.record.outcome === 'handled' ? { ...call, href } : undefined;
}

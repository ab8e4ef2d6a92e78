// Conditions on a call that no `if` spells out, such as that a package calls the function it is given.
// They become guards of calls, and never flags: a screen is taken to exist whether or not they hold.
import type { Condition } from '../../model/condition.js';
import { ALWAYS, flag } from '../evaluate/logic.js';
import { sourceOf } from '../evaluate/scope.js';
import type { Code, Guards } from '../evaluate/value.js';
import type { GuardSubject } from '../source-call.js';

export interface Assumption {
  readonly text: string;
  readonly code: Code;
  readonly reads: GuardSubject;
}

const assumptions = new WeakMap<Condition, Assumption>();
const onCallsOnly = new WeakSet<Condition>();
const onEffectsOnly = new WeakSet<Condition>();

export function assume(text: string, code: Code, reads: GuardSubject): Condition {
  const condition = flag(`${sourceOf(code)} ${text}`);
  assumptions.set(condition, { text, code, reads });
  onCallsOnly.add(condition);
  return condition;
}

export function assumptionOf(condition: Condition): Assumption | undefined {
  return assumptions.get(condition);
}

/**
 * A row of a list, or the inside of a sheet, is there for a user who looks for it, so its buttons
 * need no guard. But it need not mount with its screen, so its effects do.
 */
export function assumeMounted(code: Code): Condition {
  const condition = assume('its component is rendered', code, 'state');
  onEffectsOnly.add(condition);
  return condition;
}

export function forCallsOnly(condition: Condition): Guards {
  if (condition === ALWAYS) return [];
  const copy: Condition = { kind: 'and', operands: [condition] };
  onCallsOnly.add(copy);
  return [copy];
}

/** Those of the conditions that decide whether a navigator is rendered. */
export function conditionsOfNavigator(when: Guards): Guards {
  return when.filter((condition) => !onCallsOnly.has(condition));
}

export function conditionsOfButton(when: Guards): Guards {
  return when.filter((condition) => !onEffectsOnly.has(condition));
}

const headerOptions = new WeakMap<Condition, string>();

/** Always holds. It marks the way into a screen's options, and then into one of the header's. */
function inOption(key: string): Condition {
  const marker: Condition = { kind: 'and', operands: [] };
  onCallsOnly.add(marker);
  headerOptions.set(marker, key);
  return marker;
}

export const IN_OPTIONS = inOption('');

/** The marker to add for a field of the object that these conditions lead to. */
export function markHeaderOption(key: string, when: Guards): Guards {
  const isOption = /^header(Left|Right|Title)?$/.test(key) && when.includes(IN_OPTIONS);
  return isOption ? [inOption(key)] : [];
}

/** The option, such as `headerLeft`, that renders the code that these conditions lead to. */
export function headerOptionOf(when: Guards): string | undefined {
  return when.map((condition) => headerOptions.get(condition)).find(Boolean);
}

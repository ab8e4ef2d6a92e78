import type { Call } from '../model/action.js';
import type { ButtonStep } from '../model/app.js';
import { canonicalJson } from '../model/params.js';

/** How many milliseconds each recent call stays blocked. It is never changed, so forks share it. */
export type Blocked = ReadonlyMap<string, number>;

export function callSignature(call: Call): string {
  const { from, times, if: condition, source, ...method } = call as ButtonStep;
  return canonicalJson(method);
}

export function blockedAfter(milliseconds: number, blocked: Blocked | undefined): Blocked {
  const remaining = [...(blocked ?? [])].filter(([, left]) => left > milliseconds);
  return new Map(remaining.map(([signature, left]) => [signature, left - milliseconds]));
}

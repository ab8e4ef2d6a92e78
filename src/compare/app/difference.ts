import { isFailingOutcome, type Action } from '../../model/action.js';
import type { ButtonStep } from '../../model/app.js';
import { groupBy } from '../../model/group-by.js';
import type { Position } from '../../model/problem.js';
import { focusedRoute } from '../../model/tree.js';
import type { Divergence } from '../divergence/find-divergence.js';
import type { DifferingMove } from './move-comparer.js';
import type { Detour } from './path-cost.js';

/** A call or gesture that behaves differently from the same state, on the real engines. */
export interface Difference {
  /** The link from which the app starts cold, if it does. */
  readonly url?: string;
  /** From the start. The last one differs, or else the launch does. */
  readonly actions: readonly Action[];
  readonly divergence: Divergence;
  readonly button?: string;
  /** Such as `Splash's useEffect`. */
  readonly effect?: string;
  /** The name of the option that is to blame. */
  readonly option?: string;
  /** The screen that has the button, effect or option, or the focus. Absent for the app's own. */
  readonly screen?: string;
  readonly source?: string;
  readonly at?: Position;
  readonly detour: Detour;
  /** The conditions that could not be decided: the call's own, then those of the earlier steps. */
  readonly guards: readonly Guard[];
}

export type Guard = Pick<ButtonStep, 'source'> & { readonly guard: string };

const KINDS = ['certain', 'guarded', 'detour'] as const;
export type DifferenceKind = (typeof KINDS)[number];

export function kindOf({ detour, guards }: Difference): DifferenceKind {
  if (detour.steps > 0) return 'detour';
  return guards.length > 0 ? 'guarded' : 'certain';
}

/** Who made the move that differs, and where that is written. */
export function originOf({ node, site, option }: DifferingMove) {
  const { url } = node;
  if (option) return { url, option: option.name, screen: option.host, source: option.source };
  if (!site) return { url, screen: focusedRoute(node.tree)?.name };
  const { button, effect, owner, source } = site;
  return { url, button: button?.label, effect, screen: owner?.name, source };
}

export function compareDetours(a: Detour, b: Detour): number {
  return Number(a.isInterrupted) - Number(b.isInterrupted) || a.steps - b.steps;
}

/** Kind by kind, and in each kind cause by cause, with what a person would notice most first. */
export function ranked(differences: readonly Difference[]): Difference[] {
  const sorted = differences.toSorted(
    (a, b) =>
      KINDS.indexOf(kindOf(a)) - KINDS.indexOf(kindOf(b)) ||
      compareDetours(a.detour, b.detour) ||
      a.guards.length - b.guards.length ||
      harmOf(b.divergence) - harmOf(a.divergence) ||
      a.actions.length - b.actions.length,
  );
  return [...groupBy(sorted, (one) => `${kindOf(one)} ${one.divergence.cause.id}`).values()].flat();
}

function harmOf({ comparison: { from, to }, changes }: Divergence): number {
  if (isFailingOutcome(to.result.outcome)) return 3;
  if (focusedRoute(from.after)?.name !== focusedRoute(to.after)?.name) return 2;
  return changes.some(({ change }) => change !== 'params') ? 1 : 0;
}

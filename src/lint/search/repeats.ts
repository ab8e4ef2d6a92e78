import type { App, Screen } from '../../model/app.js';
import { flagsIn } from '../../model/condition.js';
import { stepsOfScreen } from '../../model/effects.js';
import { pathOfHref } from '../../model/route-paths.js';
import { focusedLevels, focusedScreen, focusPath } from '../../model/tree.js';
import type { Move } from '../../moves/move.js';
import type { StateView } from '../../search/core/stepper.js';

/** A second try shows whether a call does the same from elsewhere. */
const MAX_TRIES = 2;

/**
 * A move in an Expo Router app is slow, even on its simulator. An href that starts with a slash
 * leads to the same page from anywhere in a tab, so it need not be tried on every screen.
 */
export class Repeats {
  private readonly tries = new Map<string, number>();

  constructor(private readonly app: App) {}

  /** Counts the move as tried. */
  allows(move: Move, state: StateView): boolean {
    if (!this.app.routes) return true;
    const key = JSON.stringify([state.flags, keyOf(move, state)]);
    const tries = (this.tries.get(key) ?? 0) + 1;
    this.tries.set(key, tries);
    return tries <= (move.kind === 'tap' || move.kind === 'wait' ? MAX_TRIES : 1);
  }
}

function keyOf({ kind, action, button }: Move, { tree }: StateView): unknown {
  const page = focusedScreen(tree);
  const tabs = focusedLevels(tree).flatMap(({ type, routes, index }) =>
    type === 'stack' ? [] : routes[index]?.name,
  );
  if (kind === 'tab') return [action, tabs.slice(0, -1)];
  // A page that reads no flag is changed only by its layouts.
  if (kind === 'flags') return [action, focusPath(tree).at(readsFlags(page) ? -1 : -2)?.name];
  const calls = button?.steps.map((step) =>
    'href' in step && step.href?.startsWith('/') && step.source
      ? [step.source, pathOfHref(step.href)]
      : undefined,
  );
  return calls?.every(Boolean) ? [calls, tabs] : [action, page?.name];
}

function readsFlags(page: Screen | undefined): boolean {
  const steps = page ? stepsOfScreen(page) : [];
  return [page, ...steps].some((one) => flagsIn(one?.if).length > 0);
}

import type { Action } from '../../model/action.js';
import { isColdStart } from '../../moves/cold-start.js';
import { actionsOf } from '../../moves/path.js';
import type { StateNode, Transition } from '../core/breadth-first.js';
import type { ScreenName } from '../coverage.js';

export interface DeadEnd extends ScreenName {
  readonly back: 'exited' | 'prevented';
  readonly steps: readonly Action[];
}

/** Finds the states from which nothing that a person does in the app leads to another screen. */
export class DeadEnds {
  /** States with no move that leaves the screen, and where their moves lead. */
  private readonly suspects = new Map<StateNode, { next: StateNode[]; back: DeadEnd['back'] }>();

  add(node: StateNode, transitions: readonly Transition[]): void {
    const next: StateNode[] = [];
    for (const { edge, to } of transitions) {
      const { kind, button, owner } = edge.step;
      if (kind === 'link' || kind === 'restart' || (button && !owner)) continue;
      if (to && to.screen === node.screen) next.push(to);
      else if (kind !== 'flags' || waitsForFlags(node)) return;
    }
    const press = transitions.find(({ edge }) => edge.step.kind === 'back')?.edge.result.outcome;
    this.suspects.set(node, { next, back: press === 'prevented' ? press : 'exited' });
  }

  /** The nearest for each screen. A state that was not expanded may lead on. */
  list(): DeadEnd[] {
    const stuck = new Map([...this.suspects].reverse());
    for (let size = Infinity; stuck.size < size;) {
      size = stuck.size;
      for (const [node, { next }] of stuck)
        if (!next.every((to) => stuck.has(to))) stuck.delete(node);
    }
    // Any file of an Expo Router app can be opened by a link, and most then have nothing beneath.
    const met = [...stuck].filter(
      ([node]) => !node.screen?.file || !isColdStart(actionsOf(node)[0]),
    );
    const nearest = new Map(met.map(([node, { back }]) => [node.screen, { node, back }]));
    return [...nearest]
      .sort(([, a], [, b]) => a.node.number - b.node.number)
      .flatMap(([screen, { node, back }]) =>
        screen ? { name: screen.name, at: screen.at, back, steps: actionsOf(node) } : [],
      );
  }
}

/** A screen that the flags brought up, such as a splash screen, is one that they take away. */
function waitsForFlags(node: StateNode): boolean {
  let first = node;
  while (first.before && first.before.screen === node.screen) first = first.before;
  if (first.step?.kind === 'flags' || !first.step) return true;
  return first.step.button?.steps.some(({ verb }) => verb === 'set') ?? false;
}

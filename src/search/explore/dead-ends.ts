import type { StateNode, Transition } from '../core/breadth-first.js';

export interface DeadEndState {
  readonly node: StateNode;
  /** Whether a guard blocks back, where otherwise it would close the app. */
  readonly isGuarded: boolean;
}

/** Finds the states from which nothing that a person does in the app leads to another screen. */
export class DeadEnds {
  /** States with no move that leaves the screen, and where their moves lead. */
  private readonly suspects = new Map<StateNode, { next: StateNode[]; isGuarded: boolean }>();

  add(node: StateNode, transitions: readonly Transition[]): void {
    const next: StateNode[] = [];
    for (const { edge, to } of transitions) {
      const { kind, button, owner } = edge.step;
      if (kind === 'link' || kind === 'restart' || (button && !owner)) continue;
      if (to && to.screen === node.screen) next.push(to);
      else if (kind !== 'flags' || waitsForFlags(node)) return;
    }
    const back = transitions.find(({ edge }) => edge.step.kind === 'back');
    this.suspects.set(node, { next, isGuarded: back?.edge.result.outcome === 'prevented' });
  }

  /** The nearest for each screen. A state that was not expanded may lead on. */
  list(): DeadEndState[] {
    const stuck = new Map([...this.suspects].reverse());
    for (let size = Infinity; stuck.size < size;) {
      size = stuck.size;
      for (const [node, { next }] of stuck)
        if (!next.every((to) => stuck.has(to))) stuck.delete(node);
    }
    const nearest = new Map(
      [...stuck].map(([node, { isGuarded }]) => [node.screen, { node, isGuarded }]),
    );
    return [...nearest.values()]
      .filter(({ node }) => node.screen)
      .sort((a, b) => a.node.number - b.node.number);
  }
}

/** A screen that the flags brought up, such as a splash screen, is one that they take away. */
function waitsForFlags(node: StateNode): boolean {
  let first = node;
  while (first.before && first.before.screen === node.screen) first = first.before;
  if (first.step?.kind === 'flags' || !first.step) return true;
  return first.step.button?.steps.some(({ verb }) => verb === 'set') ?? false;
}

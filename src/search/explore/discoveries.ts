import type { Button, Screen } from '../../model/app.js';
import { printShape } from '../../model/shape.js';
import { focusedScreen } from '../../model/tree.js';
import type { MoveKind } from '../../moves/move.js';
import { actionsOf } from '../../moves/path.js';
import { printAction } from '../../scenario/index.js';
import { FirstPaths } from '../core/novelty-search.js';
import type { Arrival, Edge, Expansion, StateView } from '../core/stepper.js';
import type { Counterexample } from '../findings/reproduce.js';
import { treeId } from '../state-id.js';

/** Back, restarts and double taps would join every screen to every other. */
const DRAWN: readonly MoveKind[] = ['tap', 'tab', 'drawer', 'flags', 'call'];

/** What explore has seen. Each thing is kept with the first path to it. */
export class Discoveries extends FirstPaths {
  /** The buttons whose tap has changed something. */
  readonly effective = new Set<Button>();
  /** `once` and `twice` are shapes. They are alike where only params differ. */
  readonly doubleTaps = new Map<Button, { edge: Edge; once: string; twice: string }>();
  readonly examples = new Map<string, Counterexample>();
  /** From a focused screen to the next, with the first move that leads there. */
  readonly arrows = new Map<Screen, Map<Screen, string>>();

  override add(arrival: Arrival): void {
    super.add(arrival);
    const { fault } = arrival;
    if (!fault || this.examples.has(fault.cause)) return;
    this.examples.set(fault.cause, { fault, actions: actionsOf(arrival) });
  }

  addExpansion(expansion: Expansion): void {
    const from = focusedScreen(expansion.tree);
    for (const edge of expansion.edges) {
      const { kind, button } = edge.step;
      if (from && DRAWN.includes(kind) && !edge.isOver) this.draw(from, edge);
      if (!button) continue;
      if (kind === 'doubleTap') this.compareTaps(button, edge, expansion.edges);
      else if (this.effective.has(button)) continue;
      else if (edge.result.events.length > 0 || differ(expansion, edge)) this.effective.add(button);
    }
  }

  private draw(from: Screen, edge: Edge): void {
    const to = focusedScreen(edge.tree);
    const { action, kind } = edge.step;
    const isPush = kind === 'tap' && edge.result.events.some(({ type }) => type === 'mount');
    if (!to || (to === from && !isPush) || this.arrows.get(from)?.has(to)) return;
    if (kind === 'call' && action.verb !== 'navigate') return;
    const label = action.verb === 'tap' ? action.label : printAction(action);
    const arrows = this.arrows.get(from) ?? new Map<Screen, string>();
    // A tab or a drawer's item leads to wherever it was left, and the first such screen will do.
    if ((kind === 'tab' || kind === 'drawer') && [...arrows.values()].includes(label)) return;
    this.arrows.set(from, arrows.set(to, label));
  }

  private compareTaps(button: Button, edge: Edge, edges: readonly Edge[]): void {
    if (this.doubleTaps.has(button) || edge.isOver) return;
    const once = edges.find(({ step }) => step.kind === 'tap' && step.button === button);
    if (!once || once.isOver || (once.id !== '' && once.id === edge.id)) return;
    if (!differ(once, edge)) return;
    this.doubleTaps.set(button, {
      edge,
      once: printShape(once.tree),
      twice: printShape(edge.tree),
    });
  }
}

function differ(a: StateView, b: StateView): boolean {
  return JSON.stringify(a.flags) !== JSON.stringify(b.flags) || treeId(a.tree) !== treeId(b.tree);
}

import type { Button, Screen } from '../../model/app.js';
import { printShape } from '../../model/shape.js';
import { focusedScreen, focusPath } from '../../model/tree.js';
import { printAction } from '../../scenario/index.js';
import type { Path } from '../../moves/path.js';
import type { Counterexample } from '../findings/reproduce.js';
import type { Move } from '../../moves/person-moves.js';
import { treeId } from '../state-id.js';
import { isHang } from '../faults/fault.js';
import { actionsOf, type Arrival, type Edge, type Expansion, type StateView } from './stepper.js';

export interface DoubleTapAtState {
  readonly way: Path<Move>;
  readonly move: Move;
  /** Shapes. They are alike where only params differ. */
  readonly once: string;
  readonly twice: string;
}

/** Back, restarts and double taps would join every screen to every other. */
const DRAWN: readonly Move['kind'][] = ['tap', 'tab', 'drawer', 'flags', 'call'];

/** What walks have seen. Each thing is kept with the first way to it. */
export class Discoveries {
  readonly screens = new Map<Screen, Path<Move>>();
  /** Each way ends with the tap. */
  readonly taps = new Map<Button, Path<Move>>();
  /** The buttons whose tap has changed something. */
  readonly effective = new Set<Button>();
  readonly doubleTaps = new Map<Button, DoubleTapAtState>();
  readonly examples = new Map<string, Counterexample>();
  /** From a focused screen to the next, with the first move that leads there. */
  readonly arrows = new Map<Screen, Map<Screen, string>>();
  hasHung = false;

  arrive(way: Path<Move>, { tree, fault, result }: Arrival): void {
    if (fault) this.addFault(fault.cause, () => ({ fault, actions: actionsOf(way) }));
    if (result.outcome === 'threw') return;
    for (const { screen } of focusPath(tree)) {
      if (screen && !this.screens.has(screen)) this.screens.set(screen, way);
    }
  }

  addFault(cause: string, example: () => Counterexample): void {
    if (this.examples.has(cause)) return;
    const found = example();
    this.examples.set(cause, found);
    this.hasHung ||= isHang(found.fault);
  }

  take(expansion: Expansion): void {
    const { way, edges } = expansion;
    const from = focusedScreen(expansion.tree);
    for (const edge of edges) {
      const { move } = edge;
      this.arrive({ before: way, step: move }, edge);
      if (from && DRAWN.includes(move.kind) && !edge.isOver) this.draw(from, edge);
      if (!move.button) continue;
      if (move.kind === 'doubleTap') this.compareTaps(move.button, edge, expansion);
      else if (!this.effective.has(move.button)) {
        if (!this.taps.has(move.button)) this.taps.set(move.button, { before: way, step: move });
        if (edge.result.events.length > 0 || differ(expansion, edge))
          this.effective.add(move.button);
      }
    }
  }

  private draw(from: Screen, edge: Edge): void {
    const to = focusedScreen(edge.tree);
    const { action, kind } = edge.move;
    const isPush = kind === 'tap' && edge.result.events.some(({ type }) => type === 'mount');
    if (!to || (to === from && !isPush) || this.arrows.get(from)?.has(to)) return;
    if (kind === 'call' && action.verb !== 'navigate') return;
    const label = action.verb === 'tap' ? action.label : printAction(action);
    const arrows = this.arrows.get(from) ?? new Map<Screen, string>();
    // A tab or a drawer's item leads to wherever it was left, and the first such screen will do.
    if ((kind === 'tab' || kind === 'drawer') && [...arrows.values()].includes(label)) return;
    this.arrows.set(from, arrows.set(to, label));
  }

  private compareTaps(button: Button, twice: Edge, { way, edges }: Expansion): void {
    if (this.doubleTaps.has(button) || twice.isOver) return;
    const once = edges.find(({ move }) => move.kind === 'tap' && move.button === button);
    if (!once || once.isOver || (once.id !== '' && once.id === twice.id)) return;
    if (!differ(once, twice)) return;
    const shapes = { once: printShape(once.tree), twice: printShape(twice.tree) };
    this.doubleTaps.set(button, { way, move: twice.move, ...shapes });
  }
}

function differ(a: StateView, b: StateView): boolean {
  return JSON.stringify(a.flags) !== JSON.stringify(b.flags) || treeId(a.tree) !== treeId(b.tree);
}

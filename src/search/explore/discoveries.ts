import type { Action } from '../../model/action.js';
import type { App, Button, Screen } from '../../model/app.js';
import { buttonsOf } from '../../model/screen-locations.js';
import { printShape } from '../../model/shape.js';
import { focusedScreen } from '../../model/tree.js';
import type { MoveKind } from '../../moves/move.js';
import { actionsOf } from '../../moves/path.js';
import { printAction } from '../../scenario/index.js';
import { FirstPaths } from '../core/novelty-search.js';
import type { Arrival, Edge, Expansion, StateView } from '../core/stepper.js';
import { nameButton, type ButtonName } from '../coverage.js';
import type { Counterexample } from '../findings/reproduce.js';
import { treeId } from '../state-id.js';

export interface DeadButton extends ButtonName {
  /** Either its screen is reached and it is not offered there, or no tap changed anything. */
  readonly reason: 'never shown' | 'no effect';
}

export interface DoubleTap extends ButtonName {
  /** Shapes. They are alike where only params differ. */
  readonly once: string;
  readonly twice: string;
  /** Ends with the double tap. */
  readonly steps: readonly Action[];
}

export interface Flowchart {
  /** The first is where the app starts. */
  readonly screens: readonly string[];
  /** `from` and `to` are positions in `screens`. */
  readonly arrows: readonly Readonly<{ from: number; to: number; label: string }>[];
}

/** Back, restarts and double taps would join every screen to every other. */
const DRAWN: readonly MoveKind[] = ['tap', 'tab', 'drawer', 'flags', 'call'];

/** What explore has seen. Each thing is kept with the first path to it. */
export class Discoveries extends FirstPaths {
  /** The buttons whose tap has changed something. */
  private readonly effective = new Set<Button>();
  readonly doubleTaps = new Map<Button, DoubleTap>();
  readonly examples = new Map<string, Counterexample>();
  /** From a focused screen to the next, with the first move that leads there. */
  private readonly arrows = new Map<Screen, Map<Screen, string>>();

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

  deadButtons(app: App): DeadButton[] {
    return buttonsOf(app).flatMap(({ button, owner }) => {
      if (this.effective.has(button) || (owner && !this.screens.has(owner))) return [];
      const reason = this.taps.has(button) ? 'no effect' : 'never shown';
      return { ...nameButton(button, owner), reason };
    });
  }

  graph(): Flowchart {
    const arrows = [...this.arrows];
    const ends = new Set(arrows.flatMap(([from, next]) => [from, ...next.keys()]));
    const drawn = [...this.screens.keys()].filter((one) => !one.navigators[0] || ends.has(one));
    const at = (screen: Screen) => Math.max(drawn.indexOf(screen), 0);
    return {
      screens: drawn.map(({ name }) => name),
      arrows: arrows.flatMap(([from, next]) =>
        [...next].map(([to, label]) => ({ from: at(from), to: at(to), label })),
      ),
    };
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
    const shapes = { once: printShape(once.tree), twice: printShape(edge.tree) };
    const name = nameButton(button, edge.step.owner);
    this.doubleTaps.set(button, { ...name, ...shapes, steps: actionsOf(edge) });
  }
}

function differ(a: StateView, b: StateView): boolean {
  return JSON.stringify(a.flags) !== JSON.stringify(b.flags) || treeId(a.tree) !== treeId(b.tree);
}

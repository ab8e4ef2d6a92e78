import type { Action } from '../../model/action.js';
import type { Button } from '../../model/app.js';
import type { Move, MoveKind } from '../../moves/move.js';
import { actionsOf } from '../../moves/path.js';
import { countRoutes, type StateNode } from '../core/breadth-first.js';
import type { Stepper } from '../core/stepper.js';
import type { ScreenName } from '../coverage.js';

export interface Loop extends ScreenName {
  /** The steps to the screen. */
  readonly steps: readonly Action[];
  readonly repeat: readonly Action[];
  /** Of the last button. */
  readonly source?: string;
}

/** In a large app on 7, where navigate pushes, nearly every round trip is a loop. */
const MOST_LOOPS = 25;
const MOST_TRIES = 1000;
/** A stack that is still growing after this many rounds is taken to grow for ever. */
const ROUNDS = 12;
const LOOPING: readonly MoveKind[] = ['tap', 'tab', 'drawer'];

/** Finds moves that lead back to the same screen with more routes, every time they are repeated. */
export class Loops {
  readonly found: Loop[] = [];
  private readonly buttonSets: Button[][] = [];
  private readonly tried = new Set<string>();

  constructor(private readonly stepper: Stepper) {}

  /** Takes a state when it is first seen. */
  add(node: StateNode): void {
    if (this.found.length >= MOST_LOOPS || this.tried.size >= MOST_TRIES) return;
    const moves: Move[] = [];
    for (let at = node; at.before && at.step && LOOPING.includes(at.step.kind); at = at.before) {
      moves.push(at.step);
      if (at.before.screen !== node.screen) continue;
      if (at.before.routeCount < node.routeCount) this.consider(at.before, moves.reverse());
      return;
    }
  }

  private consider(from: StateNode, moves: readonly Move[]): void {
    const buttons = moves.flatMap(({ button }) => button ?? []);
    const isDetour = this.buttonSets.some((known) => known.every((one) => buttons.includes(one)));
    if (buttons.length === 0 || isDetour) return;
    const { name = '', at } = from.screen ?? {};
    const repeat = moves.map(({ action }) => action);
    const isNew = this.tried.size < this.tried.add(JSON.stringify([name, repeat])).size;
    if (!isNew || !this.keepsGrowing(from, moves)) return;
    const source = buttons.at(-1)?.steps.find((step) => step.source)?.source;
    this.found.push({ name, at, source, steps: actionsOf(from), repeat });
    this.buttonSets.push(buttons);
  }

  private keepsGrowing(from: StateNode, moves: readonly Move[]): boolean {
    return this.stepper.visit(from, (checked) => {
      for (let round = 0; round < ROUNDS; round++) {
        const size = countRoutes(checked.session.tree());
        for (const move of moves) checked.play(move.action, move);
        if (countRoutes(checked.session.tree()) <= size) return false;
      }
      return true;
    });
  }
}

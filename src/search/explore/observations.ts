import type { Action } from '../../model/action.js';
import type { App, Screen } from '../../model/app.js';
import { buttonsOf } from '../../model/screen-locations.js';
import { actionsOf } from '../../moves/path.js';
import { nameButton, type ButtonName, type ScreenName } from '../coverage.js';
import type { DeadEndState } from './dead-ends.js';
import type { Discoveries } from './discoveries.js';
import type { LoopAtState } from './loops.js';

/** Things that may well be meant, and so do not fail the command. */
export interface Observations {
  readonly deadButtons: readonly DeadButton[];
  readonly deadEnds: readonly DeadEnd[];
  readonly loops: readonly Loop[];
  readonly doubleTaps: readonly DoubleTap[];
}

interface DeadButton extends ButtonName {
  /** Either its screen is reached and it is not offered there, or no tap changed anything. */
  readonly reason: 'never shown' | 'no effect';
}

interface DeadEnd extends Omit<ScreenName, 'parent'> {
  readonly back: 'exited' | 'prevented';
  readonly steps: readonly Action[];
}

interface Loop extends Omit<ScreenName, 'parent'> {
  /** The steps to the screen. */
  readonly steps: readonly Action[];
  readonly repeat: readonly Action[];
}

interface DoubleTap extends ButtonName {
  readonly once: string;
  readonly twice: string;
  /** Ends with the double tap. */
  readonly steps: readonly Action[];
}

export interface ScreenGraph {
  /** The first is where the app starts. */
  readonly screens: readonly string[];
  /** `from` and `to` are positions in `screens`. */
  readonly arrows: readonly {
    readonly from: number;
    readonly to: number;
    readonly label: string;
  }[];
}

export function observationsOf(
  app: App,
  discoveries: Discoveries,
  deadEnds: readonly DeadEndState[],
  loops: readonly LoopAtState[],
): Observations {
  return {
    deadButtons: buttonsOf(app).flatMap(({ button, owner }): DeadButton[] => {
      if (discoveries.effective.has(button) || (owner && !discoveries.screens.has(owner)))
        return [];
      const reason = discoveries.taps.has(button) ? 'no effect' : 'never shown';
      return [{ ...nameButton(button, owner), reason }];
    }),
    deadEnds: deadEnds.map(({ node, isGuarded }) => ({
      ...nameScreen(node.screen),
      back: isGuarded ? 'prevented' : 'exited',
      steps: actionsOf(node),
    })),
    loops: loops.map(({ from, moves }) => ({
      ...nameScreen(from.screen),
      steps: actionsOf(from),
      repeat: moves.map(({ action }) => action),
    })),
    doubleTaps: [...discoveries.doubleTaps].map(([button, { edge, once, twice }]) => ({
      ...nameButton(button, edge.step.owner),
      once,
      twice,
      steps: actionsOf(edge),
    })),
  };
}

export function graphOf({ screens, arrows }: Discoveries): ScreenGraph {
  const ends = new Set([...arrows].flatMap(([from, next]) => [from, ...next.keys()]));
  const drawn = [...screens.keys()].filter((one) => one.navigators.length === 0 || ends.has(one));
  const positions = new Map(drawn.map((screen, position) => [screen, position]));
  const at = (screen: Screen) => positions.get(screen) ?? 0;
  return {
    screens: drawn.map(({ name }) => name),
    arrows: [...arrows].flatMap(([from, next]) =>
      [...next].map(([to, label]) => ({ from: at(from), to: at(to), label })),
    ),
  };
}

function nameScreen(screen: Screen | undefined): Omit<ScreenName, 'parent'> {
  return { name: screen?.name ?? '', at: screen?.at };
}

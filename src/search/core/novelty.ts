import { namesIn } from '../../model/action.js';
import type { App, Screen } from '../../model/app.js';
import { holds, type Condition } from '../../model/condition.js';
import { screenLocationsOf, type ScreenLocation } from '../../model/screen-locations.js';
import { focusedLevels } from '../../model/tree.js';
import { environmentFlags } from '../../moves/flag-values.js';
import type { StateView } from '../explore/stepper.js';

/** `much` is worth every move, and `little` only those that depend on the screens below. */
export type Newness = 'much' | 'little' | undefined;

/** By their JSON, since many calls of a screen share one. */
type Gates = Map<string, readonly Condition[]>;

/**
 * Tells whether a state shows any one thing for the first time. The number of such things grows
 * with the size of the app, where the number of states doubles with every flag.
 */
export class Novelty {
  private readonly seen = new Map<Screen | undefined, Set<unknown>>();
  private readonly gated: readonly ScreenLocation[];
  private readonly owned: readonly string[];
  private readonly gates = new Map<Screen | App, Gates>();

  constructor(private readonly app: App) {
    const free = environmentFlags(app);
    this.gated = screenLocationsOf(app).filter(({ conditions }) => conditions.length > 0);
    this.owned = Object.keys(app.flags).filter((name) => !free.has(name));
  }

  of({ tree, flags }: StateView): Newness {
    const levels = focusedLevels(tree);
    const path = levels.flatMap(({ routes, index }) => routes[index]?.screen ?? []);
    const focused = path.at(-1);
    const here = this.seenAt(focused);
    const anywhere = this.seenAt(undefined);
    const before = here.size + anywhere.size;
    const isOpen = (gate: readonly Condition[]) => gate.every((one) => holds(one, flags));
    here.add(focused);
    for (const name of this.owned) here.add(`${name}=${flags[name]}`);
    for (const owner of [this.app, ...path]) {
      const closed = this.closedGatesOf(owner);
      for (const [text, gate] of closed) {
        if (!isOpen(gate)) continue;
        anywhere.add(gate);
        closed.delete(text);
      }
    }
    for (const { type, routes, open } of levels) {
      // A tab can be pressed once a flag has added it, and a drawer's item once the drawer is open.
      if (type === 'tabs' || open) for (const { screen } of routes) anywhere.add(screen);
      else if (type === 'drawer') for (const { name } of routes) anywhere.add(name);
    }
    const isNew = here.size + anywhere.size > before;
    const stack = levels.findLast(({ type, index }) => type === 'stack' && index > 0);
    const below = `above ${stack?.routes[stack.index - 1]?.name}`;
    const isNewBelow = !here.has(below);
    here.add(below);
    return isNew ? 'much' : isNewBelow ? 'little' : undefined;
  }

  private seenAt(screen: Screen | undefined): Set<unknown> {
    const seen = this.seen.get(screen) ?? new Set();
    this.seen.set(screen, seen);
    return seen;
  }

  /** What must hold for a button's call to be made and to find its screen, and has not held yet. */
  private closedGatesOf(owner: Screen | App): Gates {
    const known = this.gates.get(owner);
    if (known) return known;
    const all = owner.buttons
      .flatMap(({ steps }) => steps)
      .flatMap((step) => {
        const own = step.if ? [step.if] : [];
        const names = namesIn(step);
        const targets = this.gated.filter(({ screen }) => names.includes(screen.name));
        return [own, ...targets.map(({ conditions }) => [...own, ...conditions])];
      })
      .filter((gate) => gate.length > 0);
    const gates = new Map(all.map((gate) => [JSON.stringify(gate), gate]));
    this.gates.set(owner, gates);
    return gates;
  }
}

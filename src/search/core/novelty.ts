import { namesIn } from '../../model/action.js';
import type { App, Screen } from '../../model/app.js';
import { cached } from '../../model/cached.js';
import { holds, type Condition } from '../../model/condition.js';
import { effectStepsOf } from '../../model/effects.js';
import { screenLocationsOf, type ScreenLocation } from '../../model/screen-locations.js';
import { focusedLevels, focusedRoute } from '../../model/tree.js';
import { environmentFlags } from '../../moves/flag-values.js';
import type { StateView } from './stepper.js';

/** `much` is worth every move, and `little` only those that depend on the screens below. */
export type Newness = 'much' | 'little' | undefined;

/** By their JSON, since many calls of a screen share one. */
type Guards = Map<string, readonly Condition[]>;

/**
 * Tells whether a state shows any one thing for the first time. The number of such things grows
 * with the size of the app, where the number of states doubles with every flag.
 */
export class Novelty {
  private readonly seen = new Map<Screen | undefined, Set<unknown>>();
  private readonly conditional: readonly ScreenLocation[];
  private readonly buttonFlags: readonly string[];
  private readonly unmetGuards = new Map<Screen | App, Guards>();

  constructor(protected readonly app: App) {
    const free = environmentFlags(app);
    this.conditional = screenLocationsOf(app).filter(({ conditions }) => conditions.length > 0);
    this.buttonFlags = Object.keys(app.flags).filter((name) => !free.has(name));
  }

  of({ tree, flags, pending }: StateView): Newness {
    const levels = focusedLevels(tree);
    const path = levels.flatMap(({ routes, index }) => routes[index]?.screen ?? []);
    const focused = path.at(-1);
    const here = this.seenAt(focused);
    const anywhere = this.seenAt(undefined);
    const before = here.size + anywhere.size;
    const route = focusedRoute(tree);
    const isMet = (guard: readonly Condition[]) => guard.every((one) => holds(one, flags, route));
    here.add(focused).add(pending ?? focused);
    for (const name of this.buttonFlags) here.add(`${name}=${flags[name]}`);
    for (const owner of [this.app, ...path]) {
      const unmet = cached(this.unmetGuards, owner, () => this.guardsOf(owner));
      for (const [text, guard] of unmet) {
        if (!isMet(guard)) continue;
        anywhere.add(guard);
        unmet.delete(text);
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
    return cached(this.seen, screen, () => new Set());
  }

  /** What must hold for a button's or an effect's call to be made and to find its screen. */
  private guardsOf(owner: Screen | App): Guards {
    const ofEffects = 'name' in owner ? effectStepsOf(owner) : [];
    const all = [...owner.buttons.flatMap(({ steps }) => steps), ...ofEffects].flatMap((step) => {
      const own = step.if ? [step.if] : [];
      const names = namesIn(step);
      const targets = this.conditional.filter(({ screen }) => names.includes(screen.name));
      return [own, ...targets.map(({ conditions }) => [...own, ...conditions])];
    });
    return new Map(all.map((guard) => [JSON.stringify(guard), guard]));
  }
}

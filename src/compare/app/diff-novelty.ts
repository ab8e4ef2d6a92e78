import { namesIn } from '../../model/action.js';
import type { App, Button, Screen } from '../../model/app.js';
import { cached } from '../../model/cached.js';
import { allRoutes, focusedLevels, focusPath, type LiveRoute } from '../../model/tree.js';
import type { Node } from './move-comparer.js';

/** As much of a route's params as can change what a call to it does: their names, and its id. */
export function paramsOutline({ params, screen }: LiveRoute): string {
  if (!params) return '';
  const id = screen?.getId === undefined ? '' : JSON.stringify(params[screen.getId]);
  return `${Object.keys(params).join()}${id}`;
}

interface Targets {
  readonly id: number;
  /** An owner's buttons, by each screen that they name. */
  readonly buttonsFor: ReadonlyMap<string, Button[]>;
}

/** The things about a state that versions are known to treat differently. */
export class DiffNovelty {
  private readonly seen = new Set<string>();
  private readonly targets = new Map<Screen | App, Targets>();

  constructor(private readonly app: App) {}

  /**
   * Undefined if earlier states had all of this one's. Otherwise the app's own buttons that it is
   * new to: they are offered everywhere, so they are not worth trying each time.
   */
  add(node: Node): ReadonlySet<Button> | undefined {
    const { size } = this.seen;
    const path = focusPath(node.tree);
    const routes = allRoutes(node.tree);
    for (const { screen } of path) if (screen) this.addTargets(screen, routes, path);
    this.addSwitches(node);
    const buttons = this.addTargets(this.app, routes, path);
    return this.seen.size > size ? new Set(buttons) : undefined;
  }

  /** What a call does depends on whether its target is in the state, and with what params. */
  private addTargets(owner: Screen | App, routes: LiveRoute[], path: LiveRoute[]): Button[] {
    const { seen } = this;
    const { id, buttonsFor } = cached(this.targets, owner, () => this.targetsOf(owner));
    return routes.flatMap((route) => {
      const buttons = buttonsFor.get(route.name);
      if (!buttons) return [];
      const situation = `${id} ${route.name} ${path.includes(route)} ${paramsOutline(route)}`;
      return seen.size < seen.add(situation).size ? buttons : [];
    });
  }

  /** Where back leads in tabs and drawers can depend on the screen that was left. */
  private addSwitches({ tree, before, move }: Node): void {
    const earlier = focusedLevels(before?.tree);
    const levels = focusedLevels(tree);
    for (const [depth, { type, routes, index, open, definition }] of levels.entries()) {
      const left = earlier[depth];
      if (type === 'stack' || !left || left.definition !== definition) continue;
      if (left.index === index && left.open === open) continue;
      this.seen.add(`${depth} ${routes[index]?.name} ${open} ${left.index === 0} ${move?.kind}`);
    }
  }

  private targetsOf(owner: Screen | App): Targets {
    const buttonsFor = new Map<string, Button[]>();
    for (const button of owner.buttons) {
      for (const name of button.steps.flatMap(namesIn)) {
        cached(buttonsFor, name, () => []).push(button);
      }
    }
    return { id: this.targets.size, buttonsFor };
  }
}

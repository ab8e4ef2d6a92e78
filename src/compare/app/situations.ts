import type { App } from '../../model/app.js';
import { allRoutes, focusPath, type LiveRoute } from '../../model/tree.js';
import { focusedLevels } from '../../search/moves/levels.js';
import { namesIn } from '../../search/moves/names.js';
import type { Node } from './prober.js';

/** As much of a route's params as can change what a call to it does: their names, and its id. */
export function paramsOutline({ params, screen }: LiveRoute): string {
  if (!params) return '';
  const id = screen?.getId === undefined ? '' : JSON.stringify(params[screen.getId]);
  return `${Object.keys(params).join()}${id}`;
}

/** The things about a state that versions are known to treat differently. */
export class Situations {
  private readonly seen = new Set<string>();
  private readonly targets = new Map<object, ReadonlySet<string>>();

  constructor(private readonly app: App) {}

  /** True if the state has one that no earlier state had. */
  add(node: Node): boolean {
    const { size } = this.seen;
    this.addTargets(node);
    this.addSwitches(node);
    return this.seen.size > size;
  }

  /** What a call does depends on whether its target is in the state, and with what params. */
  private addTargets({ tree }: Node): void {
    const path = focusPath(tree);
    const routes = allRoutes(tree);
    for (const owner of [undefined, ...path.map(({ screen }) => screen)]) {
      const targets = this.targetsOf(owner ?? this.app);
      for (const route of routes) {
        if (!targets.has(route.name)) continue;
        this.seen.add(
          `${owner?.name} ${route.name} ${path.includes(route)} ${paramsOutline(route)}`,
        );
      }
    }
  }

  /** Where back leads in tabs and drawers can depend on the screen that was left. */
  private addSwitches({ tree, before, move }: Node): void {
    const earlier = focusedLevels(before?.tree);
    for (const [depth, { type, routes, index, open, definition }] of focusedLevels(
      tree,
    ).entries()) {
      const left = earlier[depth];
      if (type === 'stack' || !left || left.definition !== definition) continue;
      if (left.index === index && left.open === open) continue;
      this.seen.add(`${depth} ${routes[index]?.name} ${open} ${left.index === 0} ${move?.kind}`);
    }
  }

  private targetsOf(owner: Pick<App, 'buttons'>): ReadonlySet<string> {
    const names =
      this.targets.get(owner) ??
      new Set(owner.buttons.flatMap(({ steps }) => steps.flatMap(namesIn)));
    this.targets.set(owner, names);
    return names;
  }
}

/* Which steps a render would add nothing to: those in which no file has cause to act. */
import type { App, Screen } from '../../../model/app.js';
import { holds, operandsIn, type Condition, type Flags } from '../../../model/condition.js';
import { triggeredStepsOf } from '../../../model/effects.js';
import { ROOT_LAYOUT, type Layout, type RouteFile } from '../../../model/routes.js';
import type { LiveRoute, LiveTree } from '../../../model/tree.js';

/** `passive` never acts. `reactive` may, when its own route changes. `active` may at any step. */
type Kind = 'passive' | 'reactive' | 'active';

/** The options with which a tab bar dispatches more than a plain press. */
const ACTIVE_OPTIONS = ['lazy', 'popToTopOnBlur', 'href', 'hidden'];

export interface Survey {
  /** In the order of the tree. */
  readonly mounted: readonly LiveRoute[];
  readonly focused: readonly LiveRoute[];
  /** What the reactive files can see. A step that changes it needs a render. */
  readonly watched: string;
}

export class PassiveFiles {
  private readonly files: ReadonlyMap<string | undefined, RouteFile>;
  private readonly kinds = new WeakMap<Flags, Map<Screen | undefined, Kind>>();

  constructor(app: App) {
    this.files = new Map(app.routes?.map((file) => [file.file, file]));
  }

  /** Undefined if the state has a file that may act at any step, or one that is not rendered. */
  survey(tree: LiveTree | undefined, flags: Flags): Survey | undefined {
    const mounted: LiveRoute[] = [];
    const focused: LiveRoute[] = [];
    let watched = '';
    const visit = (
      host: LiveRoute | undefined,
      level: LiveTree | undefined,
      isFocused: boolean,
    ) => {
      const kind = this.kindOf(host?.screen, flags);
      if (kind === 'active') return false;
      if (kind === 'reactive') {
        const own = level && [level.index, level.open, level.routes.map(({ key }) => key)];
        watched += JSON.stringify([host?.key, isFocused, host?.params, own]);
      }
      if (!level) return true;
      const { type = 'slot', screens: declared = [] } = this.layoutOf(host?.screen) ?? {};
      return [...level.routes, ...(level.preloaded ?? [])].every((route): boolean => {
        const { screen, source, localName } = route;
        // A tab that has no route yet.
        if (level.type !== 'stack' && (source as { key?: string }).key === localName) return true;
        const isHidden = level.type !== 'stack' && !declared.some(({ name }) => name === localName);
        if (screen?.file === undefined || isHidden || !holds(screen.if, flags)) return false;
        // A Slot renders one route, and a navigator that unmounts loses its state.
        if (type === 'slot' && route !== level.routes[level.index]) return !route.state;
        const hasFocus = isFocused && route === level.routes[level.index];
        mounted.push(route);
        if (hasFocus) focused.push(route);
        return visit(route, route.state, hasFocus);
      });
    };
    return tree && visit(undefined, tree, true) ? { mounted, focused, watched } : undefined;
  }

  /** No screen is the root layout. */
  layoutOf(screen: Screen | undefined): Layout | undefined {
    return this.files.get(screen?.file ?? ROOT_LAYOUT)?.layout;
  }

  isPassive(screen: Screen | undefined, flags: Flags): boolean {
    return this.kindOf(screen, flags) === 'passive';
  }

  private kindOf(screen: Screen | undefined, flags: Flags): Kind {
    const kinds = this.kinds.get(flags) ?? new Map<Screen | undefined, Kind>();
    const kind =
      kinds.get(screen) ?? kindOfFile(this.files.get(screen?.file ?? ROOT_LAYOUT), flags);
    this.kinds.set(flags, kinds.set(screen, kind));
    return kind;
  }
}

function kindOfFile(file: RouteFile | undefined, flags: Flags): Kind {
  if (!file) return 'passive';
  const { layout, redirects = [], effects, preventRemove } = file;
  const screens = layout?.screens ?? [];
  const steps = [{ effects }, ...screens].flatMap(triggeredStepsOf).flatMap((one) => one.steps);
  const readsOnly = (kinds: readonly string[], condition: Condition | undefined) =>
    operandsIn(condition).every(({ kind }) => kind === 'literal' || kinds.includes(kind));
  const mayHold = (condition: Condition | undefined) =>
    !readsOnly(['flag'], condition) || holds(condition, flags);
  const isActive =
    redirects.some((step) => mayHold(step.if)) ||
    (preventRemove !== undefined && mayHold(preventRemove)) ||
    !holds(layout?.if, flags) ||
    ![layout, ...screens].every((one) => readsOnly(['flag'], one?.if)) ||
    !steps.every((step) => readsOnly(['flag', 'param'], step.if));
  if (isActive) return 'active';
  const options = [layout?.screenOptions, ...screens.map((screen) => screen.options)];
  const hasActiveView =
    layout?.type === 'drawer' ||
    layout?.type === 'nativeTabs' ||
    options.some((given) => given && ACTIVE_OPTIONS.some((name) => name in given));
  return hasActiveView || steps.some((step) => mayHold(step.if)) ? 'reactive' : 'passive';
}

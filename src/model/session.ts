import type { Action } from './action.js';
import type { App, Button, Screen } from './app.js';
import type { Version } from './capabilities.js';
import type { Flags, RouteValues } from './condition.js';
import type { ActionResult } from './action-result.js';
import { majorIdOf } from './engine-id.js';
import { exactEngineId } from './expo-release.js';
import type { Params } from './json.js';
import type { Start } from './scenario.js';
import type { LiveRoute, LiveTree } from './tree.js';

export interface EngineInfo extends Version {
  /** As the user names it: `7`, `7.13.5` or `project`. */
  readonly id: string;
  /** The version of `@react-navigation/core`, of `react-navigation` in 1 to 4, or of `expo-router`. */
  readonly release: string;
  /** The version of `@react-navigation/routers`, in 5 to 8. */
  readonly routers?: string;
  /** The version of `@react-navigation/core` under Expo SDK 52 to 55. */
  readonly core?: string;
  readonly kind: 'real' | 'simulator';
}

export interface Engine {
  readonly info: EngineInfo;
  /** Loads the app's routers and reducer. Rejects with an InputError if one cannot be loaded. */
  load(app: App): Promise<LoadedApp>;
}

export interface LoadedApp {
  readonly engine: EngineInfo;
  readonly app: App;
  /** Never throws for the library's sake: see `Session.launch`. */
  start(start?: Start): Session;
}

/** What a running app can be asked between actions. */
export interface AppView {
  readonly flags: Flags;
  /** Undefined while no navigator is rendered. */
  tree(): LiveTree | undefined;
  /** The library's own state: `getRootState()`, or the root router's in 1 to 4. */
  rawState(): unknown;
  /** The routes whose screens are mounted, hosts of navigators included. */
  mounted(): LiveRoute[];
  canGoBack(): boolean;
  path(): string | undefined;
  /** In an Expo Router app, what `usePathname` returns. */
  pathname?(): string | undefined;
  /** In an Expo Router app, where an href leads from here. Undefined if it is not the app's. */
  match?(href: string, options?: { readonly relativeToDirectory?: boolean }): HrefMatch | undefined;
  /** The focused screen's merged options. */
  options(): Params;
}

export interface HrefMatch {
  /** Absent for one of the router's built-in screens, such as `+not-found`. */
  readonly screen?: Screen;
  readonly params: Params;
}

export interface Session extends AppView {
  /** What happened while the app started. The outcome is `threw` if it could not. */
  readonly launch: ActionResult;
  /** Runs renders and zero-delay timers too. What the library throws becomes an outcome. */
  perform(action: Action): ActionResult;
  /** What `tap` can reach now, nearest first, each label once. */
  buttons(): OfferedButton[];
  /** Milliseconds until the next step that an effect has put off with `wait`. */
  readonly nextTimer?: number | undefined;
  /** The screen whose blocked action `resend` would dispatch again. */
  readonly blockedBy?: string | undefined;
  /** Whether `fork` works. A mounted React tree cannot be copied: replay its actions instead. */
  readonly canFork: boolean;
  /** An independent copy, in constant time. */
  fork(): Session;
  close(): void;
}

export interface OfferedButton {
  readonly button: Button;
  /** Absent for the app's own buttons. */
  readonly owner?: Screen;
  /** The owner's route, with all that the button's conditions read. */
  readonly route?: LiveRoute & RouteValues;
}

/** Whether an `engines` list, of majors and exact releases, includes this engine. */
function includesEngine(ids: readonly string[] | undefined, engine: EngineInfo): boolean {
  return ids === undefined || namesRelease(ids, engine) || ids.includes(majorIdOf(engine));
}

function namesRelease(ids: readonly string[] | undefined, engine: EngineInfo) {
  const exact = engine.family ? exactEngineId(engine.release) : engine.release;
  return ids?.some((id) => id === exact || (id === engine.id && id !== majorIdOf(engine))) ?? false;
}

/** The items that apply to an engine. One that names its exact release beats those for its major. */
export function forEngine<Item extends { readonly engines?: readonly string[] }>(
  items: readonly Item[],
  engine: EngineInfo,
): Item[] {
  const isNamed = items.some(({ engines }) => namesRelease(engines, engine));
  return items.filter(({ engines }) =>
    engines && isNamed ? namesRelease(engines, engine) : includesEngine(engines, engine),
  );
}

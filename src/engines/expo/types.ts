/* What navsim uses of a bundle of expo-router. See EXPORTS in releases/expo-build.ts. */
import type { ComponentType, Context } from 'react';
import type { RawAction } from '../../model/action-result.js';
import type { Params } from '../../model/json.js';
import type { AnyComponent, ContainerRef, Navigation } from '../react/bindings.js';
import type { RawRoute, RawState } from '../modern/types.js';

export interface RouteInfo {
  readonly pathname: string;
  readonly segments: readonly string[];
  readonly params: Params;
  /** The pathname with its query. */
  readonly unstable_globalHref: string;
}

export type NavigatorComponent = AnyComponent & {
  readonly Screen?: AnyComponent;
  readonly Trigger?: AnyComponent;
  readonly Protected?: AnyComponent;
};

export interface RefObject {
  readonly current: (ContainerRef & Navigation & { dispatch(action: RawAction): void }) | null;
}

export interface ExpoRouter {
  readonly ExpoRoot: ComponentType<{ context: RouteContext }>;
  readonly router: Readonly<Record<string, unknown>>;
  readonly Redirect: AnyComponent;
  readonly Slot: NavigatorComponent;
  readonly Stack: NavigatorComponent;
  readonly Tabs: NavigatorComponent;
  readonly Drawer: NavigatorComponent;
  readonly NativeTabs?: NavigatorComponent;
  readonly NavigationRouteContext: Context<RawRoute | undefined>;
  readonly NavigationContext: Context<Navigation | undefined>;
  useFocusEffect(effect: () => () => void): void;
  usePathname(): string;
  useSegments(): string[];
  usePreventRemove(
    prevents: boolean,
    onPrevented: (event: { data: { action: RawAction } }) => void,
  ): void;
  resolveHrefStringWithSegments(href: string, from: RouteInfo, options: object): string;
  /** Up to SDK 57. */
  readonly store?: {
    readonly navigationRef: RefObject;
    getRouteInfo(): RouteInfo;
    /** In SDK 52, where `getRouteInfo` is another function. */
    readonly routeInfo?: RouteInfo;
  };
  /** These two take the store's place from SDK 58. */
  readonly navigationRef?: RefObject;
  getRouteInfoFromState?(state: RawState | undefined): RouteInfo;
  /** Makes a `router` that hands over what it would queue. */
  createImperativeRouter?(
    enqueue: (operation: object) => void,
  ): Readonly<Record<string, (...args: unknown[]) => void>>;
}

export interface ReducerConfig {
  /** The router of each mounted navigator, by the key of its state. */
  readonly registry: ReadonlyMap<string, { readonly type: string }>;
}

type Reduced = { readonly state: RawState; readonly eventSeq: number };

export type TreeReducer = (result: Reduced, operation: object, config: ReducerConfig) => Reduced;

export interface Linking {
  readonly config: Params;
  getStateFromPath(path: string, config: Params, segments: readonly string[]): RawState | undefined;
}

/** What Metro's `require.context` gives for the app folder. */
export interface RouteContext {
  (path: string): object | undefined;
  keys(): string[];
}

import type { RawAction } from '../../model/action-result.js';
import type { Params } from '../../model/json.js';

/* The parts of the library's own types that hold for every release of 5 to 8. */

export interface RawState {
  readonly key: string;
  readonly type?: string;
  readonly stale?: boolean;
  readonly index: number;
  readonly routeNames: readonly string[];
  readonly routes: readonly RawRoute[];
  readonly history?: readonly HistoryEntry[];
  readonly preloadedRoutes?: readonly RawRoute[];
  readonly preloadedRouteKeys?: readonly string[];
  readonly default?: string;
}

export interface RawRoute {
  readonly key: string;
  readonly name: string;
  readonly params?: Params;
  readonly state?: RawState;
  readonly history?: readonly unknown[];
}

export interface HistoryEntry {
  readonly type: string;
  readonly key?: string;
  readonly status?: string;
}

export type GetId = (route: { params?: Params }) => unknown;

export interface RouterOptions {
  readonly routeNames: readonly string[];
  readonly routeParamList: Readonly<Record<string, Params | undefined>>;
  readonly routeGetIdList: Readonly<Record<string, GetId | undefined>>;
}

export type ActionCreators = Readonly<Record<string, (...args: unknown[]) => RawAction>>;

export interface Router {
  readonly type: string;
  getInitialState(options: RouterOptions): RawState;
  getRehydratedState(state: RawState, options: RouterOptions): RawState;
  getStateForRouteNamesChange(
    state: RawState,
    options: RouterOptions & { readonly routeKeyChanges?: readonly string[] },
  ): RawState;
  getStateForRouteFocus(state: RawState, key: string): RawState;
  getStateForAction(state: RawState, action: RawAction, options: RouterOptions): RawState | null;
  shouldActionChangeFocus(action: RawAction): boolean;
  readonly actionCreators?: ActionCreators;
}

export type RouterFactory = (props: Params) => Router;

/** The exports of `@react-navigation/core` that need no React tree. */
export interface Core {
  readonly StackRouter: RouterFactory;
  readonly TabRouter: RouterFactory;
  readonly DrawerRouter: RouterFactory;
  readonly CommonActions: ActionCreators;
  getStateFromPath(path: string, config?: Params, previous?: RawState): RawState | undefined;
  getActionFromState(state: RawState, config?: Params): RawAction | undefined;
  getPathFromState(state: RawState, config?: Params): string;
  validatePathConfig?(config: Params): void;
}

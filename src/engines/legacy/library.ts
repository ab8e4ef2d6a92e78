import type { UserModule } from '../../model/app.js';
import type { RawAction } from '../../model/action-result.js';
import type { Params } from '../../model/json.js';
import { messageOf } from '../../model/problem.js';
import { TIME_GLOBALS } from '../clock.js';
import { unloadable } from '../releases/release-error.js';
import { evaluateRelease, KEY_GENERATOR, type Release } from '../releases/release.js';
import { prepareUserFunction, type UserFunction } from '../user-module.js';

/** In 1 to 4, a navigator's state and the route that holds it are one object. */
export interface Route {
  readonly key: string;
  readonly routeName: string;
  readonly params?: Params;
}

export interface State extends Partial<Route> {
  readonly index: number;
  readonly routes: readonly Route[];
  readonly isTransitioning?: boolean;
  readonly routeKeyHistory?: readonly string[];
  readonly isDrawerOpen?: boolean;
  readonly openId?: number;
  readonly closeId?: number;
  readonly toggleId?: number;
}

export function stateOf(value: unknown): State | undefined {
  return Array.isArray((value as Partial<State> | null)?.routes) ? (value as State) : undefined;
}

export interface Router {
  /** Null means handled, with nothing to change. */
  getStateForAction(action: RawAction, state?: State | null): State | null | undefined;
  getActionForPathAndParams(path: string, params: Params): RawAction | null;
  getPathAndParamsForState(state: State): { readonly path: string };
}

export type RouterFactory = (routeConfigs: object, config: object) => Router;
export type Dispatch = (action: RawAction) => unknown;
export type ActionCreators = Readonly<Partial<Record<string, (payload: object) => RawAction>>>;

export interface EventPayload {
  readonly type: string;
  readonly action: RawAction;
  readonly state?: State | null;
  readonly lastState?: State | null;
}

export interface Subscription {
  remove(): void;
}

export type AddListener = (type: string, listener: (payload: EventPayload) => void) => Subscription;

export interface NavigationObject {
  readonly getChildNavigation?: (key: string) => NavigationObject | null;
  readonly [method: string]: unknown;
}

export interface ParsedUrl {
  readonly path: string;
  readonly params: Params;
}

interface NavigatorComponent {
  new (props: object): {
    state?: object;
    render(): { descriptors: Partial<Record<string, { navigation: NavigationObject }>> };
  };
  getDerivedStateFromProps?(props: object, state?: object): object;
}

/** What a bundle of 1 to 4 exports. The optional parts came or went between releases. */
export interface Exports {
  readonly StackRouter: RouterFactory;
  readonly TabRouter: RouterFactory;
  readonly SwitchRouter?: RouterFactory;
  readonly DrawerRouter?: RouterFactory;
  readonly NavigationActions: ActionCreators;
  readonly StackActions?: ActionCreators;
  readonly SwitchActions?: ActionCreators;
  readonly DrawerActions?: ActionCreators;
  readonly addNavigationHelpers?: (navigation: object) => NavigationObject;
  readonly createNavigator?: (view: unknown, router: Router, config: object) => NavigatorComponent;
  readonly getNavigation?: (
    router: Router,
    state: State,
    dispatch: Dispatch,
    subscribers: Set<unknown>,
    getScreenProps: () => undefined,
    getCurrentNavigation: () => NavigationObject | undefined,
  ) => NavigationObject;
  readonly getChildEventSubscriber?: (
    addListener: AddListener,
    key: string,
  ) => AddListener | { addListener: AddListener };
  readonly getEventManager?: (key: string) => {
    addListener: AddListener;
    emit(type: string, payload: EventPayload): void;
  };
  readonly NavigationFocusEvents?: new (props: object) => { componentDidMount(): void };
  readonly pathUtils?: { urlToPathAndParams?(url: string, prefix?: string): ParsedUrl };
  readonly createNavigationContainer?: (navigator: object) => {
    prototype: { _urlToPathAndParams(url: string): ParsedUrl };
  };
}

export interface Library {
  readonly release: Release;
  readonly exports: Exports;
  /** How many keys the active session has made. */
  readonly keys: { count: number };
}

export const KEY_PREFIX = 'id-0-';

class Component {
  constructor(readonly props: object) {}
}

/** Enough to construct the few components that hold helpers. Nothing is rendered with it. */
const STUBS: Readonly<Record<string, object>> = {
  react: { Component, createElement: (_type: unknown, props: object) => props },
  'react-native': {},
  'react-lifecycles-compat': { polyfill: (component: unknown) => component },
};

const SILENT_CONSOLE = new Proxy({}, { get: () => () => undefined });

export function loadLibrary(release: Release): Library {
  const keys = { count: 0 };
  const keyGenerator = { generateKey: () => `${KEY_PREFIX}${keys.count++}` };
  try {
    const exports = evaluateRelease(release, {
      require: (name) => (name === KEY_GENERATOR ? keyGenerator : STUBS[name]),
      globals: { ...TIME_GLOBALS, console: SILENT_CONSOLE },
    });
    return { release, exports: exports as unknown as Exports, keys };
  } catch (error) {
    throw unloadable(release.version, messageOf(error));
  }
}

/** A user's router or reducer, on this release. Each call of the result runs the module afresh. */
export function prepareWithLibrary(
  module: UserModule,
  { exports }: Library,
): Promise<() => UserFunction> {
  return prepareUserFunction(module, { ...exports });
}

/** Builds an action with the release's own creator, which 1 keeps in NavigationActions. */
export function createAction(
  { exports }: Library,
  name: string,
  payload: object,
): RawAction | undefined {
  const create =
    exports.NavigationActions[name] ??
    exports.StackActions?.[name] ??
    exports.SwitchActions?.[name] ??
    exports.DrawerActions?.[name];
  return create?.(payload);
}

export const INIT: RawAction = { type: 'Navigation/INIT' };
export const BACK: RawAction = { type: 'Navigation/BACK' };

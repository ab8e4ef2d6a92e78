import type { ComponentType, ReactNode } from 'react';
import type { RawAction } from '../../model/action-result.js';
import type { Params } from '../../model/json.js';
import type { RawRoute, RawState, RouterFactory } from '../modern/types.js';

/* The React side of core, as far as navsim uses it. */

export type ReactModule = typeof import('react');

export type AnyComponent = ComponentType<Record<string, unknown>>;

export interface ReactCore {
  readonly BaseNavigationContainer: AnyComponent;
  createNavigatorFactory(navigator: unknown): () => { Screen: AnyComponent; Group: AnyComponent };
  useNavigationBuilder(router: RouterFactory, options: Params): Builder;
  readonly useFocusEffect: (effect: () => () => void) => void;
}

export interface Builder {
  readonly state: RawState;
  readonly navigation: NavigatorNavigation;
  readonly descriptors: Readonly<Record<string, Descriptor>>;
  /** 7: for a stack's preloaded routes. */
  describe?(route: RawRoute, placeholder: boolean): Descriptor;
  /** Replaces NavigationContent during 7. Early releases of 5 have neither. */
  render?(children: ReactNode): ReactNode;
  readonly NavigationContent?: AnyComponent;
}

export interface Descriptor {
  render(): ReactNode;
}

export interface NavigationEvent {
  readonly data?: { readonly action?: RawAction };
  readonly defaultPrevented: boolean;
  preventDefault(): void;
}

/** A screen's navigation object. */
export interface Navigation {
  readonly [method: string]: unknown;
  addListener(type: string, listener: (event: NavigationEvent) => void): () => void;
}

/** A navigator's own. A nested one inherits `addListener` from the screen that holds it. */
export interface NavigatorNavigation extends Partial<Pick<Navigation, 'addListener'>> {
  dispatch(action: RawAction): void;
  emit(event: { type: string; target: string; canPreventDefault: true }): NavigationEvent;
  isFocused(): boolean;
  getState?(): RawState;
}

export interface ContainerRef {
  readonly [method: string]: unknown;
  getRootState(): RawState | undefined;
  getCurrentOptions?(): Params | undefined;
  canGoBack(): boolean;
}

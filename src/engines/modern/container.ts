import type { Flags } from '../../model/condition.js';
import type { RawAction } from '../../model/action-result.js';
import type { PressEvent } from '../../model/effects.js';
import type { Params } from '../../model/json.js';
import type { NavigatorConfig } from './navigator-config.js';
import type { SessionContext } from './session-context.js';
import type { RawState } from './types.js';

export type KeyPath = readonly { readonly key: string }[];

/** Core's React layer for one launch of an app: mounted for real, or simulated. */
export interface Container<Navigation> {
  /**
   * Renders until nothing is pending. After it throws, only `getRootState` may be called, and
   * gives the state that it was asked to render.
   */
  render(): void;
  getRootState(): RawState | undefined;
  getCurrentOptions(): Params | undefined;
  canGoBack(): boolean;
  navigationOf(path: KeyPath): Navigation | undefined;
  /** The navigator inside the last route of the path, or the root for an empty path. */
  viewOf(path: KeyPath): NavigatorView | undefined;
  /** Calls a method of a navigation object, or of the ref. False if there is no such method. */
  invoke(navigation: Navigation | undefined, method: string, args: unknown[]): boolean;
  setFlags(flags: Flags): void;
  unmount(): void;
  fork?(context: SessionContext): Container<Navigation>;
}

export type ContainerFactory<Navigation> = (
  context: SessionContext,
  flags: Flags,
  initialState: RawState | undefined,
) => Container<Navigation>;

/** A mounted navigator, as its view component has it. */
export interface NavigatorView {
  readonly config: NavigatorConfig;
  /** As last rendered. */
  readonly state: RawState;
  /** Orders the drawers by when each last left its default status. 0 is in the first commit. */
  readonly toggledAt: number;
  getState(): RawState;
  isFocused(): boolean;
  dispatch(action: RawAction, inTransition?: boolean): void;
  emit(type: PressEvent, key: string): PressEventResult;
}

export interface PressEventResult {
  readonly isPrevented: boolean;
  /** Whether the route holds a stack, which was in focus when it heard of the press. */
  readonly wasStackFocused: boolean;
}

/* What the components of a mounted app share, through React's context and through slots. */
import type { Flags } from '../../model/condition.js';
import type { ScreenRef } from '../adapter.js';
import type { NavigatorView } from '../modern/container.js';
import type { NavigatorConfig } from '../modern/navigator-config.js';
import type { SessionContext } from '../modern/session-context.js';
import type { Navigation, ReactModule } from './bindings.js';

/** What is mounted under a route, or under the container. Components keep it up to date. */
export interface Slot {
  navigation?: Navigation;
  view?: NavigatorView;
  /** What the stack in this slot saw when it last heard `tabPress`. */
  wasStackFocused?: boolean;
  readonly children: Map<string, Slot>;
}

export interface Environment {
  readonly context: SessionContext;
  readonly flags: Flags;
}

/** A screen's navigator. */
export interface Parent {
  readonly slot: Slot;
  readonly config: NavigatorConfig;
  /** The screen that holds the navigator. */
  readonly host: ScreenRef<Navigation> | undefined;
  readonly isPaused: boolean;
  /** Set only where screens can pause. */
  readonly inactiveKeys: readonly string[] | undefined;
  readonly focusedTab?: string;
}

export function createContexts(React: ReactModule) {
  return {
    EnvironmentContext: React.createContext(undefined as unknown as Environment),
    ParentContext: React.createContext(undefined as unknown as Parent),
  };
}

export type Contexts = ReturnType<typeof createContexts>;

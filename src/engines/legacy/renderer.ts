import type { RawAction, ScreenEvent } from '../../model/action-result.js';
import { FocusEvents } from './focus-events.js';
import { INIT, type EventPayload, type State } from './library.js';
import { Commit, mount, withNested, type Mounted, type Scene } from './mounting.js';
import type { LegacySetup, NavigatorNode } from './navigators.js';
import { drawerViewAction, transitionEnd } from './views.js';

/** An action that a view dispatches after a render. */
export interface ViewAction {
  readonly action: RawAction;
  readonly endsTransition: boolean;
}

/** Stands in for React and the views: mounts screens, and delivers the container's events. */
export class Renderer {
  mounted: Mounted | undefined;
  private focusEvents: FocusEvents | undefined;
  private lastEmitted: EventPayload['state'];

  constructor(
    private readonly setup: LegacySetup,
    private readonly report: (event: ScreenEvent) => void,
  ) {}

  continueFrom({ mounted, lastEmitted }: Renderer): void {
    this.mounted = mounted;
    this.lastEmitted = lastEmitted;
  }

  render(root: NavigatorNode, state: State, actionEvents: readonly EventPayload[]): ViewAction[] {
    const { setup } = this;
    this.focusEvents ??= this.mounted && this.resumeFocusEvents(this.mounted);
    const commit = new Commit();
    const mounted = mount(root, state, this.mounted, setup.traits, commit);
    this.mounted = mounted;
    this.reportAll('unmount', commit.unmounted);
    this.reportAll('mount', commit.mounted);
    this.focusEvents ??= new FocusEvents(setup.library.exports, mounted, this.report);
    this.focusEvents.update(mounted, commit.leaving);
    for (const payload of actionEvents) {
      this.focusEvents.emitAction(payload);
      this.lastEmitted = payload.state;
    }
    this.focusEvents.update(mounted);
    this.reportAll('unmount', commit.leaving);

    const viewActions: ViewAction[] = [];
    for (const { now, before } of commit.updates) {
      const ending = transitionEnd(now, setup.library);
      const action = ending ?? (before && drawerViewAction(now, before.state, setup));
      if (action) viewActions.push({ action, endsTransition: ending !== undefined });
    }
    return viewActions;
  }

  unmountAll(): void {
    this.reportAll('unmount', [...(this.mounted?.scenes.values() ?? [])].flatMap(withNested));
    this.mounted = undefined;
    this.focusEvents = undefined;
  }

  /** The library's listeners cannot be copied, so a fork makes its own and brings them up to date. */
  private resumeFocusEvents(mounted: Mounted): FocusEvents {
    let isCatchingUp = true;
    const events = new FocusEvents(this.setup.library.exports, mounted, (event) => {
      if (!isCatchingUp) this.report(event);
    });
    events.emitAction({ type: 'action', action: INIT, state: this.lastEmitted, lastState: null });
    isCatchingUp = false;
    return events;
  }

  private reportAll(type: 'mount' | 'unmount', scenes: readonly Scene[]): void {
    for (const { route, isScreen } of scenes) {
      if (isScreen) this.report({ type, screen: route.routeName, key: route.key });
    }
  }
}

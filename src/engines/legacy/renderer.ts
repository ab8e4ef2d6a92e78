import type { RawAction, ScreenEvent } from '../../model/action-result.js';
import { FocusEvents } from './focus-events.js';
import { INIT, type EventPayload, type State } from './library.js';
import { Commit, mount, withNested, type Mounted, type Scene } from './mounting.js';
import type { Blueprint, NavigatorNode } from './navigators.js';
import { drawerReaction, transitionEnd } from './views.js';

/** An action that a view dispatches after a render. */
export interface Reaction {
  readonly action: RawAction;
  readonly endsTransition: boolean;
}

/** Stands in for React and the views: mounts screens, and delivers the container's events. */
export class Renderer {
  mounted: Mounted | undefined;
  private focusEvents: FocusEvents | undefined;
  private lastAnnounced: EventPayload['state'];

  constructor(
    private readonly blueprint: Blueprint,
    private readonly report: (event: ScreenEvent) => void,
  ) {}

  continueFrom({ mounted, lastAnnounced }: Renderer): void {
    this.mounted = mounted;
    this.lastAnnounced = lastAnnounced;
  }

  render(root: NavigatorNode, state: State, announcements: readonly EventPayload[]): Reaction[] {
    const { blueprint } = this;
    this.focusEvents ??= this.mounted && this.resumeFocusEvents(this.mounted);
    const commit = new Commit();
    const mounted = mount(root, state, this.mounted, blueprint.traits, commit);
    this.mounted = mounted;
    this.reportAll('unmount', commit.unmounted);
    this.reportAll('mount', commit.mounted);
    this.focusEvents ??= new FocusEvents(blueprint.library.exports, mounted, this.report);
    this.focusEvents.update(mounted, commit.leaving);
    for (const payload of announcements) {
      this.focusEvents.announce(payload);
      this.lastAnnounced = payload.state;
    }
    this.focusEvents.update(mounted);
    this.reportAll('unmount', commit.leaving);

    const reactions: Reaction[] = [];
    for (const { now, before } of commit.updates) {
      const ending = transitionEnd(now, blueprint.library);
      const action = ending ?? (before && drawerReaction(now, before.state, blueprint));
      if (action) reactions.push({ action, endsTransition: ending !== undefined });
    }
    return reactions;
  }

  unmountAll(): void {
    this.reportAll('unmount', [...(this.mounted?.scenes.values() ?? [])].flatMap(withNested));
    this.mounted = undefined;
    this.focusEvents = undefined;
  }

  /** The library's listeners cannot be copied, so a fork makes its own and brings them up to date. */
  private resumeFocusEvents(mounted: Mounted): FocusEvents {
    let isCatchingUp = true;
    const events = new FocusEvents(this.blueprint.library.exports, mounted, (event) => {
      if (!isCatchingUp) this.report(event);
    });
    events.announce({ type: 'action', action: INIT, state: this.lastAnnounced, lastState: null });
    isCatchingUp = false;
    return events;
  }

  private reportAll(type: 'mount' | 'unmount', scenes: readonly Scene[]): void {
    for (const { route, isScreen } of scenes) {
      if (isScreen) this.report({ type, screen: route.routeName, key: route.key });
    }
  }
}

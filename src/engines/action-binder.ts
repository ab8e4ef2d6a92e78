/*
 * Turns a step into a handler: finds the screen, button or tab that it names, and that screen's
 * navigation object. A handler keeps what it found, as a closure in an app does, so the second call
 * of a double tap goes to the same object.
 */
import { CONTAINER_REF, hasVerb, withOwnKey } from '../model/action.js';
import type { Action, ActionTaking, Call, Outcome } from '../model/action.js';
import type { App } from '../model/app.js';
import { versionsWith } from '../model/capabilities.js';
import { aliasesOfEffects } from '../model/effects.js';
import { whyUnpressable } from '../model/navigator-items.js';
import type { Session } from '../model/session.js';
import { focusPath } from '../model/tree.js';
import { VERBS } from '../model/verbs.js';
import type { Adapter } from './adapter.js';
import { routeAt, stepsOfButton } from './buttons.js';
import { findItem, findNearFocus, type RoutePath } from './route-search.js';

interface Caller<Navigation> {
  readonly name: string;
  readonly key?: string;
  readonly navigation: Navigation;
}

type Handler = () => void;

/** What a handler needs of the driver. */
export interface CallDriver<Navigation> extends Session {
  /** Counted because a restart invalidates every navigation object. */
  readonly restarts: number;
  /** Whether the step's latest call threw. */
  readonly hasThrown: boolean;
  /** Records one call of the step. `run` makes it, and may give an outcome. */
  attempt(action: Action, caller: string | undefined, run: () => unknown): void;
  /** Records a call that is `unavailable`. */
  refuse(action: Action, detail: string): void;
  call(navigation: Navigation, call: Call): Outcome;
  wait(milliseconds: number): void;
  restart(): void;
}

export class ActionBinder<Navigation> {
  constructor(
    private readonly app: App,
    private readonly adapter: Adapter<Navigation>,
    private readonly driver: CallDriver<Navigation>,
  ) {}

  bind(action: Action, inherited?: Caller<Navigation>): Handler {
    const { adapter } = this;
    switch (action.verb) {
      case 'hardwareBack':
        return () => this.driver.attempt(action, undefined, () => adapter.hardwareBack());
      case 'openUrl':
        return () => this.driver.attempt(action, undefined, () => adapter.openUrl(action.url));
      case 'wait':
        return () =>
          this.driver.attempt(action, undefined, () => this.driver.wait(action.milliseconds));
      case 'set':
        return () =>
          this.driver.attempt(action, undefined, () =>
            adapter.setFlags({ ...adapter.flags, ...action.flags }),
          );
      case 'restart':
      case 'drawerItemPress':
      case 'resend':
        if (!hasVerb(adapter.version, action.verb)) {
          const versions = versionsWith(VERBS[action.verb].needs, adapter.version);
          return this.unavailable(action, `${action.verb} needs ${versions}.`);
        }
        if (action.verb === 'drawerItemPress') return this.bindPress(action);
        if (action.verb === 'restart')
          return () => this.driver.attempt(action, undefined, () => this.driver.restart());
        return () => this.resend(action);
      case 'tabPress':
        return this.bindPress(action);
      case 'tap':
        return this.bindTap(action, action.label);
    }
    const caller =
      action.from === undefined ? (inherited ?? this.focusedCaller()) : this.caller(action.from);
    if (!caller) return this.unavailable(action, `No screen named ${action.from} is mounted.`);
    if (action.verb === 'batch') return this.bindAll(action.actions, caller);
    // An event that has no case above fails to compile here.
    const call: Call = action.verb === 'navigate' ? withOwnKey(action, caller.key) : action;
    const { restarts } = this.driver;
    return () => {
      if (this.driver.restarts !== restarts) this.unavailable(action, 'The app has restarted.')();
      else
        this.driver.attempt(action, caller.name, () => this.driver.call(caller.navigation, call));
    };
  }

  private bindAll(steps: readonly Action[], caller: Caller<Navigation>): Handler {
    const bound = steps.map((step) => this.bind(step, caller));
    return () => {
      for (const [position, step] of steps.entries()) {
        for (let left = step.times ?? 1; left > 0; left--) {
          bound[position]?.();
          // An exception ends the handler, as it would in the app.
          if (this.driver.hasThrown) return;
        }
      }
    };
  }

  private bindTap(action: Action, label: string): Handler {
    const bindOn = (path: RoutePath): Handler | undefined => {
      for (let depth = path.length; depth > 0; depth--) {
        const route = routeAt(path, depth, this.driver);
        const steps = stepsOfButton(route?.screen?.buttons, label, this.driver, route);
        const caller = steps && this.callerAt(path.slice(0, depth));
        if (caller) return this.bindAll(steps, caller);
      }
      return undefined;
    };
    const { from } = action;
    const onScreen =
      from === undefined
        ? bindOn(focusPath(this.adapter.tree()))
        : findNearFocus(this.adapter.tree(), from, bindOn);
    if (onScreen) return onScreen;
    const onApp = stepsOfButton(this.app.buttons, label, this.driver);
    if (onApp) return this.bindAll(onApp, this.refCaller());
    // The effect needs no tap, only time.
    if (aliasesOfEffects(this.app).includes(label))
      return this.bind({ verb: 'wait', milliseconds: this.driver.nextTimer ?? 0 });
    const screen = from ?? this.focusedCaller().name;
    return this.unavailable(action, `There is no button "${label}" on ${screen}.`);
  }

  private bindPress(action: ActionTaking<'screen'>): Handler {
    const { verb, name } = action;
    const { adapter } = this;
    const tree = this.adapter.tree();
    const path = findItem(tree, verb === 'tabPress' ? 'tabs' : 'drawer', name);
    const [level, route] = [path?.at(-2)?.state ?? tree, path?.at(-1)];
    if (!path || !level || !route) {
      const item = verb === 'tabPress' ? 'tab bar has a tab' : 'drawer has an item';
      return this.unavailable(action, `No visible ${item} named ${name}.`);
    }
    const reason = whyUnpressable(level, route, adapter.version);
    if (reason !== undefined) return this.unavailable(action, reason);
    return () => this.driver.attempt(action, undefined, () => adapter[verb]?.(path));
  }

  private resend(action: Action): void {
    const { adapter, driver } = this;
    const { blockedBy } = adapter;
    if (blockedBy === undefined) driver.refuse(action, 'No mounted screen has blocked an action.');
    else driver.attempt(action, blockedBy, () => adapter.resend?.());
  }

  private unavailable(action: Action, detail: string): Handler {
    return () => this.driver.refuse(action, detail);
  }

  private caller(name: string): Caller<Navigation> | undefined {
    if (name === CONTAINER_REF) return this.refCaller();
    return findNearFocus(this.adapter.tree(), name, (path) => this.callerAt(path));
  }

  private callerAt(path: RoutePath): Caller<Navigation> | undefined {
    const navigation = this.adapter.navigationOf(path);
    const route = path[path.length - 1];
    return navigation === undefined || !route
      ? undefined
      : { name: route.name, key: route.key, navigation };
  }

  private focusedCaller(): Caller<Navigation> {
    for (const path = focusPath(this.adapter.tree()); path.length > 0; path.pop()) {
      const caller = this.callerAt(path);
      if (caller) return caller;
    }
    return this.refCaller();
  }

  private refCaller(): Caller<Navigation> {
    return { name: CONTAINER_REF, navigation: this.adapter.containerRef() };
  }
}

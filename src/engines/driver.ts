import {
  CONTAINER_REF,
  hasVerb,
  type Action,
  type ActionTaking,
  type Call,
  type Outcome,
  withOwnKey,
} from '../model/action.js';
import type { ActionResult } from '../model/action-result.js';
import type { App } from '../model/app.js';
import { versionsWith } from '../model/capabilities.js';
import type { Flags } from '../model/condition.js';
import { aliasesOfEffects, hasEffects } from '../model/effects.js';
import type { Params } from '../model/json.js';
import { whyUnpressable } from '../model/navigator-items.js';
import { messageOf } from '../model/problem.js';
import type { HrefMatch, OfferedButton, Session } from '../model/session.js';
import { focusPath, type LiveRoute, type LiveTree } from '../model/tree.js';
import { VERBS } from '../model/verbs.js';
import { Recorder, type Adapter } from './adapter.js';
import { offeredButtons, routeAt, stepsOfButton } from './buttons.js';
import { addFollowUps, recordCall, type OpenRecord } from './call-record.js';
import { blockedAfter, callSignature, type Blocked } from './debounce.js';
import { EffectRunner } from './effect-runner.js';
import { findItem, findNearFocus, routesWhere, type RoutePath } from './route-search.js';

interface Caller<Navigation> {
  readonly name: string;
  readonly key?: string;
  readonly navigation: Navigation;
}

/** An action bound to its screen and navigation object, like a handler's closure. */
type Handler = () => void;

const LAUNCH: Action = { verb: 'restart' };

/** Starts an app on a version's adapter, and adds the verbs that every version shares. */
export function startSession<Navigation>(
  app: App,
  createAdapter: (recorder: Recorder) => Adapter<Navigation>,
): Session {
  const recorder = new Recorder();
  return new Driver(app, createAdapter(recorder), recorder);
}

class Driver<Navigation> implements Session {
  readonly launch: ActionResult;
  private calls: OpenRecord[] = [];
  /** Counted because a restart invalidates every navigation object. */
  private restarts = 0;
  private blocked: Blocked | undefined;
  private readonly effects: EffectRunner<Navigation> | undefined;

  constructor(
    private readonly app: App,
    private readonly adapter: Adapter<Navigation>,
    private readonly recorder: Recorder,
    original?: Driver<Navigation>,
  ) {
    this.blocked = original?.blocked;
    if (original ? original.effects : hasEffects(app)) {
      const call = (navigation: Navigation, made: Call) => this.call(navigation, made);
      recorder.effects = this.effects = new EffectRunner(
        adapter,
        recorder,
        call,
        original?.effects,
      );
    }
    if (!original) this.attempt(LAUNCH, undefined, () => this.rendering(() => adapter.launch()));
    this.launch = original?.launch ?? this.takeResult();
  }

  get nextTimer(): number | undefined {
    return this.effects?.nextTimer;
  }

  get blockedBy(): string | undefined {
    return this.adapter.blockedBy;
  }

  get flags(): Flags {
    return this.adapter.flags;
  }

  get canFork(): boolean {
    return this.adapter.fork !== undefined;
  }

  tree(): LiveTree | undefined {
    return this.adapter.tree();
  }

  rawState(): unknown {
    return this.adapter.rawState();
  }

  mounted(): LiveRoute[] {
    const { adapter } = this;
    const isMounted = (path: RoutePath) => adapter.navigationOf(path) !== undefined;
    return routesWhere(this.tree(), isMounted, (path) => adapter.detachedTreeOf?.(path));
  }

  canGoBack(): boolean {
    return this.adapter.canGoBack();
  }

  path(): string | undefined {
    return this.adapter.path();
  }

  pathname(): string | undefined {
    return this.adapter.pathname?.();
  }

  match(href: string, options?: { readonly relativeToDirectory?: boolean }): HrefMatch | undefined {
    return this.adapter.match?.(href, options);
  }

  options(): Params {
    return this.adapter.options();
  }

  buttons(): OfferedButton[] {
    return offeredButtons(this.app, this);
  }

  perform(action: Action): ActionResult {
    const handler = this.bind(action, undefined);
    for (let left = action.times ?? 1; left > 0; left--) {
      handler();
      this.render();
    }
    return this.takeResult();
  }

  fork(): Session {
    const recorder = new Recorder();
    const adapter = this.adapter.fork?.(recorder);
    if (!adapter) throw new Error('A session on a mounted React tree cannot be forked.');
    return new Driver(this.app, adapter, recorder, this);
  }

  close(): void {
    this.adapter.close();
  }

  private bind(action: Action, inherited: Caller<Navigation> | undefined): Handler {
    const { adapter } = this;
    switch (action.verb) {
      case 'hardwareBack':
        return () => this.attempt(action, undefined, () => adapter.hardwareBack());
      case 'openUrl':
        return () => this.attempt(action, undefined, () => adapter.openUrl(action.url));
      case 'wait':
        return () => this.attempt(action, undefined, () => this.wait(action.milliseconds));
      case 'set':
        return () =>
          this.attempt(action, undefined, () =>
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
          return () => this.attempt(action, undefined, () => this.restart());
        return () => this.attempt(action, adapter.blockedBy, () => this.resend());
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
    const { restarts } = this;
    return () => {
      if (this.restarts !== restarts) this.unavailable(action, 'The app has restarted.')();
      else this.attempt(action, caller.name, () => this.call(caller.navigation, call));
    };
  }

  private bindAll(steps: readonly Action[], caller: Caller<Navigation>): Handler {
    const bound = steps.map((step) => this.bind(step, caller));
    return () => {
      for (const [position, step] of steps.entries()) {
        for (let left = step.times ?? 1; left > 0; left--) {
          bound[position]?.();
          // An exception ends the handler, as it would in the app.
          if (this.calls.at(-1)?.outcome === 'threw') return;
        }
      }
    };
  }

  private bindTap(action: Action, label: string): Handler {
    const bindOn = (path: RoutePath): Handler | undefined => {
      for (let depth = path.length; depth > 0; depth--) {
        const route = routeAt(path, depth, this);
        const steps = stepsOfButton(route?.screen?.buttons, label, this, route);
        const caller = steps && this.callerAt(path.slice(0, depth));
        if (caller) return this.bindAll(steps, caller);
      }
      return undefined;
    };
    const { from } = action;
    const onScreen =
      from === undefined
        ? bindOn(focusPath(this.tree()))
        : findNearFocus(this.tree(), from, bindOn);
    if (onScreen) return onScreen;
    const onApp = stepsOfButton(this.app.buttons, label, this);
    if (onApp) return this.bindAll(onApp, this.refCaller());
    // The effect needs no tap, only time.
    if (aliasesOfEffects(this.app).includes(label))
      return this.bind({ verb: 'wait', milliseconds: this.nextTimer ?? 0 }, undefined);
    const screen = from ?? this.focusedCaller().name;
    return this.unavailable(action, `There is no button "${label}" on ${screen}.`);
  }

  private bindPress(action: ActionTaking<'screen'>): Handler {
    const { verb, name } = action;
    const { adapter } = this;
    const tree = this.tree();
    const path = findItem(tree, verb === 'tabPress' ? 'tabs' : 'drawer', name);
    const [level, route] = [path?.at(-2)?.state ?? tree, path?.at(-1)];
    if (!path || !level || !route) {
      const item = verb === 'tabPress' ? 'tab bar has a tab' : 'drawer has an item';
      return this.unavailable(action, `No visible ${item} named ${name}.`);
    }
    const reason = whyUnpressable(level, route, adapter.version);
    if (reason !== undefined) return this.unavailable(action, reason);
    return () => this.attempt(action, undefined, () => adapter[verb]?.(path));
  }

  private resend(): Outcome | undefined {
    if (this.adapter.blockedBy !== undefined) return this.adapter.resend?.();
    this.recorder.detail = 'No mounted screen has blocked an action.';
    return 'unavailable';
  }

  private unavailable(action: Action, detail: string): Handler {
    return () => this.calls.push({ action, outcome: 'unavailable', detail, asked: [] });
  }

  private caller(name: string): Caller<Navigation> | undefined {
    if (name === CONTAINER_REF) return this.refCaller();
    return findNearFocus(this.tree(), name, (path) => this.callerAt(path));
  }

  private callerAt(path: RoutePath): Caller<Navigation> | undefined {
    const navigation = this.adapter.navigationOf(path);
    const route = path[path.length - 1];
    return navigation === undefined || !route
      ? undefined
      : { name: route.name, key: route.key, navigation };
  }

  private focusedCaller(): Caller<Navigation> {
    for (const path = focusPath(this.tree()); path.length > 0; path.pop()) {
      const caller = this.callerAt(path);
      if (caller) return caller;
    }
    return this.refCaller();
  }

  private refCaller(): Caller<Navigation> {
    return { name: CONTAINER_REF, navigation: this.adapter.containerRef() };
  }

  private call(navigation: Navigation, call: Call): Outcome {
    if (this.app.debounce) {
      const signature = callSignature(call);
      if (this.blocked?.has(signature)) return 'debounced';
      this.blocked = new Map(this.blocked).set(signature, this.app.debounce);
    }
    return this.adapter.call(navigation, call);
  }

  /** Stops at each step that an effect has put off. */
  private wait(milliseconds: number): void {
    this.rendering(() => this.adapter.settle());
    let left = milliseconds;
    do {
      const passed = Math.min(left, this.nextTimer ?? left);
      left -= passed;
      this.blocked = blockedAfter(passed, this.blocked);
      this.rendering(() => this.adapter.advance(passed), passed);
    } while (left > 0 && !this.effects?.hasLooped);
  }

  private restart(): void {
    this.restarts++;
    this.blocked = undefined;
    this.effects?.clearTimers();
    this.rendering(() => this.adapter.restart());
  }

  private attempt(action: Action, caller: string | undefined, run: () => unknown): void {
    this.effects?.begin();
    this.calls.push(recordCall(this.recorder, action, caller, run));
  }

  private rendering(work: () => void, milliseconds = 0): void {
    if (this.effects) this.effects.settle(work, milliseconds);
    else work();
  }

  /** What a render dispatches or throws belongs to the call that caused it. */
  private render(): void {
    const { recorder, effects } = this;
    const last = this.calls[this.calls.length - 1];
    try {
      if (effects) effects.settle(() => this.adapter.settle(), 0, last);
      else this.adapter.settle();
      if (last && recorder.lateOutcome) Object.assign(last, recorder.lateOutcome);
    } catch (error) {
      if (last) Object.assign(last, { outcome: 'threw', detail: messageOf(error) });
    }
    recorder.detail = recorder.lateOutcome = undefined;
    if (recorder.asked.length === 0) return;
    const isDeferred = this.adapter.defersDispatch && last?.outcome === 'unhandled' && !last.detail;
    if (isDeferred && last.asked.length === 0) {
      if (recorder.asked.some(({ after }) => after)) last.outcome = 'handled';
      last.asked = recorder.asked;
    } else if (last) addFollowUps(last, recorder);
    recorder.asked = [];
  }

  private takeResult(): ActionResult {
    const { calls, recorder } = this;
    const { events } = recorder;
    this.calls = [];
    recorder.events = [];
    const result = { outcome: calls[calls.length - 1]?.outcome ?? 'handled', calls, events };
    return this.effects ? this.effects.addTo(result) : result;
  }
}

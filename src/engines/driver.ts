import { CONTAINER_REF, type Action, type Call, type Outcome } from '../model/action.js';
import { findButton, type App, type Button } from '../model/app.js';
import { holds, type Flags } from '../model/condition.js';
import type { RouterCall, CallRecord, ActionResult } from '../model/action-result.js';
import type { Params } from '../model/json.js';
import { messageOf } from '../model/problem.js';
import type { OfferedButton, Session } from '../model/session.js';
import { focusPath, type LiveRoute, type LiveTree } from '../model/tree.js';
import { blockedAfter, callSignature, type Blocked } from './debounce.js';
import { Recorder, type Adapter } from './adapter.js';
import { findNearFocus, findVisibleTab, routesWhere, type RoutePath } from './route-search.js';

interface Caller<Navigation> {
  readonly name: string;
  readonly navigation: Navigation;
}

/** An action bound to its screen and navigation object, like a handler's closure. */
type Handler = () => void;

type OpenRecord = { -readonly [Key in keyof CallRecord]: CallRecord[Key] };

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

  constructor(
    private readonly app: App,
    private readonly adapter: Adapter<Navigation>,
    private readonly recorder: Recorder,
    original?: Driver<Navigation>,
  ) {
    this.blocked = original?.blocked;
    if (!original) this.attempt(LAUNCH, undefined, () => adapter.launch());
    this.launch = original?.launch ?? this.takeResult();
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
    return routesWhere(this.tree(), (path) => this.adapter.navigationOf(path) !== undefined);
  }

  canGoBack(): boolean {
    return this.adapter.canGoBack();
  }

  path(): string | undefined {
    return this.adapter.path();
  }

  options(): Params {
    return this.adapter.options();
  }

  buttons(): OfferedButton[] {
    const offered = new Map<string, OfferedButton>();
    const path = focusPath(this.tree());
    for (let depth = path.length - 1; depth >= -1; depth--) {
      const owner = depth < 0 ? undefined : path[depth]?.screen;
      for (const button of (depth < 0 ? this.app : owner)?.buttons ?? []) {
        if (!offered.has(button.label) && this.isShown(button)) {
          offered.set(button.label, { button, owner });
        }
      }
    }
    return [...offered.values()];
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
      case 'restart':
        return () => this.attempt(action, undefined, () => this.restart());
      case 'wait':
        return () => this.attempt(action, undefined, () => this.wait(action.milliseconds));
      case 'set':
        return () =>
          this.attempt(action, undefined, () =>
            adapter.setFlags({ ...adapter.flags, ...action.flags }),
          );
      case 'tabPress':
        return this.bindTabPress(action, action.name);
      case 'tap':
        return this.bindTap(action, action.label);
    }
    const caller =
      action.from === undefined ? (inherited ?? this.focusedCaller()) : this.caller(action.from);
    if (!caller) return this.unavailable(action, `No screen named ${action.from} is mounted.`);
    if (action.verb === 'batch') return this.bindAll(action.actions, caller);
    // An event that has no case above fails to compile here.
    const call: Call = action;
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
    const shownIn = (buttons: readonly Button[] | undefined) => {
      const button = findButton(buttons ?? [], label);
      return button && this.isShown(button) ? button : undefined;
    };
    const bindOn = (path: RoutePath): Handler | undefined => {
      for (let depth = path.length; depth > 0; depth--) {
        const button = shownIn(path[depth - 1]?.screen?.buttons);
        const caller = button && this.callerAt(path.slice(0, depth));
        if (caller) return this.bindButton(button, caller);
      }
      return undefined;
    };
    const { from } = action;
    const onScreen =
      from === undefined
        ? bindOn(focusPath(this.tree()))
        : findNearFocus(this.tree(), from, bindOn);
    if (onScreen) return onScreen;
    const onApp = shownIn(this.app.buttons);
    if (onApp) return this.bindButton(onApp, this.refCaller());
    const place = from ?? this.focusedCaller().name;
    return this.unavailable(action, `There is no button "${label}" on ${place}.`);
  }

  /** A step's `if` is read once, as the handler's closure would have it. */
  private bindButton(button: Button, caller: Caller<Navigation>): Handler {
    const steps = button.steps.filter((step) => holds(step.if, this.flags));
    return this.bindAll(steps, caller);
  }

  private bindTabPress(action: Action, name: string): Handler {
    const pressed = findVisibleTab(this.tree(), name);
    if (!pressed) return this.unavailable(action, `No visible tab bar has a tab named ${name}.`);
    return () => this.attempt(action, undefined, () => this.adapter.tabPress(pressed));
  }

  private unavailable(action: Action, detail: string): Handler {
    return () => this.calls.push({ action, outcome: 'unavailable', detail, asked: [] });
  }

  private isShown(button: Button): boolean {
    return button.steps.some((step) => holds(step.if, this.flags));
  }

  private caller(name: string): Caller<Navigation> | undefined {
    if (name === CONTAINER_REF) return this.refCaller();
    return findNearFocus(this.tree(), name, (path) => this.callerAt(path));
  }

  private callerAt(path: RoutePath): Caller<Navigation> | undefined {
    const navigation = this.adapter.navigationOf(path);
    const name = path[path.length - 1]?.name;
    return navigation === undefined || name === undefined ? undefined : { name, navigation };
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

  private wait(milliseconds: number): void {
    this.blocked = blockedAfter(milliseconds, this.blocked);
    this.adapter.settle();
    this.adapter.advance(milliseconds);
  }

  private restart(): void {
    this.restarts++;
    this.blocked = undefined;
    this.adapter.restart();
  }

  private attempt(action: Action, caller: string | undefined, run: () => unknown): void {
    const { recorder } = this;
    let outcome: Outcome;
    try {
      outcome = (run() as Outcome | undefined) ?? 'handled';
    } catch (error) {
      outcome = 'threw';
      recorder.detail = messageOf(error);
    }
    this.calls.push({ action, outcome, caller, detail: recorder.detail, asked: recorder.asked });
    recorder.detail = undefined;
    recorder.asked = [];
  }

  /** What a render dispatches or throws belongs to the call that caused it. */
  private render(): void {
    const { recorder } = this;
    const last = this.calls[this.calls.length - 1];
    try {
      this.adapter.settle();
    } catch (error) {
      if (last) Object.assign(last, { outcome: 'threw', detail: messageOf(error) });
    }
    recorder.detail = undefined;
    if (recorder.asked.length === 0) return;
    if (
      this.adapter.defersDispatch &&
      last?.asked.length === 0 &&
      last.outcome === 'unhandled' &&
      !last.detail
    ) {
      if (recorder.asked.some(({ after }) => after)) last.outcome = 'handled';
      last.asked = recorder.asked;
    } else if (last) last.asked = [...last.asked, ...recorder.asked.map(asFollowUp)];
    recorder.asked = [];
  }

  private takeResult(): ActionResult {
    const { calls, recorder } = this;
    const { events } = recorder;
    this.calls = [];
    recorder.events = [];
    return { outcome: calls[calls.length - 1]?.outcome ?? 'handled', calls, events };
  }
}

function asFollowUp(asked: RouterCall): RouterCall {
  return { followUp: true, ...asked };
}

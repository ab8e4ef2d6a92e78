import type { Checker } from '../checks/index.js';
import type { Action } from '../model/action.js';
import type { ActionResult, CallRecord } from '../model/action-result.js';
import { allScreens, type ButtonStep } from '../model/app.js';
import type { OfferedButton, Session } from '../model/session.js';
import { printShape } from '../model/shape.js';
import type { Violation } from '../model/trace.js';
import { allRoutes } from '../model/tree.js';
import { isColdStart, splitColdStart } from '../moves/cold-start.js';
import { BACK } from '../moves/move.js';
import type { SearchContext } from './context.js';
import { searchFault, type Fault } from './faults/fault.js';
import { hasImpossibleFlags, isCrash, thrownFault } from './faults/no-throw.js';
import { restartFault, save } from './faults/restart-restores.js';
import { brokenHref, unhandledButton, wentNowhere } from './faults/unhandled-button.js';

/** Back is pressed this often before the state is measured for a better limit. */
const FEW_PRESSES = 20;
/** The most that `times` allows. */
const MOST_PRESSES = 1000;

const BACK_TWICE: Action = { ...BACK.action, times: 2 };

/** What a search steps: a running app, and the checks on it. */
export interface SearchSession {
  readonly session: Session;
  /** Set once the app has crashed, or its state is broken. */
  readonly isOver: boolean;
  /** The last step's, or the launch's. */
  readonly result: ActionResult;
  readonly launchFault: Fault | undefined;
  /** How many actions were performed, counting each of `times`. */
  readonly count: number;
  readonly canFork: boolean;
  fork(): SearchSession;
  /** Pass the button of a tap, if it is at hand. */
  play(action: Action, tapped?: Partial<OfferedButton>): Fault | undefined;
  /** Presses back until the app closes or a guard blocks. Presses that lead to a fault are listed. */
  backOut(): { readonly fault: Fault; readonly presses: readonly Action[] } | undefined;
  close(): void;
}

export function launchSession(context: SearchContext): SearchSession {
  return context.launch?.() ?? new CheckedSession(context);
}

/** A session under all the checks of a search. */
class CheckedSession implements SearchSession {
  isOver = false;
  result: ActionResult;
  readonly launchFault: Fault | undefined;
  count = 0;
  session: Session;
  private checker: Checker;

  constructor(
    private readonly context: SearchContext,
    original?: CheckedSession,
  ) {
    this.session = original?.session.fork() ?? context.loaded.start(context.start);
    this.checker = (original?.checker ?? context.checker).fork();
    this.result = original?.result ?? this.session.launch;
    if (original) {
      this.isOver = original.isOver;
      this.count = original.count;
    }
    this.launchFault = original ? original.launchFault : this.judge();
  }

  get canFork(): boolean {
    return this.session.canFork;
  }

  fork(): SearchSession {
    return new CheckedSession(this.context, this);
  }

  close(): void {
    this.session.close();
  }

  play(action: Action, tapped?: Partial<OfferedButton>): Fault | undefined {
    const { session, context } = this;
    this.count += action.times ?? 1;
    if (isColdStart(action)) return this.coldStart(action);
    if (context.pause) {
      this.result = session.perform(context.pause);
      const fault = this.result.effectCalls && this.judge();
      if (fault) return { ...fault, lastStep: { action: context.pause } };
    }
    if (action.verb === 'restart') return this.restart(action);
    // The second call of a double tap may well find its screen gone, and the first is a single tap.
    if (action.verb === 'tap' && action.times === undefined && context.mode === 'person') {
      const offered = () => session.buttons().find(({ button }) => button.label === action.label);
      return this.tap(action, tapped?.button ? (tapped as OfferedButton) : offered());
    }
    this.result = session.perform(action);
    return this.judge();
  }

  backOut(): ReturnType<SearchSession['backOut']> {
    const { session, context } = this;
    if (context.ignored.has('back-exits')) return undefined;
    const [tree, { count }] = [session.tree(), this];
    let limit = FEW_PRESSES;
    // A router may want a pause between presses, or else a quick second press before it exits.
    const pressAt = (position: number) =>
      context.pause && position >= FEW_PRESSES ? BACK_TWICE : BACK.action;
    for (let done = 1; done <= limit; done++) {
      const fault = this.play(pressAt(done - 1));
      if (fault) return { fault, presses: Array.from({ length: done }, (_, at) => pressAt(at)) };
      if (this.isOver || this.result.calls.some(endsBackingOut)) return undefined;
      if (done !== FEW_PRESSES) continue;
      // Each press undoes a route, a tab or an earlier action, and may open a drawer on its way.
      limit += 2 * (allRoutes(tree).length + allScreens(context.app).length + count);
    }
    const message = `Back was pressed ${limit} times, and the app is still at ${brief(printShape(session.tree()))}.`;
    const action = { ...BACK.action, times: Math.min(limit, MOST_PRESSES) };
    const lastStep = { action, expect: { outcome: 'exited' }, isExtra: true } as const;
    return { fault: searchFault('back-exits', message, { lastStep }), presses: [] };
  }

  private coldStart(action: Action): Fault | undefined {
    const { loaded, start, checker } = this.context;
    this.session.close();
    this.session = loaded.start(splitColdStart([action], start).start);
    this.checker = checker.fork();
    this.result = this.session.launch;
    return this.judge();
  }

  private restart(action: Action): Fault | undefined {
    const saved = save(this.session);
    this.result = this.session.perform(action);
    // Effects run again at a start, and may well lead somewhere else.
    if (this.result.effectCalls) return this.judge();
    return (
      this.judge() ?? this.unlessIgnored(() => restartFault(saved, this.session, this.context))
    );
  }

  private tap(action: Action, offered: OfferedButton | undefined): Fault | undefined {
    const { session, context } = this;
    const [tree, { flags }] = [session.tree(), session];
    const result = (this.result = session.perform(action));
    const fault = this.judge();
    if (fault || !offered) return fault;
    if (!result.calls.some(wentNowhere)) {
      if (!context.app.routes) return undefined;
      const tap = { ...offered, tree, flags };
      return this.unlessIgnored(() => brokenHref(tap, result, session.tree()));
    }
    return this.unlessIgnored(() => unhandledButton({ ...offered, tree, flags }, result, context));
  }

  private judge(): Fault | undefined {
    const { result, context, session } = this;
    const violations = this.checker.check(session, result);
    const thrown = result.calls.find((call) => isCrash(call, context.mode));
    if (violations.length === 0 && !thrown) return undefined;
    const reported = violations.filter(({ invariant }) => !context.ignored.has(invariant));
    this.isOver = reported.length > 0 || thrown !== undefined;
    if (thrown && hasImpossibleFlags(context, session.flags)) return undefined;
    const crash = thrown && thrownFault(thrown, context.app);
    // After a crash the state is half updated, so a rule says nothing about it.
    const relevant = crash ? reported.filter(({ kind }) => kind === 'invariant') : reported;
    if (relevant.length > 0) return violationFault(relevant, result);
    const isKnown = violations.some((one) => explainsCrash(one, thrown?.action));
    return crash && !isKnown && !context.ignored.has(crash.invariant) ? crash : undefined;
  }

  private unlessIgnored(find: () => Fault | undefined): Fault | undefined {
    const fault = this.isOver ? undefined : find();
    return fault && !this.context.ignored.has(fault.invariant) ? fault : undefined;
  }
}

function endsBackingOut({ outcome }: CallRecord): boolean {
  return outcome === 'exited' || outcome === 'prevented';
}

/** An edit in place is the cause of whatever else is broken with it. */
function violationFault(
  violations: readonly Violation[],
  { cycle }: ActionResult,
): Fault | undefined {
  const first = violations.find(({ invariant }) => invariant === 'no-mutation') ?? violations[0];
  if (!first) return undefined;
  const { invariant, message, meaning, at } = first;
  const also = violations.filter((other) => other !== first).map((other) => other.invariant);
  const fault = { invariant, cause: invariant, message, meaning, at, also };
  if (invariant !== 'effects-settle' || !cycle) return fault;
  // Each loop is a finding of its own, wherever it is entered.
  const screens = [...new Set(cycle.map(({ trigger }) => trigger.screen))].sort();
  const { source } = (cycle[0]?.action ?? {}) as Partial<ButtonStep>;
  return { ...fault, cause: `${invariant} ${screens.join()}`, source };
}

function explainsCrash({ kind, invariant }: Violation, action: Action | undefined): boolean {
  return kind === 'invariant' && (invariant !== 'survives-json' || action?.verb === 'restart');
}

function brief(shape: string): string {
  return shape.length > 80 ? `…${shape.slice(-79)}` : shape;
}

import { HANG } from '../../engines/time-limit.js';
import { hasVerb, leafActions, type Action } from '../../model/action.js';
import type { ActionResult } from '../../model/action-result.js';
import type { Engine, Session } from '../../model/session.js';
import { isColdStart, splitColdStart } from '../../moves/cold-start.js';
import { BACK } from '../../moves/move.js';
import type { SearchSession } from '../../search/checked-session.js';
import { createContext, type SearchContext, type SearchTarget } from '../../search/context.js';
import { isHang, SAME_BEHAVIOUR, type Fault } from '../../search/faults/fault.js';
import type { FuzzedEngine } from '../../search/fuzz/fuzzed-engine.js';
import { Lockstep, type Both } from '../lockstep.js';
import { hiddenKindOf, kindOf } from './kinds.js';

/** After this many differences a run ends, since each costs a replay. */
const MOST_UNDONE = 3;
const MOST_PRESSES = 20;

export interface DifferenceFault extends Fault {
  /** Of the step that shows it. */
  readonly visibleKind: string;
  /** That, or the kind of an earlier difference in hidden state that is still there. */
  readonly kind: string;
}

/**
 * Stands in for a CheckedSession in the fuzzer: it makes each move on two engines, and its one check
 * is that they agree. A move that differs is taken back, so that a common difference does not hide
 * the rare ones behind it.
 */
class ComparedSession implements SearchSession {
  isOver = false;
  count = 0;
  readonly canFork = false;
  readonly launchFault: Fault | undefined;
  result: ActionResult;
  private sessions: Both<Session>;
  private readonly taken: Action[] = [];
  private hiddenKind: string | undefined;
  private undone = 0;
  /** The replay is put off, since shrinking stops at the difference. */
  private mustUndo = false;

  constructor(
    private lockstep: Lockstep,
    private readonly pause: Action | undefined,
    /** The one that runs the very app from which moves are drawn. `stock` runs a copy. */
    private readonly side: keyof Both<unknown>,
  ) {
    this.sessions = this.launch();
    this.result = this.session.launch;
    this.launchFault = this.compare(undefined);
    this.isOver ||= this.launchFault !== undefined;
  }

  get session(): Session {
    this.undo();
    return this.sessions[this.side];
  }

  fork(): never {
    throw new Error('Compared sessions are replayed.');
  }

  play(action: Action): Fault | undefined {
    const { from, to } = this.lockstep.loaded;
    // That a later major has more methods is no news.
    const hasIt = ({ verb }: Action) => hasVerb(from.engine, verb) && hasVerb(to.engine, verb);
    if (!leafActions(action).every(hasIt)) return undefined;
    this.count += action.times ?? 1;
    if (isColdStart(action)) return this.coldStart(action);
    this.undo();
    if (this.pause) this.take(this.pause);
    const fault = this.compare(action);
    if (!fault) this.taken.push(action);
    else if (++this.undone > MOST_UNDONE || isHang(fault)) this.isOver = true;
    else this.mustUndo = true;
    return fault;
  }

  /** Brings differences in history to light. */
  backOut(): ReturnType<SearchSession['backOut']> {
    for (let done = 1; done <= MOST_PRESSES && !this.isOver; done++) {
      const fault = this.play(BACK.action);
      if (fault) return { fault, presses: Array<Action>(done).fill(BACK.action) };
      if (this.result.outcome !== 'handled') break;
    }
    return undefined;
  }

  close(): void {
    this.sessions.from.close();
    this.sessions.to.close();
  }

  private coldStart(action: Action): Fault | undefined {
    this.close();
    const { start = {} } = splitColdStart([action], this.lockstep.start);
    this.lockstep = this.lockstep.startingAt(start);
    this.sessions = this.launch();
    const fault = this.compare(undefined);
    this.isOver ||= fault !== undefined;
    return fault;
  }

  private launch(): Both<Session> {
    const { loaded, start } = this.lockstep;
    return { from: loaded.from.start(start), to: loaded.to.start(start) };
  }

  private take(action: Action): void {
    this.sessions.from.perform(action);
    this.sessions.to.perform(action);
    this.taken.push(action);
  }

  private undo(): void {
    if (!this.mustUndo) return;
    this.mustUndo = false;
    this.close();
    this.sessions = this.launch();
    for (const action of this.taken.splice(0)) this.take(action);
  }

  private compare(action: Action | undefined): DifferenceFault | undefined {
    const comparison = this.lockstep.compare(this.sessions, action);
    const { from, to, agrees } = comparison;
    this.result = from.result;
    // After a crash on both there are no states to compare.
    this.isOver = from.result.outcome === 'threw' && to.result.outcome === 'threw';
    if (this.isOver) return undefined;
    if (agrees) {
      const hidden = hiddenKindOf(action, comparison);
      this.hiddenKind = hidden && (this.hiddenKind ?? hidden);
      return undefined;
    }
    const visibleKind = kindOf(action, comparison);
    const kind = this.hiddenKind ?? visibleKind;
    const hangs = [from, to].some(({ result }) => result.calls.at(-1)?.detail?.includes(HANG));
    const invariant = hangs ? 'no-hang' : SAME_BEHAVIOUR;
    const cause = `${kind} ${visibleKind}`;
    return { invariant, cause, message: kind, kind, visibleKind, isUndone: true };
  }
}

export interface ComparedContext extends SearchContext {
  readonly lockstep: Lockstep;
}

export async function comparedContext(
  target: SearchTarget,
  engines: Both<Engine>,
): Promise<ComparedContext> {
  const lockstep = await Lockstep.load(target, engines);
  const from = createContext(target, lockstep.loaded.from);
  const to = createContext(target, lockstep.loaded.to);
  const { hasReact, withSharedTimeLimit } = to.hasReact ? to : from;
  const side = lockstep.loaded.from.app === target.app ? 'from' : 'to';
  const launch = () => new ComparedSession(lockstep, from.pause, side);
  return { ...from, hasReact, withSharedTimeLimit, lockstep, launch };
}

export async function realEngines({ from, to }: Both<FuzzedEngine>): Promise<Both<Engine>> {
  return { from: await from.real(), to: await to.real() };
}

export async function comparedContexts(target: SearchTarget, engines: Both<FuzzedEngine>) {
  const { from, to } = engines;
  const fast = await comparedContext(target, { from: from.fast, to: to.fast });
  const isFitted = from.spec.traits ?? to.spec.traits;
  return { fast, real: isFitted && (await comparedContext(target, await realEngines(engines))) };
}

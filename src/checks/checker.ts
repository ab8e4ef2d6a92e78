import { runsUserCode, type App, type Rule } from '../model/app.js';
import { holds } from '../model/condition.js';
import type { ActionResult } from '../model/action-result.js';
import { forEngine, type AppView, type EngineInfo } from '../model/session.js';
import type { Violation } from '../model/trace.js';
import type { LiveTree } from '../model/tree.js';
import { describeCycle } from './cycle.js';
import { broken } from './invariants.js';
import { match, matchOutcome } from './matchers.js';
import { findEdit, copyState, type StateCopy } from './state-copy.js';
import { inspectStructure } from './structure.js';

/** Follows one session. */
export interface Checker {
  /** Call it after the start and after each action. A violation is listed for as long as it lasts. */
  check(view: AppView, result: ActionResult): Violation[];
  /** For a fork of the session, or, before the first check, for a new session of the same app. */
  fork(): Checker;
}

interface CheckedApp {
  readonly app: App;
  readonly engine: EngineInfo;
  /** With only the expectations that apply to this engine. */
  readonly rules: readonly Rule[];
  /** A user's router or reducer may edit even the parts of the state that it hands back as they were. */
  readonly runsUserCode: boolean;
}

export function createChecker(app: App, engine: EngineInfo): Checker {
  return new SessionChecker({
    app,
    engine,
    rules: app.rules.map((rule) => ({
      ...rule,
      expect: forEngine(rule.expect, engine),
    })),
    runsUserCode: runsUserCode(app),
  });
}

class SessionChecker implements Checker {
  constructor(
    private readonly checked: CheckedApp,
    private tree?: LiveTree,
    private copy?: StateCopy,
    private wasValid = false,
  ) {}

  check(view: AppView, result: ActionResult): Violation[] {
    const violations: Violation[] = [];
    const tree = view.tree();
    const { engine } = this.checked;
    const trustsPrevious = this.wasValid;
    const inspection = { view, result, engine, trustsPrevious, violations, isDeferred: false };
    if (tree) inspectStructure(tree, this.tree, undefined, inspection);
    this.tree = tree;
    this.wasValid = violations.length === 0 && !inspection.isDeferred;
    this.checkRawState(view.rawState(), violations);
    if (result.cycle) violations.push(broken('effects-settle', describeCycle(result.cycle)));
    this.checkRules(view, result, violations);
    return violations;
  }

  fork(): Checker {
    return new SessionChecker(this.checked, this.tree, this.copy, this.wasValid);
  }

  private checkRawState(state: unknown, violations: Violation[]): void {
    const earlier = this.copy;
    const take = (from?: StateCopy) =>
      typeof state === 'object' && state !== null ? copyState(state, from) : undefined;
    let copy = take(earlier);
    const edit = earlier && findEdit(earlier, this.checked.runsUserCode ? undefined : copy);
    if (edit) copy = take();
    this.copy = copy;
    if (copy?.loss) {
      const { path, what } = copy.loss;
      violations.push(broken('survives-json', `state${path} is ${what}, which JSON cannot hold.`));
    }
    if (edit) {
      const message = `The previous state was edited in place: state${edit.path} ${edit.what}.`;
      violations.push(broken('no-mutation', message));
    }
  }

  private checkRules(view: AppView, result: ActionResult, violations: Violation[]): void {
    const { app, rules } = this.checked;
    for (const { name, when, expect, at } of rules) {
      if (!holds(when, view.flags)) continue;
      for (const expectation of expect) {
        const failure =
          match(expectation, view, result, app)[0] ?? matchOutcome(expectation, result);
        if (!failure) continue;
        violations.push({ invariant: name, kind: 'rule', message: failure.message, at });
        break;
      }
    }
  }
}

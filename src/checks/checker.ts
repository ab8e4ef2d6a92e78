import { runsUserCode, type App, type Rule } from '../model/app.js';
import { holds } from '../model/condition.js';
import type { ActionResult } from '../model/action-result.js';
import { forEngine, type AppView, type EngineInfo } from '../model/session.js';
import type { Violation } from '../model/trace.js';
import type { LiveTree } from '../model/tree.js';
import { broken } from './invariants.js';
import { match, matchOutcome } from './matchers.js';
import { findEdit, shadowOf, type Shadow } from './shadow.js';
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
    private shadow?: Shadow,
    private wasSound = false,
  ) {}

  check(view: AppView, result: ActionResult): Violation[] {
    const violations: Violation[] = [];
    const tree = view.tree();
    const { engine } = this.checked;
    const trustsPrevious = this.wasSound;
    const inspection = { view, result, engine, trustsPrevious, violations, excused: false };
    if (tree) inspectStructure(tree, this.tree, undefined, inspection);
    this.tree = tree;
    this.wasSound = violations.length === 0 && !inspection.excused;
    this.checkRawState(view.rawState(), violations);
    this.checkRules(view, result, violations);
    return violations;
  }

  fork(): Checker {
    return new SessionChecker(this.checked, this.tree, this.shadow, this.wasSound);
  }

  private checkRawState(state: unknown, violations: Violation[]): void {
    const earlier = this.shadow;
    const take = (from?: Shadow) =>
      typeof state === 'object' && state !== null ? shadowOf(state, from) : undefined;
    let shadow = take(earlier);
    const edit = earlier && findEdit(earlier, this.checked.runsUserCode ? undefined : shadow);
    if (edit) shadow = take();
    this.shadow = shadow;
    if (shadow?.loss) {
      const { path, what } = shadow.loss;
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

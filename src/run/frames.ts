import type { ActionResult, EffectCall, ScreenEvent } from '../model/action-result.js';
import type { ButtonStep } from '../model/app.js';
import { cached } from '../model/cached.js';
import type { Step } from '../model/scenario.js';
import type { EngineInfo, Session } from '../model/session.js';
import { printShape } from '../model/shape.js';
import type { Failure, Frame, AskedNavigator, Violation } from '../model/trace.js';
import type { TracedEffect, Warning } from '../model/trace.js';
import type { StateTree } from '../model/tree.js';
import { navigatorName } from '../model/words.js';
import { printAction } from '../scenario/index.js';
import { withNavigatorsAsked } from './explain/router-calls.js';
import { explain, explainCheck, explainAlone } from './explain/step.js';
import type { KeyNames } from './keys.js';
import { TreeCopier } from './tree-copier.js';

export interface Verdict {
  readonly violations: readonly Violation[];
  readonly failures: readonly Failure[];
  readonly warnings?: readonly Warning[];
}

const NONE: readonly never[] = Object.freeze([]);
const NO_RESULT: ActionResult = { outcome: 'handled', calls: NONE, events: NONE };

/** A state with more routes than this has its shape printed when it is read, and not stored. */
const MANY_ROUTES = 64;

/** Writes a session's frames: plain data with stable keys, sharing what repeats. */
export class FrameWriter {
  private readonly copier: TreeCopier;
  private readonly texts = new Map<string, string>();
  private state: StateTree | undefined;

  constructor(
    private readonly session: Session,
    private readonly engine: EngineInfo,
    private readonly keys: KeyNames,
  ) {
    this.copier = new TreeCopier(keys);
  }

  /** There is no step for the launch, and no result for a step that only expects. */
  write(step: Step | undefined, observed: ActionResult | undefined, verdict: Verdict): Frame {
    const { session, keys, state: before } = this;
    const { action, at } = step ?? {};
    const live = session.tree();
    const seen = observed ?? NO_RESULT;
    const result = withNavigatorsAsked(seen, live);
    const after = live && this.copier.copy(live, before);
    this.state = after;
    const asked = this.askedNavigatorsOf(seen);
    const events = this.eventsOf(result);
    const { violations, failures, warnings } = verdict;
    if (result.outcome === 'threw' || violations.length + failures.length > 0) {
      keys.learnFrom(session.rawState());
    }
    const text = observed
      ? explain({ action, result, before, after })
      : explainCheck(step?.expect ?? [], this.engine);
    const mayQuoteKeys = text.includes('the key') || result.calls.some(({ detail }) => detail);
    const isLarge = countRoutes(after) > MANY_ROUTES;
    const frame: Frame = {
      step: this.shared(action ? printAction(action) : step ? 'expect' : 'start'),
      ...(action && { action }),
      ...(at && { at }),
      outcome: result.outcome,
      explanation: this.shared(mayQuoteKeys ? keys.inText(text) : text),
      asked,
      ...(result.effectCalls && { effects: result.effectCalls.map((one) => this.traced(one)) }),
      events,
      flags: session.flags,
      shape: isLarge ? '' : this.shared(printShape(after)),
      state: after ?? null,
      violations: violations.length > 0 ? violations.map((one) => this.renamed(one)) : NONE,
      failures: failures.length > 0 ? failures.map((one) => this.renamed(one)) : NONE,
      ...(warnings?.length && { warnings }),
    };
    return isLarge ? Object.defineProperty(frame, 'shape', PRINTED_ON_DEMAND) : frame;
  }

  private traced(call: EffectCall): TracedEffect {
    const { trigger, action, outcome } = call;
    const { screen, hook, event } = trigger;
    const { source } = action as ButtonStep;
    const step = this.shared(printAction(action));
    const explanation = this.shared(this.keys.inText(explainAlone(call)));
    return {
      screen,
      hook,
      ...(event && { event }),
      step,
      outcome,
      explanation,
      ...(source && { source }),
    };
  }

  private askedNavigatorsOf({ calls }: ActionResult): readonly AskedNavigator[] {
    const asked = calls.flatMap((call) => call.asked);
    if (asked.length === 0) return NONE;
    return asked.map(({ host, action, after }) => ({
      navigator: navigatorName(host),
      ...(host && { key: this.keys.of(host.key, host.name) }),
      action: String(action.type),
      took: after !== undefined,
    }));
  }

  private eventsOf({ events }: ActionResult): readonly ScreenEvent[] {
    if (events.length === 0) return NONE;
    return events.map(({ type, screen, key }) => ({
      type,
      screen,
      key: this.keys.of(key, screen),
    }));
  }

  private renamed<Finding extends Violation | Failure>(finding: Finding): Finding {
    const fields = Object.entries(finding).flatMap(([field, value]: [string, unknown]) => {
      if (value === undefined) return [];
      const quotes = typeof value === 'string' && /^(message|actual|suggestion)$/.test(field);
      return [[field, quotes ? this.keys.inText(value) : value]];
    });
    return Object.fromEntries(fields) as Finding;
  }

  private shared(text: string): string {
    return cached(this.texts, text, () => text);
  }
}

const PRINTED_ON_DEMAND = {
  enumerable: true,
  get(this: Frame): string {
    return printShape(this.state ?? undefined);
  },
};

function countRoutes(tree: StateTree | undefined): number {
  const routes = tree?.routes ?? NONE;
  if (routes.length > MANY_ROUTES) return routes.length;
  return routes.reduce((count, { state }) => count + 1 + countRoutes(state), 0);
}

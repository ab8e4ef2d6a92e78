import type * as t from '@babel/types';
import { CONTAINER_REF, type Action } from '../../model/action.js';
import type { Condition } from '../../model/condition.js';
import { identityOf, isImpossible, testOf } from '../evaluate/logic.js';
import { isLegacy } from '../evaluate/scope.js';
import type { Guards } from '../evaluate/value.js';
import { assume, conditionsOfButton } from '../trace/assumptions.js';
import { RULED_OUT, UNREACHED } from '../trace/scan-calls.js';
import type { Cause, FoundCall, Handler, ScreenTrace } from '../trace/screen-trace.js';
import type { AppTrace } from '../trace/trace-app.js';
import type { GuardReader } from './guards.js';
import { functionNameOf } from './labels.js';
import { operandsOf } from './leaves.js';
import { callOf, isEffect, pathsThrough, type Path, type PathCall } from './paths.js';
import type { Review } from './review.js';
import { withSimplestCalls } from './simplest-calls.js';
import type { CallVisit } from './source-calls.js';
import { callerOf, type BuiltStep } from './steps.js';

const DETACHED =
  'This call is in a navigator that is not attached to the root. If it is in use, name the wrapper around it with --wrapper.';

const CHANGES = 'a flag changes between its tests';

export interface CallBuilder {
  build(call: FoundCall, trace: ScreenTrace): BuiltStep;
}

/** Turns each call that was found into a step on its screen, or into a review item. */
export class ScreenCalls {
  readonly paths = new Map<ScreenTrace, Path[]>();
  readonly visits: CallVisit[] = [];
  private readonly attached: ReadonlySet<ScreenTrace>;
  private readonly inScreens: ReadonlySet<t.Node>;
  private readonly belowRoot: ReadonlySet<t.Node>;
  /** The calls whose navigation object was followed, so that a guess at it adds nothing. */
  private readonly followed: ReadonlySet<t.Node>;
  /** The calls that were read with real arguments, so that a try with made-up ones adds nothing. */
  private readonly explained: ReadonlySet<t.Node>;

  constructor(
    { root, unreached, detached }: AppTrace,
    private readonly builder: CallBuilder,
    private readonly guards: GuardReader,
    private readonly review: Review,
  ) {
    const attached = root.descendants();
    const traces = [...attached, unreached, ...detached.flatMap((tree) => tree.descendants())];
    this.attached = new Set(attached);
    this.inScreens = nodesIn(attached);
    this.belowRoot = nodesIn(attached.filter(({ parent }) => parent));
    this.followed = nodesIn(attached, ({ navigation }) => !navigation.guess);
    this.explained = nodesIn(traces, (call, { speculative }) => !speculative || Boolean(call.call));
    for (const trace of traces) {
      const paths = withSimplestCalls(trace.handlers).flatMap((handler) =>
        this.pathsOf(handler, trace),
      );
      this.paths.set(trace, paths);
    }
  }

  private pathsOf(handler: Handler, trace: ScreenTrace): Path[] {
    const { guards } = this;
    const around = isEffect(handler) ? handler.when : conditionsOfButton(handler.when);
    const isListener = /Press$|^(blur|beforeRemove)$/.test(handler.cause.trigger);
    const runsIn = isListener ? 'listener' : isEffect(handler) ? 'effect' : 'button';
    const shown = this.withoutNullTests(
      guards.resolve([...around, ...conditionsOfCause(handler, trace)], trace, runsIn),
    );
    // A flag has one value throughout a render.
    const isNeverShown = this.contradict(shown);
    const isStale = runsIn === 'button' && this.readsStateAfterCall(handler, trace);
    const calls = handler.calls.flatMap((call): PathCall[] => {
      const own = guards.resolve(call.when, trace, isStale ? 'effect' : runsIn);
      const screens = this.screensOf(trace);
      if (isNeverShown || guards.cannotHold([...shown, ...own])) {
        if (call.verb !== 'preventDefault')
          this.visits.push({ call, handler, screens, status: 'ruled-out', reason: RULED_OUT });
        return [];
      }
      const { action, visit } = this.read(call, handler, trace);
      // A flag may change before the handler tests it, so a contradiction is no proof either way.
      const whole = this.withoutNullTests([...shown, ...own]);
      const kept = [whole, own].find((parts) => !this.contradict(parts));
      const when = [
        ...new Set(whole.filter((part) => kept?.includes(part) || !guards.isDecided(part))),
        ...(kept === whole ? [] : guards.resolve([assume(CHANGES, call.site, 'data')], trace)),
      ];
      // A branch on the app's flags stays in one button, as an `if`.
      const branch = own.filter((part) => !kept || !guards.readsOnlyFlags(part));
      const byIdentity = new Map(branch.map((part) => [identityOf(part), part]));
      return [{ visits: [visit], action, when, branch: byIdentity }];
    });
    const { cause } = handler;
    const isOwn = trace.name !== undefined && (!cause.on || callerOf(cause.on, trace) === trace);
    const canRunItself = isOwn && !handler.calls.some(({ site }) => isLegacy(site));
    // A `preventDefault` belongs to no button, so it is a path of its own.
    const prevents = calls.filter((call) => callOf(call).verb === 'preventDefault');
    const others = calls.filter((call) => !prevents.includes(call));
    return [
      ...prevents.map((call) => ({ cause, canRunItself, calls: [call] })),
      ...pathsThrough({ cause, canRunItself, calls: others }),
    ];
  }

  private contradict(parts: Guards): boolean {
    return isImpossible(parts.filter((part) => this.guards.isDecided(part)));
  }

  /** One flag stands for both `user === null` and `!user`, so those only seem to contradict. */
  private withoutNullTests(parts: Guards): Guards {
    if (!this.contradict(parts)) return parts;
    const isNullTest = (part: Condition) =>
      this.guards.isDecided(part) && operandsOf(part).some((one) => testOf(one)?.differs);
    return parts.filter((part) => !isNullTest(part));
  }

  /** The engine tests all of a button's conditions before its first step, which may change the state. */
  private readsStateAfterCall({ calls }: Handler, trace: ScreenTrace): boolean {
    const whens = calls.map(({ when }) => this.guards.resolve(when, trace, 'button'));
    return whens.some((later, index) => {
      const tests = later
        .filter((part) => operandsOf(part).some(({ kind }) => kind === 'navigation'))
        .map(identityOf);
      const changesState = (earlier: Guards, at: number) =>
        calls[at]?.verb !== 'setParams' &&
        !tests.every((test) => earlier.map(identityOf).includes(test)) &&
        !isImpossible([...earlier, ...later]);
      return whens.slice(0, index).some(changesState);
    });
  }

  private screensOf(trace: ScreenTrace): string[] {
    if (!this.attached.has(trace)) return [];
    const shared = trace.inside?.screens.map(({ name }) => name) ?? [];
    return trace.name === undefined ? shared : [trace.name];
  }

  private read(
    call: FoundCall,
    handler: Handler,
    trace: ScreenTrace,
  ): { action?: Action; visit: CallVisit } {
    const isAttached = this.attached.has(trace);
    const { node } = call.site;
    const screens = this.screensOf(trace);
    const visit: CallVisit = { call, handler, screens, status: 'unresolved' };
    if (call.verb === 'preventDefault') return { visit };
    // Code that is handed to a registry is met at the root too, where it does not run.
    const needsScreen = !trace.parent && call.navigation.parents.length > 0;
    if ((!isAttached && this.inScreens.has(node)) || (needsScreen && this.belowRoot.has(node)))
      return { visit };
    if (call.navigation.guess === 'name' && this.followed.has(node)) return { visit };
    const canResend = call.verb === 'resend' && preventsRemoval(trace);
    const built: BuiltStep = canResend
      ? { action: { verb: 'resend' } }
      : this.builder.build(call, trace);
    const { action, reason: own, fix = call.fix } = built;
    const isRedundant = own !== undefined && handler.speculative && this.explained.has(node);
    if (isRedundant && !action && !fix) return { visit };
    const isInTree = trace.parent !== undefined || trace.navigators.length > 0;
    const isOutside = !isAttached && (call.navigation.owner !== 'ref' || isInTree);
    const unreached = call.reason ?? (trace.parent ? DETACHED : UNREACHED);
    if (fix) Object.assign(visit, { status: 'malformed', reason: call.reason ?? own, fix });
    else if (isOutside) Object.assign(visit, { status: 'unreached', reason: unreached });
    else if (!isRedundant) visit.reason = own;
    this.visits.push(visit);
    if (visit.reason) this.review.add(visit.reason, call.site, call.verb, screens);
    if (isOutside) return { visit };
    const isOwnRef = !trace.parent && action?.from === CONTAINER_REF;
    return { visit, action: isOwnRef ? { ...action, from: undefined } : action };
  }
}

/** What has to happen for the handler to run, and for those that hand it over. */
function conditionsOfCause({ cause, calls: [first] }: Handler, trace: ScreenTrace): Guards {
  const conditions = [];
  for (let each: Cause | undefined = cause; each && first; each = each.parent) {
    const { onError, uncalled, runsIf } = each;
    const isCalled = `${(!runsIf && each.key) || (functionNameOf(each) ?? 'its function')} is called`;
    if (onError) conditions.push(assume('catch', onError, 'error'));
    // The app's own buttons stand for all that runs outside its screens.
    else if (!trace.parent) continue;
    else if (uncalled) conditions.push(assume(isCalled, uncalled, 'caller'));
    else if (!each.isSure && (runsIf !== undefined || each.trigger === 'callback'))
      conditions.push(assume(runsIf ?? isCalled, first.site, 'callback'));
  }
  return conditions;
}

function preventsRemoval({ name, handlers }: ScreenTrace): boolean {
  const prevents = ({ cause, calls }: Handler) =>
    cause.trigger === 'beforeRemove' && calls.some(({ verb }) => verb === 'preventDefault');
  return name !== undefined && handlers.some(prevents);
}

/** The calls in these screens, with those in the wrappers that they go through. */
function nodesIn(
  traces: readonly ScreenTrace[],
  counts: (call: FoundCall, handler: Handler) => boolean = () => true,
): Set<t.Node> {
  const handlers = traces.flatMap((trace) => trace.handlers);
  return new Set(
    handlers.flatMap((handler) =>
      handler.calls.flatMap((call) =>
        counts(call, handler) ? [call.site.node, ...call.via] : call.via,
      ),
    ),
  );
}

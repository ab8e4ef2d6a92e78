// Keeps count of every navigation call in the source and of what became of it, so that no call is
// dropped in silence. A call is met once for each screen that can make it, and is listed once.
import type * as t from '@babel/types';
import { isTargetCall, nestedNames, routesOf, type Call } from '../../model/action.js';
import type { ButtonStep } from '../../model/app.js';
import { groupBy } from '../../model/group-by.js';
import { distinctBy } from '../../model/lists.js';
import { excerptOf, sourceOf } from '../evaluate/scope.js';
import type { Code } from '../evaluate/value.js';
import { isCall, lastName } from '../project/syntax.js';
import type { CallStatus, SourceCall } from '../source-call.js';
import { isGuessed, type FoundCall, type Handler } from '../trace/screen-trace.js';
import type { AppTrace } from '../trace/trace-app.js';
import type { Review } from './review.js';
import { unusedFunctionAround } from './unused-function.js';

/** What came of one call on one screen. */
export interface CallVisit {
  readonly call: FoundCall;
  readonly handler: Handler;
  readonly screens: readonly string[];
  status: CallStatus;
  reason?: string;
  fix?: string;
  step?: ButtonStep;
}

const NO_BUTTON = 'This call was followed, but no button came of it. Try it in a scenario.';
const FORWARDED = 'It passes its arguments on, and is listed where its wrapper is called.';
/** Where a call fared differently on different screens, the first of these counts. */
const STATUSES = ['malformed', 'imported', 'unresolved', 'unreached', 'ruled-out'] as const;

/** Also adds to the review each call that is neither in the app nor under review yet. */
export function listSourceCalls(
  visits: readonly CallVisit[],
  { scanned, imported }: AppTrace,
  review: Review,
): SourceCall[] {
  const useOf = (code: Code) => ({
    unusedFile: !imported.has(code.scope.module),
    unusedFunction: unusedFunctionAround(code),
  });
  const visited = groupBy(visits, ({ call }) => keyOf(call.site));
  const forwarded = new Set<t.Node>(visits.flatMap(({ call }) => call.via));
  const calls = [...visited.values()].flatMap((same) => {
    const site = same[0]?.call.site;
    return site ? { ...positionOf(site), ...summarise(same), ...useOf(site) } : [];
  });
  const unlisted = scanned.flatMap((call): SourceCall | [] => {
    if (visited.has(keyOf(call))) return [];
    const { verb, targets, isHref, guessed, status, reason } = call;
    return {
      ...positionOf(call),
      ...{ verb, targets, isHref, guessed, status, reason },
      ...(forwarded.has(call.node) && { status: 'forwarded', reason: FORWARDED }),
      ...{ form: formOf(call.node), passedArguments: 0, screens: [], later: false },
      ...useOf(call),
    };
  });
  const listed = new Set([
    ...calls.flatMap(({ status, source }) => (status === 'imported' ? source : [])),
    ...review.items().map(({ source }) => source),
  ]);
  for (const { reason = NO_BUTTON, source, code, verb } of [...calls, ...unlisted]) {
    if (reason !== FORWARDED && !listed.has(source))
      review.addItem({ reason, source, call: code, verb });
  }
  return [...calls, ...unlisted];
}

/** By position, since a saga's `call(f)` is traced as a copy of its node. */
function keyOf({ node, scope }: Code): string {
  return `${scope.module.name} ${node.start} ${node.end}`;
}

function positionOf(code: Code) {
  const { name: file, text } = code.scope.module;
  const [start, end] = [code.node.start ?? 0, code.node.end ?? 0];
  const line = code.scope.module.lineOf(code.node);
  const lineStart = start === 0 ? 0 : text.lastIndexOf('\n', start - 1) + 1;
  const column = start - lineStart + 1;
  return { source: sourceOf(code), file, line, column, start, end, code: excerptOf(code) };
}

function summarise(visits: readonly CallVisit[]) {
  const status = STATUSES.find((one) => visits.some((visit) => visit.status === one));
  const deciding = visits.filter((visit) => visit.status === status);
  const { call } = (deciding[0] ?? visits[0]) as CallVisit;
  const live = status === 'ruled-out' ? visits : visits.filter((one) => one.status !== 'ruled-out');
  const targets = live.flatMap((visit) => targetsOf(visit.call.call));
  const guards = deciding.flatMap(({ step }) => (step ? [step.guard] : []));
  const explained =
    status === 'imported' ? live.filter((one) => one.status !== 'unreached') : deciding;
  return {
    verb: call.verb,
    form: call.via.length > 0 ? ('wrapper' as const) : formOf(call.site.node),
    passedArguments: Math.min(...new Set(live.map((visit) => visit.call.passedArguments))),
    isHref: visits.some(({ call }) => call.call && 'href' in call.call) || undefined,
    targets: distinctBy(targets, (names) => JSON.stringify(names)),
    status: status ?? 'unresolved',
    reason: explained.find(({ reason }) => reason)?.reason,
    fix: deciding[0]?.fix,
    guessed: deciding.every((visit) => isGuessed(visit.call)),
    screens: [...new Set(live.flatMap(({ screens }) => screens))],
    later: deciding.some((visit) => visit.call.isLater || visit.handler.cause.isLater),
    guard: guards.every(Boolean) ? guards[0] : undefined,
  };
}

function formOf(node: t.Node): SourceCall['form'] {
  if (!isCall(node)) return node.type === 'JSXElement' ? 'link' : 'reference';
  const name = lastName(node.callee) ?? '';
  return /^(dispatch|put)$/.test(name) ? 'action' : name === 'useLinkProps' ? 'link' : 'method';
}

function targetsOf(call: Call | undefined): string[][] {
  if (!call) return [];
  if ('href' in call && typeof call.href === 'string') return [[call.href]];
  if (isTargetCall(call)) return call.name ? [[call.name, ...nestedNames(call.params)]] : [];
  if ('state' in call) return routesIn(call.state);
  return call.verb === 'dispatch' ? routesIn({ routes: [call.action.payload] }) : [];
}

function routesIn(state: unknown): string[][] {
  return routesOf(state).flatMap((route) => {
    if (typeof route.name !== 'string') return [];
    const { name } = route;
    const inner = routesIn(route.state);
    return (inner.length > 0 ? inner : [nestedNames(route.params)]).map((rest) => [name, ...rest]);
  });
}

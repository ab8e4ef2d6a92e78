// Chooses which of the app's variables become flags: those that decide which routes can be seen.
import { holds, leavesOf, type Condition, type Flags } from '../../model/condition.js';
import { groupBy } from '../../model/group-by.js';
import { bestFlags } from '../build/flags.js';
import type { GuardReader } from '../build/guards.js';
import { operandsOf } from '../build/leaves.js';
import { testOf } from '../evaluate/logic.js';
import type { ScreenTrace } from '../trace/screen-trace.js';
import type { ExpoTracer } from './expo-tracer.js';
import { readsLocation } from './location.js';
import type { TracedRoute } from './trace-routes.js';

/**
 * They start at the values that show the most routes, which is nearly always the signed-in app.
 * `plain` knows no flags, and tells which tests read the location or a param instead.
 */
export function chooseRouteFlags(
  routes: readonly TracedRoute[],
  tracer: ExpoTracer,
  plain: GuardReader,
) {
  const conditions = flagConditions(routes, tracer, plain);
  return { conditions, flags: bestFlags(conditions, (flags) => countShown(routes, tracer, flags)) };
}

/** Every guard of a Protected, and what a Redirect tests in a layout, on the first page or in several. */
function flagConditions(
  routes: readonly TracedRoute[],
  tracer: ExpoTracer,
  plain: GuardReader,
): Condition[] {
  const guards = routes.flatMap(
    ({ layout }) => layout?.declared.read().flatMap((screen) => screen.if ?? []) ?? [],
  );
  const tests = routes.flatMap((route) =>
    tracer
      .redirectsIn(route.trace)
      .flatMap(({ when }) => when.flatMap(leavesOf))
      .filter((leaf) => isAppState(leaf, route, plain))
      .map((leaf) => ({ leaf, route })),
  );
  const shared = new Set(guards.flatMap(operandsOf).map(nameOf));
  const byName = groupBy(tests, ({ leaf }) => operandsOf(leaf).map(nameOf).join());
  const kept = [...byName].filter(
    ([name, same]) =>
      shared.has(name) ||
      same.some(({ route }) => route.layout || isFirstPage(route) || route !== same[0]?.route),
  );
  return [...guards, ...kept.flatMap(([, same]) => same.map(({ leaf }) => leaf))];
}

/** How many routes no guard or Redirect hides. */
function countShown(routes: readonly TracedRoute[], tracer: ExpoTracer, flags: Flags): number {
  const isOnFlags = (part: Condition) =>
    operandsOf(part).every((one) => Object.hasOwn(flags, nameOf(one)));
  const hidden = new Set<ScreenTrace | undefined>();
  for (const { trace, declaration, layout } of routes) {
    const redirects = tracer
      .redirectsIn(trace)
      .some(({ when }) => when.every((part) => isOnFlags(part) && holds(part, flags)));
    const waits = layout?.rendered?.when.some((part) => isOnFlags(part) && !holds(part, flags));
    if (hidden.has(trace.parent) || redirects || waits || !holds(declaration?.if, flags))
      hidden.add(trace);
  }
  return routes.length - hidden.size;
}

function isAppState(leaf: Condition, { trace }: TracedRoute, plain: GuardReader): boolean {
  // It changes with the redirect that it guards, which a flag would not.
  const { subject, other } = testOf('left' in leaf ? leaf.left : leaf) ?? {};
  if ([subject, other].some((code) => code && readsLocation(code))) return false;
  const parts = plain.resolve([leaf], trace);
  const tests = plain.quoted.get(plain.quote(parts) ?? '') ?? [];
  const isOwn = ({ reads }: (typeof tests)[number]) => /^(data|state|loading)$/.test(reads);
  return !parts.every((part) => plain.isDecided(part)) && tests.length > 0 && tests.every(isOwn);
}

function isFirstPage({ file }: TracedRoute): boolean {
  return /^(\([^/]*\)\/)*index$/.test(file);
}

function nameOf(operand: ReturnType<typeof operandsOf>[number]): string {
  return 'name' in operand ? operand.name : '';
}

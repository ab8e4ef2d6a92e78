import { activeScreens } from '../model/app.js';
import type { ActionResult } from '../model/action-result.js';
import { supports, type Version } from '../model/capabilities.js';
import type { InvariantId } from '../model/expectation.js';
import type { AppView } from '../model/session.js';
import type { Violation } from '../model/trace.js';
import type { LiveRoute, LiveTree } from '../model/tree.js';
import { broken } from './invariants.js';
import { show, showName } from './show.js';

export interface Inspection {
  readonly view: AppView;
  readonly result: ActionResult;
  readonly engine: Version;
  /** Whether the previous tree was valid, so that what it shares with this one needs no look. */
  readonly trustsPrevious: boolean;
  readonly violations: Violation[];
  /** Set where a check was put off until the navigator renders. */
  isDeferred: boolean;
}

/** Up to this many new keys are compared with the rest one by one, which beats building a set. */
const FEW_KEYS = 4;

/** Checks the keys, index, screens and history of a navigator and of those inside it. */
export function inspectStructure(
  tree: LiveTree,
  previous: LiveTree | undefined,
  host: LiveRoute | undefined,
  inspection: Inspection,
): void {
  // No navigator has read partial state yet. It is completed, and filtered, on mounting.
  if (tree.partial) return;
  const valid = inspection.trustsPrevious && !previous?.partial ? previous : undefined;
  if (tree === valid) return;
  const { routes, preloaded, index } = tree;
  if (routes.length === 0) {
    report(inspection, 'no-empty-navigator', host, 'has no routes');
  } else if (!Number.isInteger(index) || index < 0 || index >= routes.length) {
    const count = routes.length === 1 ? '1 route' : `${routes.length} routes`;
    report(inspection, 'index-in-range', host, `has index ${show(index)} and ${count}`);
  }
  let newKeys = preloaded ? Infinity : 0;
  let mayRepeat = false;
  const known = previous?.routes ?? [];
  for (let position = 0; position < routes.length; position++) {
    const route = routes[position] as LiveRoute;
    const before = position < known.length ? known[position] : undefined;
    if (valid && route === before) continue;
    const isKept = route.key === before?.key;
    if (!valid || !isKept) mayRepeat ||= ++newKeys > FEW_KEYS || !hasOwnKey(routes, position);
    inspectRoute(route, isKept ? before : undefined, tree, host, inspection);
  }
  if (preloaded) {
    for (const route of preloaded) inspectRoute(route, undefined, tree, host, inspection);
  }
  if (mayRepeat || preloaded) inspectKeys(tree, host, inspection);
  if (tree.history) inspectHistory(tree, tree.history, previous, host, inspection);
  if (tree.type === 'drawer' && drawerEntriesOf(tree) > 1) {
    report(
      inspection,
      'history-matches-routes',
      host,
      'has the drawer in its history more than once',
    );
  }
}

function drawerEntriesOf({ source }: LiveTree): number {
  const { history } = source as { history?: readonly ({ type?: unknown } | null)[] };
  return Array.isArray(history) ? history.filter((entry) => entry?.type === 'drawer').length : 0;
}

function inspectRoute(
  route: LiveRoute,
  before: LiveRoute | undefined,
  tree: LiveTree,
  host: LiveRoute | undefined,
  inspection: Inspection,
): void {
  if (!route.screen) inspectUndeclared(route, tree, host, inspection);
  if (route.state) inspectStructure(route.state, before?.state, route, inspection);
}

function inspectUndeclared(
  route: LiveRoute,
  { definition, routes }: LiveTree,
  host: LiveRoute | undefined,
  inspection: Inspection,
): void {
  if (!definition) return;
  const { view, result, engine } = inspection;
  // A navigator drops the screens that a flag took away only once it renders.
  const cannotRender =
    activeScreens(definition, view.flags).length === 0 ||
    (supports(engine, 'stateFollowsMounting') &&
      host !== undefined &&
      result.outcome !== 'threw' &&
      !view.mounted().includes(host));
  if (cannotRender) {
    inspection.isDeferred = true;
    return;
  }
  const kind = routes.includes(route) ? 'route' : 'preloaded route';
  const problem = `has a ${kind} named ${showName(route.name)}, but declares no such screen`;
  report(inspection, 'declared-screens', host, problem);
}

function hasOwnKey(routes: readonly LiveRoute[], position: number): boolean {
  const key = routes[position]?.key;
  for (let other = 0; other < routes.length; other++) {
    if (other !== position && routes[other]?.key === key) return false;
  }
  return Boolean(key);
}

function inspectKeys(tree: LiveTree, host: LiveRoute | undefined, inspection: Inspection): void {
  const seen = new Set<string>();
  for (const { key, name } of tree.preloaded ? [...tree.routes, ...tree.preloaded] : tree.routes) {
    if (!key) {
      return report(inspection, 'unique-keys', host, `has a route ${showName(name)} with no key`);
    }
    if (seen.has(key)) {
      return report(inspection, 'unique-keys', host, `has two routes with the key ${show(key)}`);
    }
    seen.add(key);
  }
}

function inspectHistory(
  { routes, index, type }: LiveTree,
  history: readonly string[],
  previous: LiveTree | undefined,
  host: LiveRoute | undefined,
  inspection: Inspection,
): void {
  const hasSameKeys = previous !== undefined && haveSameKeys(routes, previous.routes);
  const known = hasSameKeys && inspection.trustsPrevious && !previous.partial && previous.history;
  const focused = routes[index];
  for (let position = 0; position < history.length; position++) {
    const key = history[position];
    if (key === focused?.key) continue;
    if (known && (key === known[position] || key === known[position + 1])) continue;
    if (routes[position]?.key === key || routes.some((route) => route.key === key)) continue;
    const problem = `has the key ${show(key)} in its history, but no such route`;
    return report(inspection, 'history-matches-routes', host, problem);
  }
  const last = history[history.length - 1];
  if (type === 'stack' || !focused || last === undefined || last === focused.key) return;
  const hasMoved = hasSameKeys && previous.index !== index;
  if (
    supports(inspection.engine, hasMoved ? 'historyFollowsFocus' : 'historyFollowsScreenChanges')
  ) {
    const name = showName(routes.find(({ key }) => key === last)?.name);
    const problem = `has ${showName(focused.name)} focused, but its history ends with ${name}`;
    report(inspection, 'history-matches-routes', host, problem);
  }
}

function haveSameKeys(a: readonly LiveRoute[], b: readonly LiveRoute[]): boolean {
  if (a.length !== b.length) return false;
  for (let position = 0; position < a.length; position++) {
    if (a[position] !== b[position] && a[position]?.key !== b[position]?.key) return false;
  }
  return true;
}

/** Each invariant is reported once a step, where it is first seen. */
function report(
  { violations }: Inspection,
  id: InvariantId,
  host: LiveRoute | undefined,
  problem: string,
): void {
  if (violations.some(({ invariant }) => invariant === id)) return;
  violations.push(broken(id, `${host ? showName(host.name) : 'The root navigator'} ${problem}.`));
}

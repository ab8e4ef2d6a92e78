/*
 * From SDK 58 routing is one reducer over the whole tree, which asks each mounted navigator for its
 * router. This keeps those routers from the mounted app, and runs the reducer with no render. It
 * declines any step in which a screen or a view might act, and the mounted app then takes it.
 */
import { isDeepStrictEqual } from 'node:util';
import type { Call, Outcome } from '../../../model/action.js';
import type { ScreenEvent } from '../../../model/action-result.js';
import { holds, type Flags } from '../../../model/condition.js';
import { copyJson } from '../../../model/json.js';
import { focusedLevels, type LiveRoute } from '../../../model/tree.js';
import type { RawState } from '../../modern/types.js';
import { argumentsFor, isRouterCall } from '../calls.js';
import type { Instance } from '../instances.js';
import { ROOT_KEY } from '../route-files.js';
import { PassiveFiles, type Survey } from './passive.js';
import type { Snapshot } from './restorable.js';

export type Input =
  | { readonly call: Call }
  | { readonly pressed: readonly LiveRoute[] }
  | { readonly url: string }
  | { readonly isBack: true };

interface Step {
  readonly snapshot: Snapshot;
  readonly outcome: Outcome;
  readonly events: readonly ScreenEvent[];
}

/** A navigator as it was last mounted. */
interface KnownNavigator {
  readonly router: { readonly type: string };
  readonly routeNames: readonly string[];
}

const PLAIN_PATH = /^(\/[\w()-]*)+$/;

export class ReducerSteps {
  /** By the names of the routes that lead to it. */
  private readonly navigators = new Map<string, KnownNavigator>();
  /** What Protected let through when they were learnt, since a router keeps that. */
  private guards = '';
  private readonly files: PassiveFiles;
  private readonly surveys = new WeakMap<Snapshot, Survey | undefined>();

  constructor(readonly instance: Instance) {
    this.files = new PassiveFiles(instance.app);
  }

  /** Call it when the mounted app has settled in this state. */
  learn({ state, flags }: Snapshot): void {
    const guards = this.guardsUnder(flags);
    if (guards !== this.guards) this.navigators.clear();
    this.guards = guards;
    const { registry } = this.instance.library.reducer.config ?? {};
    for (const [path, { key, routeNames }] of navigatorsIn(state)) {
      const router = registry?.get(key);
      if (router) this.navigators.set(path, { router, routeNames });
    }
  }

  step(from: Snapshot, input: Input): Step | undefined {
    const before = this.survey(from);
    if (!before || !from.state || this.guardsUnder(from.flags) !== this.guards) return undefined;
    const operations = this.operationsOf(input, from, before);
    const { reports } = this.instance.library;
    const usual = { ...reports };
    let [isUnhandled, hasWarned] = [false, false];
    reports.onUnhandledAction = () => (isUnhandled = true);
    reports.onWarning = () => (hasWarned = true);
    let state: RawState | undefined;
    try {
      const reduce = (now: RawState | undefined, operation: object) => this.reduce(now, operation);
      state = operations && this.reconcile(operations.reduce(reduce, from.state));
    } catch {
      return undefined;
    } finally {
      Object.assign(reports, usual);
    }
    // The mounted app says why an href came to nothing.
    const isPlainRefusal = 'isBack' in input || ('call' in input && !('href' in input.call));
    const isGuarded = this.guards.includes('false') && state === from.state && !isPlainRefusal;
    if (!state || hasWarned || isGuarded || (isUnhandled && !isPlainRefusal)) return undefined;
    if (state === from.state) {
      const refusal = 'isBack' in input ? 'exited' : 'unhandled';
      return { snapshot: from, outcome: isUnhandled ? refusal : 'handled', events: [] };
    }
    const after = this.files.survey(this.instance.reader.read(state), from.flags);
    if (after?.watched !== before.watched) return undefined;
    const mounted = new Set([ROOT_KEY, ...after.mounted.map(({ key }) => key)]);
    const snapshot = { ...from, state, mounted };
    this.surveys.set(snapshot, after);
    return { snapshot, outcome: 'handled', events: eventsBetween(before, after) };
  }

  private survey(snapshot: Snapshot): Survey | undefined {
    if (!this.surveys.has(snapshot)) {
      const tree = this.instance.reader.read(snapshot.state);
      this.surveys.set(snapshot, this.files.survey(tree, snapshot.flags));
    }
    return this.surveys.get(snapshot);
  }

  private guardsUnder(flags: Flags): string {
    return this.instance.guarded.map((screen) => holds(screen.if, flags)).join();
  }

  /** What the router, the tab bar or the device would queue. */
  private operationsOf(input: Input, from: Snapshot, { focused }: Survey): object[] | undefined {
    const { library, reader } = this.instance;
    const dispatch = (action: object, originKey?: string) => ({
      type: 'ACTION',
      payload: { action, originKey },
    });
    if ('url' in input) {
      const options = { event: 'NAVIGATE', __internal__popToNavigator: true };
      const link = { type: 'NAVIGATE_TO_HREF', payload: { href: input.url, options } };
      return PLAIN_PATH.test(input.url) ? [link] : undefined;
    }
    if ('call' in input) {
      const { call } = input;
      if (!isRouterCall(call)) return undefined;
      if (call.verb === 'setParams')
        return [dispatch({ type: 'SET_PARAMS', payload: { params: copyJson(call.params) } })];
      const queued: object[] = [];
      const router = library.expo.createImperativeRouter?.((one) => queued.push(one));
      if ('href' in call && /^(\w[\w+.-]*:|\/\/)/.test(call.href ?? '')) return undefined;
      router?.[call.verb]?.(...argumentsFor(call));
      return queued.length > 0 ? queued : undefined;
    }
    const levels = focusedLevels(reader.read(from.state));
    if ('isBack' in input)
      return levels.some(({ type }) => type === 'drawer')
        ? undefined
        : [dispatch({ type: 'GO_BACK' })];
    const depth = input.pressed.length - 1;
    const [tab, bar] = [input.pressed[depth], levels[depth]];
    const listens = [input.pressed[depth - 1], tab, ...focused.slice(depth)];
    if (!tab || !bar || !listens.every((route) => this.files.isPassive(route?.screen, from.flags)))
      return undefined;
    const keyOf = ({ source }: { source: object }) => (source as RawState).key;
    if (tab.key !== bar.routes[bar.index]?.key) {
      const payload = { name: tab.localName, params: (tab.source as { params?: object }).params };
      return [dispatch({ type: 'NAVIGATE', payload, target: keyOf(bar) }, keyOf(bar))];
    }
    // Stacks hear of a press on the tab that holds them. What several of them do is left to React.
    const stacks = levels
      .slice(depth + 1)
      .filter(({ type, index }) => type === 'stack' && index > 0);
    const isDirect = stacks.every((stack) => stack === tab.state);
    const isSlot = this.files.layoutOf(tab.screen)?.type === 'slot';
    if (!isDirect || isSlot) return undefined;
    return stacks.map((stack) =>
      dispatch({ type: 'POP_TO_TOP', target: keyOf(stack) }, keyOf(stack)),
    );
  }

  /** Undefined if a navigator in the state has never been mounted. */
  private reduce(state: RawState | undefined, operation: object): RawState | undefined {
    const { reduce, config } = this.instance.library.reducer;
    const registry = new Map<string, KnownNavigator['router']>();
    for (const [path, { key }] of navigatorsIn(state)) {
      const known = this.navigators.get(path);
      if (!known) return undefined;
      registry.set(key, known.router);
    }
    const all = { ...config, registry, routesWithRemovalPrevented: new Set() };
    return state && reduce?.({ state, eventSeq: 0 }, operation, all).state;
  }

  /** A navigator that mounts brings its state into line with the screens that it declares. */
  private reconcile(state: RawState | undefined): RawState | undefined {
    let result = state;
    for (const [path, level] of navigatorsIn(state)) {
      const { key } = level;
      const { routeNames, router } = this.navigators.get(path) ?? {};
      if (!routeNames) return undefined;
      const isInLine = isDeepStrictEqual(level.routeNames, routeNames);
      if (isInLine && (router?.type === 'stack' || level.history)) continue;
      const action = { type: 'ROUTE_NAMES_CHANGED', payload: { routeNames }, target: key };
      const next = this.reduce(result, { type: 'ACTION', payload: { action, originKey: key } });
      // New tabs get a history only if back has somewhere to go in it.
      const { history = [] } = navigatorsIn(next).find(([, one]) => one.key === key)?.[1] ?? {};
      if (!isInLine || level.index > 0 || history.length > 1) result = next;
    }
    return result;
  }
}

function navigatorsIn(state: RawState | undefined, path = '', found: [string, RawState][] = []) {
  if (!state) return found;
  found.push([path, state]);
  for (const route of state.routes) {
    if (route.state) navigatorsIn(route.state, `${path}\n${route.name}`, found);
  }
  return found;
}

/** The same events as in a render, though not always in its order. */
function eventsBetween(before: Survey, after: Survey): ScreenEvent[] {
  const only = (
    type: ScreenEvent['type'],
    routes: readonly LiveRoute[],
    others: readonly LiveRoute[],
  ) => {
    const keys = new Set(others.map(({ key }) => key));
    return routes.flatMap(({ key, name }) => (keys.has(key) ? [] : { type, screen: name, key }));
  };
  const blurred = only('blur', before.focused, after.focused);
  const unmounted = only('unmount', before.mounted, after.mounted);
  return [
    ...unmounted,
    ...only('mount', after.mounted, before.mounted),
    ...blurred.filter(({ key }) => !unmounted.some((gone) => gone.key === key)),
    ...only('focus', after.focused, before.focused),
  ];
}

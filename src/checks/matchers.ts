import { allScreens, type App } from '../model/app.js';
import type { ActionResult } from '../model/action-result.js';
import type { Expectation, Matchers } from '../model/expectation.js';
import type { JsonObject } from '../model/json.js';
import { canonicalJson, jsonRoundTrip } from '../model/params.js';
import type { AppView } from '../model/session.js';
import { printShape, sameShape } from '../model/shape.js';
import { didYouMean } from '../model/suggest.js';
import type { Failure } from '../model/trace.js';
import { focusedRoute, focusPath, type StateTree } from '../model/tree.js';
import { findMismatch } from './find-mismatch.js';
import { show, showName } from './show.js';

type MatcherFailure = Omit<Failure, 'matcher' | 'at'>;
type StateMatchers = Required<Omit<Matchers, 'outcome' | 'violates'>>;
type Matcher<Name extends keyof StateMatchers> = (
  expected: StateMatchers[Name],
  view: AppView,
  result: ActionResult,
  app: App,
) => MatcherFailure | undefined;

const MATCHERS: { readonly [Name in keyof StateMatchers]: Matcher<Name> } = {
  focused(expected, view, _result, app) {
    const route = focusedRoute(view.tree());
    if (route?.name === expected) return undefined;
    const actual = route ? showName(route.name) : 'nothing';
    const isParent = focusPath(view.tree()).some(({ name }) => name === expected);
    const suggestion = isParent ? INNERMOST : undefined;
    const message = `The focus is on ${actual}, not ${expected}.`;
    return { message, expected, actual, suggestion: suggestion ?? spelling([expected], app) };
  },
  shape(expected, view) {
    const actual = printShape(view.tree());
    if (sameShape(expected, actual)) return undefined;
    return { message: 'The state has another shape.', expected, actual };
  },
  params(expected, view) {
    const route = focusedRoute(view.tree());
    const actual = route?.params ?? {};
    if (canonicalJson(jsonRoundTrip(actual)) === canonicalJson(expected)) return undefined;
    const message = `${route ? showName(route.name) : 'The focused screen'} has other params.`;
    return { message, expected: show(expected), actual: show(actual) };
  },
  options: (expected, view) => lacks('options', expected, view.options()),
  state: (expected, view) => lacks('state', expected, view.rawState()),
  present(names, view, _result, app) {
    const missing = names.filter((name) => copiesOf(name, view.tree()) === 0);
    if (missing.length === 0) return undefined;
    const message = `${subject(missing)} not in the state.`;
    return { message, ...inState(names, view), suggestion: spelling(missing, app) };
  },
  absent(names, view) {
    const tree = view.tree();
    if (names.every((name) => copiesOf(name, tree) === 0)) return undefined;
    const found = names.filter((name) => copiesOf(name, tree) > 0);
    const expected = names.map((name) => `no ${name}`);
    return { message: `${subject(found)} in the state.`, ...inState(expected, view) };
  },
  mounted(names, view, _result, app) {
    const mounted = new Set(view.mounted().map(({ name }) => showName(name)));
    const missing = names.filter((name) => !mounted.has(name));
    if (missing.length === 0) return undefined;
    return {
      message: `${subject(missing)} not mounted.`,
      expected: names.join(', '),
      actual: [...mounted].join(', ') || 'nothing',
      suggestion: spelling(missing, app),
    };
  },
  atMost(limits, view) {
    for (const name in limits) {
      const [copies, limit] = [copiesOf(name, view.tree()), limits[name] ?? 0];
      if (copies <= limit) continue;
      const count = copies === 1 ? '1 copy' : `${copies} copies`;
      const message = `The state has ${count} of ${name}.`;
      return { message, ...inState([`at most ${limit} of ${name}`], view) };
    }
    return undefined;
  },
  canGoBack(expected, view) {
    if (view.canGoBack() === expected) return undefined;
    const message = expected ? 'There is nowhere to go back to.' : 'It is possible to go back.';
    return { message, expected: String(expected), actual: String(!expected) };
  },
  path(expected, view) {
    const actual = view.path();
    if (actual === expected) return undefined;
    return { message: 'The state has another path.', expected, actual: actual ?? 'no path' };
  },
  file(expected, view) {
    const route = focusedRoute(view.tree());
    const file = route?.screen?.file ?? null;
    if (file === expected) return undefined;
    const actual = file ?? (route ? `the built-in ${route.name}` : 'nothing');
    const wanted = expected ?? 'a built-in screen';
    return { message: `The focus is on ${actual}, not ${wanted}.`, expected: wanted, actual };
  },
  pathname(expected, view) {
    const actual = view.pathname?.();
    if (actual === expected) return undefined;
    return { message: 'The pathname is another.', expected, actual: actual ?? 'no pathname' };
  },
  events(expected, _view, { events }) {
    const seen = events.map(({ type, screen }) => `${type} ${showName(screen)}`);
    let next = 0;
    for (const [position, event] of expected.entries()) {
      next = seen.indexOf(event, next) + 1;
      if (next > 0) continue;
      const order = seen.includes(event) ? ` after "${expected[position - 1]}"` : '';
      return {
        message: `There was no "${event}"${order}.`,
        expected: expected.join(', '),
        actual: seen.join(', ') || 'no events',
      };
    }
    return undefined;
  },
};

const INNERMOST = '`focused` names the innermost screen. Use `shape` or `present` for its parents.';

/** Applies every matcher but `outcome` and `violates`, in the order in which they are written. */
export function match(
  expectation: Expectation,
  view: AppView,
  result: ActionResult,
  app: App,
): Failure[] {
  const failures: Failure[] = [];
  for (const key in expectation) {
    const matcher = key as keyof StateMatchers;
    const expected = expectation[matcher];
    if (expected === undefined || !Object.hasOwn(MATCHERS, matcher)) continue;
    const failure = (MATCHERS[matcher] as Matcher<typeof matcher>)(expected, view, result, app);
    if (failure) failures.push({ matcher, ...failure, at: expectation.at?.[matcher] });
  }
  return failures;
}

export function matchOutcome(
  { outcome, at }: Expectation,
  result: ActionResult,
): Failure | undefined {
  if (outcome === undefined || outcome === 'any' || outcome === result.outcome) return undefined;
  return {
    matcher: 'outcome',
    message: `The outcome was ${result.outcome}, not ${outcome}.`,
    expected: outcome,
    actual: result.outcome,
    at: at?.outcome,
  };
}

/** Preloaded routes count: they are in the state, and may be mounted. */
function copiesOf(name: string, tree: StateTree | undefined): number {
  if (!tree) return 0;
  const shown = copiesAmong(name, tree.routes);
  return tree.preloaded ? shown + copiesAmong(name, tree.preloaded) : shown;
}

function copiesAmong(name: string, routes: StateTree['routes']): number {
  let copies = 0;
  for (const route of routes) {
    if (route.name === name) copies++;
    if (route.state) copies += copiesOf(name, route.state);
  }
  return copies;
}

function lacks(what: string, expected: JsonObject, actual: unknown): MatcherFailure | undefined {
  const mismatch = findMismatch(expected, actual);
  if (!mismatch) return undefined;
  return {
    message: `${what}${mismatch.path} is ${mismatch.actual === undefined ? 'missing' : 'different'}.`,
    expected: show(mismatch.expected),
    actual: mismatch.actual === undefined ? 'nothing' : show(mismatch.actual),
  };
}

function subject(names: readonly string[]): string {
  return `${names.join(', ')} ${names.length === 1 ? 'is' : 'are'}`;
}

function inState(
  expected: readonly string[],
  view: AppView,
): Pick<MatcherFailure, 'expected' | 'actual'> {
  return { expected: expected.join(', '), actual: printShape(view.tree()) };
}

function spelling(names: readonly string[], app: App): string | undefined {
  const declared = allScreens(app).map(({ name }) => name);
  const unknown = names.find((name) => !declared.includes(name));
  return unknown === undefined ? undefined : didYouMean(unknown, declared);
}

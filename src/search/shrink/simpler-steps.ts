import { isTargetCall, routesOf, type Action } from '../../model/action.js';
import { isObject, type JsonObject } from '../../model/json.js';
import { isColdStart } from '../../moves/cold-start.js';
import type { Mode } from '../context.js';

export type Steps = readonly Action[];

/** Up to this many steps, every range and every pair is tried. */
const SHORT = 16;
const MOST_TIMES = 1000;
const TARGET_OPTIONS = ['params', 'merge', 'pop', 'key', 'withAnchor', 'dangerouslySingular'];

/** Negative if the first is the simpler: fewer steps, then fewer calls, then less to read. */
export function compareSteps(a: Steps, b: Steps): number {
  return a.length - b.length || callsIn(a) - callsIn(b) || textIn(a) - textIn(b);
}

/** Steps that might show the same fault more simply, the boldest first. */
export function* simplerSteps(steps: Steps, mode: Mode): Generator<Steps> {
  yield* withoutRanges(steps);
  yield* withRepeatsMerged(steps);
  if (mode === 'api' && steps.length <= 4 * SHORT) yield* withStepsAsRepeats(steps);
  for (const [position, action] of steps.entries()) {
    for (const simpler of simplerActions(action, mode)) yield steps.with(position, simpler);
  }
  if (steps.length > SHORT) return;
  for (let second = 2; second < steps.length; second++) {
    for (let first = 0; first < second - 1; first++) {
      yield steps.filter((_, position) => position !== first && position !== second);
    }
  }
}

function* withoutRanges(steps: Steps): Generator<Steps> {
  const isShort = steps.length <= SHORT;
  for (let size = steps.length; size > 0; size = isShort ? size - 1 : size >> 1) {
    for (let from = 0; from + size <= steps.length; from += isShort ? 1 : size) {
      yield steps.toSpliced(from, size);
    }
  }
}

function* withRepeatsMerged(steps: Steps): Generator<Steps> {
  for (const [from, action] of steps.entries()) {
    let to = from + 1;
    while (to < steps.length && isRepeat(action, steps[to])) to++;
    for (; to > from + 1; to--) {
      const times = callsIn(steps.slice(from, to));
      // Two taps would read as a double tap, which is not what went wrong.
      if (action.verb === 'tap' && times === 2) continue;
      yield steps.toSpliced(from, to - from, repeated(action, times));
    }
  }
}

/** Where only the depth matters, one push does the work of another step. */
function* withStepsAsRepeats(steps: Steps): Generator<Steps> {
  for (const [kept, action] of steps.entries()) {
    const variants =
      action.verb === 'navigate' ? [action, { ...action, verb: 'push' } as const] : [action];
    for (const [dropped, other] of steps.entries()) {
      const isTooFar = steps.length > SHORT && Math.abs(dropped - kept) > 1;
      if (dropped === kept || isTooFar || isColdStart(action)) continue;
      for (const variant of variants) {
        const times = callsIn([action, other]);
        yield steps.with(kept, repeated(variant, times)).toSpliced(dropped, 1);
        if (times > 2) yield steps.with(kept, repeated(variant, times - 1)).toSpliced(dropped, 1);
      }
    }
  }
}

export function* simplerActions(action: Action, mode: Mode): Generator<Action> {
  const { times = 1 } = action;
  if (times > 1) yield repeated(action, 1);
  for (let cut = times >> 1; cut > 0; cut >>= 1) yield repeated(action, times - cut);
  if (isColdStart(action)) yield { verb: action.verb, url: action.url };
  if (action.verb === 'set') {
    for (const flags of smallerObjects(action.flags)) yield { ...action, flags } as Action;
  }
  // A person cannot choose the arguments.
  if (mode === 'person') return;
  if (action.verb === 'batch') {
    for (const [position, inner] of action.actions.entries()) {
      yield repeated(inner, times);
      for (const simpler of simplerActions(inner, mode)) {
        yield { ...action, actions: action.actions.with(position, simpler) };
      }
    }
  }
  const optional = isTargetCall(action) ? TARGET_OPTIONS : ['count', 'key'];
  for (const field of ['from', ...optional]) yield without(action, field);
  if ('params' in action && action.params) {
    for (const params of smallerObjects(action.params)) yield { ...action, params };
    const { state } = action.params;
    for (const smaller of isObject(state) ? simplerResets(state as JsonObject) : []) {
      yield { ...action, params: { ...action.params, state: smaller } };
    }
  }
  if (action.verb === 'reset' || action.verb === 'resetRoot') {
    yield* simplerResets(action.state).map((state) => ({ ...action, state }));
    const name = routesOf(action.state).at(-1)?.name;
    if (typeof name === 'string') yield { verb: 'navigate', name };
  }
  if (action.verb === 'resetRoot') yield { ...action, verb: 'reset' };
}

function smallerObjects(object: JsonObject): JsonObject[] {
  const keys = Object.keys(object);
  return keys.length > 1 ? keys.map((key) => without(object, key)) : [];
}

function simplerResets(state: JsonObject): JsonObject[] {
  const routes = routesOf(state);
  const variants = routes.flatMap((route, position) => [
    ...(routes.length > 1 ? [routes.toSpliced(position, 1)] : []),
    ...['state', 'params', 'key'].map((field) => routes.with(position, without(route, field))),
    ...(isObject(route.state) ? simplerResets(route.state) : []).map((nested) =>
      routes.with(position, { ...route, state: nested }),
    ),
  ]);
  const smaller = variants.map((fewer) => ({ ...state, index: fewer.length - 1, routes: fewer }));
  return [...smaller, without(state, 'key')];
}

function without<Whole extends object>(whole: Whole, field: string): Whole {
  return Object.fromEntries(Object.entries(whole).filter(([key]) => key !== field)) as Whole;
}

function repeated(action: Action, times: number): Action {
  return times === 1 ? without(action, 'times') : { ...action, times: Math.min(times, MOST_TIMES) };
}

function isRepeat(action: Action, other: Action | undefined): boolean {
  return JSON.stringify({ ...action, times: 1 }) === JSON.stringify({ ...other, times: 1 });
}

function callsIn(steps: Steps): number {
  return steps.reduce((calls, { times = 1 }) => calls + times, 0);
}

function textIn(steps: Steps): number {
  return JSON.stringify(steps).length;
}

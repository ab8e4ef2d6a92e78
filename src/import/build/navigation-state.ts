// Decides a test of the navigation state: `canGoBack()`, `getState()` and `useNavigationState`.
// What a navigator declares is known now. What it holds is left to the engine, as `navigation.*`.
import type { Condition } from '../../model/condition.js';
import { predicate } from '../evaluate/array-search.js';
import { argumentsOf, call } from '../evaluate/functions.js';
import { all, ALWAYS, any, isEqualTo, literal, NEVER, not } from '../evaluate/logic.js';
import { memberOf } from '../evaluate/members.js';
import { isLegacy } from '../evaluate/scope.js';
import {
  argument,
  constant,
  known,
  navigationOf,
  objectOf,
  originOf,
  textOf,
  UNKNOWN,
  type Code,
  type Lazy,
  type NavigationValue,
  type Origin,
  type Value,
} from '../evaluate/value.js';
import { isCall, isMember, lastName, unwrap } from '../project/syntax.js';
import type { ScreenTrace } from '../trace/screen-trace.js';
import { callerOf } from './steps.js';

export interface StateContext {
  readonly trace: ScreenTrace;
  /**
   * Only a button's conditions can read what a navigator holds. A listener hears of a press on its
   * tab whether or not its screen has the focus.
   */
  readonly runsIn: 'button' | 'effect' | 'listener';
}

export type Test = (value: unknown) => boolean;

/** Starts the path of a member of the state that `useNavigationState` gives to its selector. */
const SELECTED = '<state>';
/** No app tells larger indexes apart. */
const MAX_INDEX = 8;
const TYPES: Readonly<Record<string, string>> = { tabs: 'tab' };

/** What the selector of `useNavigationState` makes of the state, if that is where a value is from. */
export function selectedValue({ root, path }: Origin): Value | undefined {
  const made = 'node' in root && path[0] !== SELECTED ? callAt(root) : undefined;
  if (made?.name !== 'useNavigationState') return undefined;
  const state = known({ kind: 'unknown', origin: { root, path: [SELECTED] } });
  const selected = call(argument(made.args, 0), [state], made.code);
  const isRead = selected.kind !== 'unknown' || selected.origin;
  return isRead ? path.reduce(memberOf, selected) : undefined;
}

/** The condition that a value passes the test, where the value is read from the navigation state. */
export function decideByNavigationState(
  { root, path }: Origin,
  test: Test,
  context: StateContext,
): Condition | undefined {
  const made = 'node' in root ? callAt(root) : undefined;
  if (!made || isLegacy(made.code)) return undefined;
  const part = partOfState({ kind: 'unknown', origin: { root, path } }, context);
  if (part) return decidePart(part, test, context);
  const whether = (holds: Condition | undefined, yes: unknown[], no: unknown) => {
    if (!holds || !yes.every((each) => test(each) === test(yes[0]))) return undefined;
    return any([test(yes[0]) ? holds : NEVER, test(no) ? not(holds) : NEVER]);
  };
  const result = [made.name, ...path].join('.');
  if (made.receiver.kind === 'navigation') {
    if (result === 'getCurrentRoute.name') return decideCurrentRoute(test, context);
    if (result === 'isReady') return whether(ALWAYS, [true], false);
    return result === 'canGoBack'
      ? whether(canGoBack(made.receiver, context), [true], false)
      : undefined;
  }
  const found = () => findRoute(made, context);
  if (/^(some|includes)$/.test(result)) return whether(found(), [true], false);
  if (/^find(Last)?$/.test(result)) return whether(found(), [{}], undefined);
  if (/^(find(Last)?Index|(lastI|i)ndexOf)$/.test(result))
    return whether(found(), [0, 1, MAX_INDEX], -1);
  return result === 'filter.length' ? whether(found(), [1, 2, MAX_INDEX], 0) : undefined;
}

type MadeCall = NonNullable<ReturnType<typeof callAt>>;

function callAt(code: Code) {
  const { scope } = code;
  const node = unwrap(code.node);
  if (!isCall(node)) return undefined;
  const callee = unwrap(node.callee);
  const name = lastName(callee) ?? '';
  const receiver = isMember(callee) ? scope.lazy(callee.object) : takenFrom(scope.lookup(name));
  return {
    code,
    name,
    args: argumentsOf(node, scope),
    receiver: receiver?.get() ?? UNKNOWN,
    written: receiver?.code,
  };
}

/** In `const { canGoBack } = navigation`, the value on the right. */
function takenFrom(variable: Lazy | undefined): Lazy | undefined {
  return variable?.code || !variable?.inputs ? variable : takenFrom(variable.inputs()[0]);
}

interface PartOfState {
  /** The screen whose navigator has this state. */
  readonly screen: ScreenTrace;
  readonly path: string;
}

function partOfState(value: Value, context: StateContext): PartOfState | undefined {
  const origin = originOf(value);
  if (!origin || !('node' in origin.root)) return undefined;
  const selected = selectedValue(origin);
  if (selected) return partOfState(selected, context);
  const { root, path } = origin;
  const made = callAt(root);
  const isSelected = path[0] === SELECTED;
  const owner = navigationOf(root.scope.frame?.owner ?? 'nearest');
  const on = isSelected
    ? owner
    : /^(dangerouslyG|g)etState$/.test(made?.name ?? '') && made?.receiver;
  const screen = on && on.kind === 'navigation' ? callerOf(on, context.trace) : undefined;
  return screen?.inside && { screen, path: path.slice(Number(isSelected)).join('.') };
}

function isOwnState(screen: ScreenTrace | undefined, { trace, runsIn }: StateContext): boolean {
  return runsIn === 'button' && screen === trace && trace.name !== undefined;
}

function decidePart({ screen, path }: PartOfState, test: Test, context: StateContext) {
  const type = screen.inside?.type ?? '';
  if (path === 'type') return literal(test(TYPES[type] ?? type));
  if (path === '' || path === 'routes' || path === 'routeNames') return literal(test({}));
  const isLength = path === 'routes.length' && type === 'stack';
  if ((path !== 'index' && !isLength) || !isOwnState(screen, context)) return undefined;
  const passes = (index: number) => test(index + Number(isLength));
  const exceptions = any(
    [...Array(MAX_INDEX).keys()]
      .filter((index) => passes(index) !== passes(MAX_INDEX))
      .map((value) => isEqualTo(operand('index'), value)),
  );
  return passes(MAX_INDEX) ? not(exceptions) : exceptions;
}

/** The current route is an innermost screen, and while a button is tapped one under the button's. */
function decideCurrentRoute(test: Test, { trace, runsIn }: StateContext): Condition | undefined {
  const named = (top?: ScreenTrace) =>
    top?.descendants().filter(({ name }) => name !== undefined) ?? [];
  const everywhere = named(trace.ancestors().at(-1));
  const below = runsIn === 'button' && trace.name !== undefined ? named(trace) : everywhere;
  const [first, ...others] = below.filter(({ navigators }) =>
    navigators.every(({ when }) => when.length > 0),
  );
  const isLikeFirst = ({ name }: ScreenTrace) => test(name) === test(first?.name);
  // A name that no screen has may belong to one that was not found.
  if (!first || !others.every(isLikeFirst) || everywhere.every(isLikeFirst)) return undefined;
  return literal(test(first.name));
}

/** The engine asks the container, which starts from the innermost screen. */
function canGoBack(on: NavigationValue, context: StateContext): Condition | undefined {
  const { trace } = context;
  const isInnermost = callerOf(on, trace) === trace && trace.navigators.length === 0;
  const isSame = isInnermost || (on.owner === 'ref' && on.parents.length === 0);
  return isSame && isOwnState(trace, context) ? operand('canGoBack') : undefined;
}

/** The condition that a search of `routes`, of their names or of `routeNames` finds something. */
function findRoute(search: MadeCall, context: StateContext): Condition | undefined {
  const mapping = mapBehind(search.written);
  const part = partOfState((mapping ?? search).receiver, context);
  // A framework names its routes in its own way.
  if (!part || search.code.scope.module.program.framework) return undefined;
  const { screen, path } = part;
  const isDeclared = path === 'routeNames';
  if (!isDeclared && (path !== 'routes' || !isOwnState(screen, context))) return undefined;
  const wanted = argument(search.args, 0);
  const matches = (name: string) => {
    const text = known(constant(name));
    const item = isDeclared ? text : known(objectOf([['name', text]], [UNKNOWN]));
    const given = mapping ? call(argument(mapping.args, 0), [item], mapping.code) : item.get();
    if (wanted.kind === 'function') return predicate(wanted, search.code)(known(given));
    if (textOf(wanted) === undefined || textOf(given) === undefined) return undefined;
    return literal(textOf(wanted) === textOf(given));
  };
  const screens = screen.inside?.screens ?? [];
  if (!screens.every(({ name }) => matches(name)?.kind === 'literal')) return undefined;
  const found = screens.filter(({ name }) => matches(name) === ALWAYS);
  if (!isDeclared) return any(found.map(({ name }) => operand(`routes.${name}`)));
  if (found.length === 0 && screen.parent?.notes.some(({ hidesScreens }) => hidesScreens))
    return undefined;
  return any(found.map(({ when, groups }) => all([...when, ...groups.flatMap((one) => one.when)])));
}

/** The call in `routes.map((route) => route.name)`, or in the variable that holds that. */
function mapBehind(code: Code | undefined): MadeCall | undefined {
  const node = code && unwrap(code.node);
  const defined = node?.type === 'Identifier' ? code?.scope.lookup(node.name)?.code : code;
  const made = defined && callAt(defined);
  return made?.name === 'map' ? made : undefined;
}

function operand(name: string) {
  return { kind: 'navigation', name } as const;
}

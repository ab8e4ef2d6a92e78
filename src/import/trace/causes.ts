// Tells what makes a function run from how the app hands it over: as a prop, to a hook or to a promise.
import type * as t from '@babel/types';
import {
  argument,
  fieldOf,
  optionsOf,
  textOf,
  type Code,
  type Lazy,
  type Value,
} from '../evaluate/value.js';
import { isFunction, isMember, lastName, visitNodes } from '../project/syntax.js';
import { EVENTS, type Trigger } from '../source-call.js';
import type { Cause, Handler } from './screen-trace.js';

const MAX_FUNCTIONS = 8;
const PRESS = /press|click|select|submit|tap|^action$/i;

/** For a value that is a prop, or a field of an object such as a dialog's button. */
export function asField(key: string | undefined, holder: Value, parent?: Cause) {
  const trigger = PRESS.test(key ?? '') ? 'press' : 'callback';
  const onError =
    key && /^on\w*(Error|Fail)/.test(key) ? fieldOf(propsOf(holder), key)?.code : undefined;
  const cause: Cause = { trigger, key, holder, parent, onError };
  return { cause, isEventHandler: isHandlerName(key ?? '') };
}

export function isHandlerName(key: string): boolean {
  return /^on[A-Z]|action|press/i.test(key);
}

export function propsOf(holder: Value): Value {
  return holder.kind === 'element' ? holder.props.get() : holder;
}

export function triggerOfMethod(name: string): Trigger {
  if (/DidMount$/.test(name)) return 'useEffect';
  return name === 'render' ? 'render' : 'callback';
}

/** For a function that is an argument of a call that `parent` makes. */
export function asArgument(
  callee: Code,
  args: readonly Lazy[],
  index: number,
  parent: Cause,
): Cause {
  const name = lastName(callee.node) ?? '';
  if (/^use(Layout)?Effect$/.test(name)) return { trigger: 'useEffect' };
  if (name === 'useFocusEffect') return { trigger: name };
  if (name === 'usePreventRemove') return { trigger: 'beforeRemove' };
  if (/^(then|catch|finally)$/.test(name)) {
    const onError = name === 'catch' || index > 0 ? callee : undefined;
    const { trigger, on, isProp } = parent;
    return { trigger, on, isProp, parent, isLater: true, onError };
  }
  const { node, scope } = callee;
  const on = name === 'addListener' && isMember(node) ? scope.evaluate(node.object) : undefined;
  if (on?.kind !== 'navigation') return { trigger: 'callback', parent, key: name };
  // In 1 to 4 the events are willFocus, didFocus and so on.
  const event = textOf(argument(args, 0))
    ?.replace(/^(will|did)/, '')
    .toLowerCase();
  return { trigger: EVENTS.find((one) => one.toLowerCase() === event) ?? 'callback', on };
}

/** A function is copied when a variable gives it a name, and is the same function all the same. */
export function originalOf(value: Value): Value {
  return value.kind === 'function' && !value.bound ? value.scope.evaluate(value.node) : value;
}

const holders = new WeakMap<Value, Cause>();

/** An element's props are noted after its component has run, so the outermost element wins. */
export function noteHolder(value: Value, cause: Cause): void {
  if (cause.trigger !== 'press') return;
  for (const option of optionsOf(value)) holders.set(originalOf(option.value), cause);
}

/** The element that this function was given to as its press handler. */
export function holderOf(value: Value): Cause | undefined {
  return holders.get(value);
}

export function noteFunction({ cause: { functions }, calls }: Handler, callee: Value): void {
  if (functions && functions.length < MAX_FUNCTIONS && calls.length === 0)
    functions.push(originalOf(callee));
}

const firstAwaits = new WeakMap<t.Node, number>();

/** Whether the function that this code is in has an await before it. */
export function followsAwait({ node, scope }: Code): boolean {
  const owner = scope.frame?.callee;
  if (!owner || !isFunction(owner) || !owner.async) return false;
  if (!firstAwaits.has(owner)) {
    let first = Infinity;
    visitNodes(owner.body, (inner) => {
      if (inner.type === 'AwaitExpression') first = Math.min(first, inner.end ?? Infinity);
      return !isFunction(inner);
    });
    firstAwaits.set(owner, first);
  }
  return (firstAwaits.get(owner) ?? Infinity) <= (node.end ?? 0) - 1;
}

// Tells what makes a function run from how the app hands it over: as a prop, to a hook or to a promise.
import { isRelevant } from '../evaluate/relevance.js';
import { excerptOf } from '../evaluate/scope.js';
import {
  argument,
  codeBehind,
  fieldOf,
  optionsOf,
  textOf,
  type Code,
  type Guards,
  type Lazy,
  type UnknownValue,
  type Value,
} from '../evaluate/value.js';
import { calledName, isCall, isMember, lastName } from '../project/syntax.js';
import { EVENTS } from '../source-call.js';
import { assume } from './assumptions.js';
import type { Cause, Handler } from './screen-trace.js';

const MAX_FUNCTIONS = 8;
const PRESS = /press|click|select|submit|tap|^action$/i;
/** Other events that a user can bring about at will. */
const USER_EVENT =
  /^on(\w*(Back|Close|Dismiss|Cancel|Confirm|Change|Swipe|Toggle|Touch|Refresh)\w*|Ok|Done|Skip|Next|Continue|Save|Accept|Focus|Blur)$/;
const RENDERS = /^(render|header|tabBar|drawer|children$|left$|right$)|Component$/;
const ON_MOUNT =
  /^use((Layout|IsomorphicLayout|Async|DeepCompare)?Effect|EffectOnce|(On|Did)?Mount|MountEffect)$/;
/** These give a function that runs the one that they were given. */
const PASSES_CALLS_ON =
  /debounce|throttle|callback|^(handleSubmit|once|memoize|runOnJS|use(Event|Latest|Stable|Function|Memo|Lock)\w*)$/i;
const LIMITS_CALLS = /^_?(debounce|throttle)$/;

/** For a value that is a prop, or a field of an object such as a dialog's button. */
export function asField(key: string | undefined, holder: Value, parent?: Cause) {
  const trigger = PRESS.test(key ?? '') ? 'press' : 'callback';
  const onError =
    key && /^on\w*(Error|Fail)/.test(key) ? fieldOf(propsOf(holder), key)?.code : undefined;
  const isSure = USER_EVENT.test(key ?? '') || RENDERS.test(key ?? '');
  const cause: Cause = { trigger, key, holder, parent, onError, isSure };
  return { cause, isEventHandler: isHandlerName(key ?? '') };
}

/** Whether it is a function that may navigate, or a list or object with one. */
export function holdsCallback(lazy: Lazy, depth = 0): boolean {
  if (depth > 2 || !isRelevant(lazy)) return false;
  const holds = (part: Lazy) => holdsCallback(part, depth + 1);
  return optionsOf(lazy.get()).some(({ value }) => {
    if (value.kind === 'array') return value.items.some((item) => holds(item.value));
    if (value.kind === 'object') return [...value.fields.values()].some(holds);
    if (value.kind === 'unknown') return depth === 0 && Boolean(value.wraps?.some(holds));
    return value.kind === 'function' || value.kind === 'method';
  });
}

/** For `requireLogin(open)` from a package, the condition under which calling it runs `open`. */
export function conditionsOfWrapper(value: UnknownValue): Guards {
  const made = codeBehind(value);
  if (!made || !isCall(made.node) || PASSES_CALLS_ON.test(calledName(made.node))) return [];
  return [assume(callsBack({ ...made, node: made.node.callee }), made, 'callback')];
}

/** Whether a call gives a package's debounced or throttled function, which runs only where it is used. */
export function onlyLimitsCalls({ node, scope }: Code): boolean {
  if (!isCall(node)) return false;
  const callee = scope.evaluate(node.callee);
  if (callee.kind === 'external') return LIMITS_CALLS.test(lastName(node.callee) ?? '');
  // The app's own helper, such as `(run) => throttle(run, 500)`.
  if (callee.kind !== 'function' || !/debounce\(|throttle\(/.test(excerptOf(callee, 400)))
    return false;
  const made = codeBehind(scope.evaluate(node));
  return made !== undefined && made.node !== node && onlyLimitsCalls(made);
}

function callsBack(callee: Code): string {
  const text = excerptOf(callee, 40);
  return `${/^[\w$.?]+$/.test(text) ? text : (lastName(callee.node) ?? 'a package')} calls back`;
}

export function isRunByItself({ trigger, isSure }: Cause): boolean {
  return trigger !== 'callback' || Boolean(isSure);
}

function isHandlerName(key: string): boolean {
  return /^on[A-Z]|action|press/i.test(key);
}

export function propsOf(holder: Value): Value {
  return holder.kind === 'element' ? holder.props.get() : holder;
}

export function causeOfMethod(name: string): Cause {
  if (/DidMount$/.test(name)) return { trigger: 'useEffect' };
  if (name === 'render') return { trigger: 'render' };
  return { trigger: 'callback', isSure: /^constructor$|WillMount$/.test(name) };
}

/** For a function that is an argument of a call that `parent` makes. */
export function asArgument(
  callee: Code,
  args: readonly Lazy[],
  index: number,
  parent: Cause,
): Cause {
  const name = lastName(callee.node) ?? '';
  if (ON_MOUNT.test(name)) return { trigger: 'useEffect' };
  if (name === 'useFocusEffect') return { trigger: name };
  if (name === 'usePreventRemove') return { trigger: 'beforeRemove' };
  const isAnimation = name === 'start' && /anim/i.test(excerptOf(callee));
  if (/^(then|catch|finally|setState)$/.test(name) || isAnimation) {
    const onError = name === 'catch' || (name === 'then' && index > 0) ? callee : undefined;
    const { trigger, on, isProp } = parent;
    return { trigger, on, isProp, parent, isLater: true, isSure: true, onError };
  }
  const { node, scope } = callee;
  const on = name === 'addListener' && isMember(node) ? scope.evaluate(node.object) : undefined;
  const written = index > 0 ? textOf(argument(args, 0)) : undefined;
  if (on?.kind !== 'navigation') {
    const isSure =
      /^(map|flatMap|Promise|useBackHandler|batch|startTransition)$/.test(name) ||
      written === 'hardwareBackPress';
    return { trigger: 'callback', parent, key: name, isSure, runsIf: callsBack(callee) };
  }
  // In 1 to 4 the events are willFocus, didFocus and so on.
  const event = written?.replace(/^(will|did)/, '').toLowerCase();
  const trigger = EVENTS.find((one) => one.toLowerCase() === event);
  if (!trigger)
    return { trigger: 'callback', on, parent, runsIf: `${written ?? 'its event'} is emitted` };
  return { trigger, on, parent, runsIf: whyNotAlwaysHeard(callee, args[1], parent) };
}

/** A listener acts by itself only if it is added when its screen mounts, and then stays. */
function whyNotAlwaysHeard({ node, scope }: Code, listener: Lazy | undefined, parent: Cause) {
  if (parent.trigger === 'press') return 'its listener has been added';
  const before = scope.module.text.slice(Math.max((node.start ?? 0) - 60, 0), node.start ?? 0);
  const remover = /(\w+) =\s*$/.exec(before)?.[1] ?? 'removeListener';
  const body = listener?.get();
  const removes = new RegExp(`\\b(${remover}(\\.remove|\\?\\.)?|removeListener)\\(`);
  const isOnce = body?.kind === 'function' && removes.test(excerptOf(body, Infinity));
  return isOnce ? 'its listener has not removed itself' : undefined;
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

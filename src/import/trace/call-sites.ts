import type * as t from '@babel/types';
import { TARGET_VERBS } from '../../model/action.js';
import { cached } from '../../model/cached.js';
import { METHODS, UNAMBIGUOUS_METHODS } from '../evaluate/library.js';
import type { Scope } from '../evaluate/scope.js';
import { textOf, type Code, type Lazy } from '../evaluate/value.js';
import {
  calledName,
  isCall,
  isFunction,
  isMember,
  isSpread,
  keyName,
  lastName,
  namesIn,
  rootName,
  unwrap,
  type CallNode,
} from '../project/syntax.js';

export const NEEDS_NO_ARGUMENT = /^(goBack|pop|popToTop|dismiss|\w+Drawer)$/;
const MAX_ALIASES = 4;
const WRAPPER_NAME = /navigat|^(go|push|replace|reset|dispatch|redirect)/i;
const NAMING_KEY = /^(name|routeName|routes|actions)$/;

/** The navigation method that a call appears to be, judged by its names alone. */
export function methodByName(node: t.Node): string | undefined {
  if (!isCall(node)) return undefined;
  const callee = unwrap(node.callee);
  const name = lastName(callee) ?? '';
  // `navigate(navigation)` names no screen: it makes an object of helpers.
  const makesHelpers =
    node.arguments.length === 1 && node.arguments.some((one) => lastName(one) === 'navigation');
  if (!isMember(callee)) return name === 'navigate' && !makesHelpers ? name : undefined;
  if (!METHODS.has(name)) return undefined;
  const receiver = unwrap(callee.object);
  const holder =
    isMember(receiver) && lastName(receiver) === 'current' ? receiver.object : receiver;
  const words = (isCall(holder) ? lastName(holder.callee) : lastName(holder)) ?? '';
  if (/Actions$/.test(words)) return undefined;
  if (/^_?nav$|navigat(ion|or)(Ref|Service)?$|getParent$/i.test(words)) return name;
  // A web view, a pager and a drawer layout have methods of these names.
  return UNAMBIGUOUS_METHODS.has(name) && !/^(goBack|jumpTo)$|Drawer$/.test(name)
    ? name
    : undefined;
}

const directCalls = new WeakMap<CallNode, CallNode>();

/** Reads redux-saga's `call(f, a)` and `call([that, f], a)`, and `f.call(that, a)`, as `f(a)`. */
export function asDirectCall(node: CallNode): CallNode {
  const [first, ...rest] = node.arguments;
  const callee = unwrap(node.callee);
  if (!first || !/^(call|fork|spawn)$/.test(lastName(callee) ?? '')) return node;
  const named = first.type === 'ArrayExpression' ? first.elements[1] : first;
  const target = isMember(callee) ? callee.object : named;
  if (!target || isSpread(target)) return node;
  return cached(
    directCalls,
    node,
    () => ({ ...node, callee: target, arguments: rest }) as CallNode,
  );
}

export interface CallSite {
  readonly site: Code;
  /** The calls inside wrappers through which the target was passed on. */
  readonly via: readonly t.Node[];
  /** The depth of the outermost call that had a part in passing the target on. */
  wrapperDepth: number;
  /** How many of the site's leading arguments reach the library unchanged. */
  readonly passedArguments: number;
}

/**
 * The call that a person would change. Where a wrapper only passes its argument on, as a ref
 * service's `navigate(name)` does, that is the call of the wrapper.
 */
export function siteOf(call: Code, targets: readonly string[]): CallSite {
  const chain = [call];
  const counts: number[] = [];
  let passed = passedArgument(call, 0);
  for (; passed; passed = passedArgument(passed.caller, passed.position)) {
    counts.push(countPassed(chain.at(-1)?.node, passed.wrapper));
    chain.push(passed.caller);
  }
  const index = chain.findLastIndex(({ node, scope }, at) => {
    const name = calledName(node);
    const isShared = scope.module !== call.scope.module || isDeclaredAtTop(name, scope);
    return at === 0 || METHODS.has(name) || (isShared && WRAPPER_NAME.test(name));
  });
  const naming = index === 0 ? callNaming(targets, call) : undefined;
  if (naming) {
    const wrapperDepth = naming.scope.frame?.depth ?? 0;
    return { site: naming, via: [call.node], wrapperDepth, passedArguments: 0 };
  }
  return {
    site: chain[index] ?? call,
    via: chain.slice(0, index).map(({ node }) => node),
    wrapperDepth: chain.at(-1)?.scope.frame?.depth ?? 0,
    passedArguments: Math.min(...counts.slice(0, index)),
  };
}

/** For a wrapper that takes its arguments apart, the outer `navigate` that names the same screen. */
function callNaming(targets: readonly string[], call: Code): Code | undefined {
  const first = isCall(call.node) ? call.node.arguments[0] : undefined;
  if (!first || unwrap(first).type === 'StringLiteral') return undefined;
  for (let { frame } = call.scope; frame?.direct; frame = frame.caller.scope.frame) {
    const { node, scope } = frame.caller;
    const first = isCall(node) && node.arguments[0];
    if (!first) continue;
    // A service may export its `navigate` under another name.
    const ownName = 'id' in frame.callee && frame.callee.id && lastName(frame.callee.id);
    const isMethod = METHODS.has(calledName(node)) || METHODS.has(ownName || '');
    if (isMethod && targets.includes(textOf(scope.evaluate(first)) ?? '')) return frame.caller;
    // Or the wrapper builds an href that ends with the name that it is given.
    const hrefs = targets.filter((target) => target.startsWith('/'));
    const isWrapper = hrefs.length > 0 && WRAPPER_NAME.test(calledName(node));
    const name = isWrapper && textOf(scope.evaluate(first));
    if (name && hrefs.some((href) => href.endsWith(`/${name}`))) return frame.caller;
  }
  return undefined;
}

function isDeclaredAtTop(name: string, scope: Scope): boolean {
  return scope.declaringScope(name) === scope.module.scope;
}

/** How many of a wrapper's leading parameters a call inside it passes on as they are. */
function countPassed(inner: t.Node | undefined, wrapper: t.Node): number {
  if (!inner || !isCall(inner) || !isFunction(wrapper)) return 0;
  const first = inner.arguments[0] && unwrap(inner.arguments[0]);
  const isAction = first && isCall(first) && /Actions$/.test(rootName(first.callee) ?? '');
  const args = isAction ? first.arguments : inner.arguments;
  for (const [index, param] of wrapper.params.entries()) {
    const given = args[index];
    const isRest = param.type === 'RestElement';
    if (!given || isRest !== (given.type === 'SpreadElement')) return index;
    const declared = isRest ? param.argument : 'left' in param ? param.left : param;
    const used = unwrap(given.type === 'SpreadElement' ? given.argument : given);
    if (used.type !== 'Identifier' || used.name !== lastName(declared)) return index;
    if (isRest) return Infinity;
  }
  return wrapper.params.length;
}

/** A call of a function, and which of its arguments became the target. */
interface PassedArgument {
  readonly caller: Code;
  readonly position: number;
  readonly wrapper: t.Node;
}

function passedArgument({ node, scope }: Code, position: number): PassedArgument | undefined {
  if (!isCall(node)) return undefined;
  const given = node.arguments[position] ?? node.arguments.find(isSpread);
  const passed = given && argumentBehind({ node: given, scope }, 0);
  if (passed) return isSpread(given) ? { ...passed, position: passed.position + position } : passed;
  // A service's `goBack()` has nothing to pass on, and is a wrapper all the same.
  const { frame } = scope;
  const caller = frame?.direct && isCall(frame.caller.node) ? frame.caller.node : undefined;
  const name = (caller && lastName(caller.callee)) ?? '';
  // A `navigate()` with no target is a callback, and the call inside it names the screen.
  const isService = caller && METHODS.has(name) && !TARGET_VERBS.some((verb) => verb === name);
  return frame && isService && caller.arguments.length === 0
    ? { caller: frame.caller, position: 0, wrapper: frame.callee }
    : undefined;
}

function argumentBehind(
  { node: written, scope }: Code,
  aliases: number,
): PassedArgument | undefined {
  const node = unwrap(written);
  const first = (parts: readonly (t.Node | null | undefined)[]) =>
    parts.map((part) => part && argumentBehind({ node: part, scope }, aliases)).find(Boolean) ??
    undefined;
  if (node.type === 'SpreadElement') return first([node.argument]);
  if (node.type === 'AssignmentExpression') return first([node.right]);
  if (node.type === 'ArrayExpression') return first(node.elements);
  if (isCall(node))
    return /Actions$/.test(rootName(node.callee) ?? '') ? first([node.arguments[0]]) : undefined;
  if (node.type === 'ObjectExpression') {
    const naming = node.properties.flatMap((each) =>
      each.type === 'ObjectProperty' && NAMING_KEY.test(keyName(each) ?? '') ? each.value : [],
    );
    return first(naming.length > 0 ? naming : node.properties.filter(isSpread));
  }
  const name = rootName(node);
  const home = name === undefined ? undefined : scope.declaringScope(name);
  const frame = home?.frame;
  if (name === undefined || !home || !frame?.direct || !isFunction(frame.callee)) return undefined;
  const position = frame.callee.params.findIndex((param) => namesIn(param).includes(name));
  if (position >= 0) return { caller: frame.caller, position, wrapper: frame.callee };
  if (aliases >= MAX_ALIASES) return undefined;
  return definitionsOf(home.variables.get(name))
    .map((code) => argumentBehind(code, aliases + 1))
    .find(Boolean);
}

/** What a variable was made from or was assigned, seen through any destructuring. */
function definitionsOf(lazy: Lazy | undefined): Code[] {
  const inputs = lazy?.inputs?.();
  return inputs ? inputs.flatMap(definitionsOf) : lazy?.code ? [lazy.code] : [];
}

import type * as t from '@babel/types';
import { METHODS, PLAIN_METHODS } from '../evaluate/library.js';
import type { Frame } from '../evaluate/scope.js';
import type { Code } from '../evaluate/value.js';
import {
  isCall,
  isFunction,
  isMember,
  keyName,
  lastName,
  namesIn,
  rootName,
  unwrap,
} from '../project/syntax.js';

const MOST_ALIASES = 4;

/** The method that a call looks to be, going by its words alone. */
export function apparentMethod(node: t.Node): string | undefined {
  if (!isCall(node)) return undefined;
  const callee = unwrap(node.callee);
  const name = lastName(callee) ?? '';
  if (!isMember(callee) || !METHODS.has(name)) return undefined;
  const receiver = unwrap(callee.object);
  const holder =
    isMember(receiver) && lastName(receiver) === 'current' ? receiver.object : receiver;
  const words = (isCall(holder) ? lastName(holder.callee) : lastName(holder)) ?? '';
  if (/Actions$/.test(words)) return undefined;
  if (/^_?nav$|navigat(ion|or)(Ref)?$|getParent$/i.test(words)) return name;
  return PLAIN_METHODS.has(name) && name !== 'goBack' && !name.endsWith('Drawer')
    ? name
    : undefined;
}

/**
 * The call that a person would change. Where a wrapper only passes its argument on, as a ref
 * service's `navigate(name)` does, that is the call of the wrapper.
 */
export function siteOf(
  call: Code,
  via: readonly t.Node[] = [],
): { site: Code; via: readonly t.Node[] } {
  const { frame } = call.scope;
  if (!frame || !isCall(frame.caller.node) || !isCall(call.node)) return { site: call, via };
  const [first] = call.node.arguments;
  const takesTarget = !/^(setParams|goBack|pop)$/.test(lastName(call.node.callee) ?? '');
  const sharesName = METHODS.has(lastName(frame.caller.node.callee) ?? '') && first === undefined;
  const forwards =
    sharesName ||
    (takesTarget && first !== undefined && isPassedOn({ ...call, node: first }, frame, 0));
  return forwards && frame.direct ? siteOf(frame.caller, [...via, call.node]) : { site: call, via };
}

function isPassedOn({ node: written, scope }: Code, frame: Frame, aliases: number): boolean {
  const node = unwrap(written);
  const passes = (part: t.Node | null | undefined) =>
    Boolean(part && isPassedOn({ node: part, scope }, frame, aliases));
  if (node.type === 'SpreadElement') return passes(node.argument);
  if (node.type === 'ArrayExpression') return node.elements.some(passes);
  if (isCall(node))
    return /Actions$/.test(rootName(node.callee) ?? '') && passes(node.arguments[0]);
  if (node.type === 'ObjectExpression') {
    return node.properties.some(
      (each) =>
        each.type === 'ObjectProperty' &&
        /^(name|routeName|routes|actions)$/.test(keyName(each) ?? '') &&
        passes(each.value),
    );
  }
  const name = rootName(node);
  if (name === undefined || !isFunction(frame.callee)) return false;
  if (frame.callee.params.flatMap(namesIn).includes(name)) return true;
  const definition = scope.lookup(name)?.code;
  return (
    aliases < MOST_ALIASES &&
    definition?.scope.frame === frame &&
    isPassedOn(definition, frame, aliases + 1)
  );
}

import type * as t from '@babel/types';
import type { Module } from '../evaluate/module.js';
import { textOf, type Code } from '../evaluate/value.js';
import {
  attributeValue,
  contains,
  isCall,
  isMember,
  lastName,
  rootName,
  unwrap,
  visitNodes,
  type CallNode,
} from '../project/syntax.js';
import type { CallStatus, SourceCall } from '../source-call.js';
import type { Tracer } from './tracer.js';
import { WrittenCalls } from './written-calls.js';

export const UNREACHED =
  'No screen was found that reaches this call. If the code is in use, name the wrapper on the way to it with --wrapper.';
export const RULED_OUT =
  'A constant, such as the platform, rules out the branch that this call is in.';
const OPAQUE = 'This wrapper could not be followed. If it navigates, name it with --wrapper.';
const EMPTY =
  'Its navigation object or its target was empty wherever this call was reached. Check that a caller passes them.';
const INDIRECT = 'It runs a function of the app, whose calls are listed at their own lines.';
const UNSENT =
  'This action was not seen to be dispatched. If it is, write it inside the dispatch call.';
const COMPUTED = 'Its method is known only at run time. Name the method in each branch.';
const STATUSES: Readonly<Record<string, CallStatus>> = {
  [INDIRECT]: 'forwarded',
  [RULED_OUT]: 'ruled-out',
  [UNREACHED]: 'unreached',
};
const CREATORS = /^(Common|Stack|Tab|Drawer|Switch|Navigation)Actions$/;
const ROUTER_METHODS = /^(push|navigate|replace|back|dismiss(All|To)?|prefetch|setParams)$/;

/** A call as its syntax shows it. The status and reason apply if tracing did not find it too. */
export interface ScannedCall
  extends Code, Pick<SourceCall, 'verb' | 'targets' | 'isHref' | 'guessed' | 'status'> {
  readonly reason: string;
}

/** Finds navigation calls, and actions that nothing dispatched, by syntax alone. */
export function scanCalls(module: Module, tracer: Tracer): ScannedCall[] {
  const { program, scope, text, ast } = module;
  if (!/nav|Actions/i.test(text) && !(program.framework && /router|href/i.test(text))) return [];
  const found: ScannedCall[] = [];
  const branches: t.Node[] = [];
  const written = new WrittenCalls(module);
  const note = (node: t.Node, verb: string, reason: string) => {
    const isPart =
      reason === UNSENT &&
      found.some((outer) => !tracer.navigatingCalls.has(outer.node) && contains(outer.node, node));
    if (isPart) return;
    const cause = branches.some((branch) => contains(branch, node)) ? RULED_OUT : reason;
    const targets = literalTargets({ node, scope }, verb);
    const guessed = !isCall(node) || !isLibraryReceiver(node) || cause === OPAQUE;
    const isHref = program.framework && routerMethodOf(node) ? true : undefined;
    const status = STATUSES[cause] ?? 'unresolved';
    found.push({ node, scope, verb, targets, isHref, guessed, status, reason: cause });
  };
  visitNodes(ast, (node) => {
    if (program.isRuledOut(node)) branches.push(node);
    const created = createdBy(node);
    if (created && !program.dispatched.has(node)) note(node, created, UNSENT);
    const [call = node, method = program.framework && routerMethodOf(node)] =
      written.read(node) ?? [];
    if (method) note(call, method, reasonFor(call, tracer));
    // The actions inside another are part of it.
    return created === undefined;
  });
  return found;
}

function reasonFor(node: t.Node, tracer: Tracer): string {
  const runsAppFunction = tracer.appFunctionCalls.has(node);
  if (isCall(node) && isMember(node.callee) && lastName(node.callee) === undefined) return COMPUTED;
  if (runsAppFunction) return tracer.navigatingCalls.has(node) ? INDIRECT : OPAQUE;
  return tracer.visitedCalls.has(node) ? EMPTY : UNREACHED;
}

function createdBy(node: t.Node): string | undefined {
  if (!isCall(node) || !isMember(node.callee)) return undefined;
  const name = lastName(node.callee);
  return CREATORS.test(lastName(node.callee.object) ?? '') && name !== 'init' ? name : undefined;
}

/** Expo Router's `router.push(href)`, `<Link href>` and `<Redirect href>`. */
function routerMethodOf(node: t.Node): string | undefined {
  if (node.type === 'JSXElement') {
    const tag = lastName(node.openingElement.name);
    const verb = tag === 'Link' ? 'navigate' : tag === 'Redirect' ? 'replace' : undefined;
    return attributeValue(node, 'href') ? verb : undefined;
  }
  if (!isCall(node) || !isMember(node.callee) || lastName(node.callee.object) !== 'router') return;
  const name = lastName(node.callee) ?? '';
  return ROUTER_METHODS.test(name) ? name : undefined;
}

function isLibraryReceiver({ callee }: CallNode): boolean {
  const name = isMember(callee) ? (lastName(callee.object) ?? '') : '';
  return /^(navigation|router)$/.test(name) || CREATORS.test(name);
}

/** Local variables are not in scope here, so only text and capitalised constants are read. */
function literalTargets({ node, scope }: Code, verb: string): string[][] {
  const first =
    node.type === 'JSXElement' ? attributeValue(node, 'href') : isCall(node) && node.arguments[0];
  if (!first || !/^(navigate|push|replace|popTo|jumpTo|preload|dismissTo|prefetch)$/.test(verb))
    return [];
  const isFixed = unwrap(first).type === 'StringLiteral' || /^[A-Z]/.test(rootName(first) ?? '');
  const name = isFixed ? textOf(scope.evaluate(first)) : undefined;
  return name ? [[name]] : [];
}

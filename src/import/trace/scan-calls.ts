import type * as t from '@babel/types';
import type { Module } from '../evaluate/module.js';
import type { Code } from '../evaluate/value.js';
import { contains, isCall, isMember, lastName, visitNodes } from '../project/syntax.js';
import { methodByName } from './call-sites.js';
import type { Tracer } from './tracer.js';

export const UNREACHED = 'No screen was found that reaches this call.';
const RULED_OUT = 'A constant, such as the platform, rules out the branch that this call is in.';
const OPAQUE = 'This wrapper could not be followed. If it navigates, name it with --wrapper.';
export const NO_BUTTON = 'This call was followed, but no button came of it.';
const EMPTY = 'Its navigation object or its target was empty wherever this call was reached.';
const INDIRECT = 'It runs a function of the app, whose calls are listed at their own lines.';
const UNSENT = 'This action was not seen to be dispatched.';
const CREATORS = /^(Common|Stack|Tab|Drawer|Switch|Navigation)Actions$/;

export interface ScannedCall extends Code {
  readonly verb: string;
  /** The review item's reason, should the call not be imported. */
  readonly reason: string;
}

/** Finds navigation calls, and actions that nothing dispatched, by syntax alone. */
export function scanCalls(module: Module, tracer: Tracer): ScannedCall[] {
  const { program, scope, text, ast } = module;
  if (!/nav|Actions/i.test(text)) return [];
  const found: ScannedCall[] = [];
  const branches: t.Node[] = [];
  const note = (node: t.Node, verb: string, reason: string) => {
    const isRuledOut = branches.some((branch) => contains(branch, node));
    const isPart =
      reason === UNSENT &&
      found.some((outer) => !tracer.navigatingCalls.has(outer.node) && contains(outer.node, node));
    if (!isPart) found.push({ node, scope, verb, reason: isRuledOut ? RULED_OUT : reason });
  };
  visitNodes(ast, (node) => {
    if (program.isRuledOut(node)) branches.push(node);
    const created = createdBy(node);
    if (created && !program.dispatched.has(node)) note(node, created, UNSENT);
    const method = methodByName(node);
    if (method) note(node, method, reasonFor(node, tracer));
    // The actions inside another are part of it.
    return created === undefined;
  });
  return found;
}

function reasonFor(
  node: t.Node,
  { navigatingCalls, visitedCalls, appFunctionCalls }: Tracer,
): string {
  if (navigatingCalls.has(node)) return appFunctionCalls.has(node) ? INDIRECT : NO_BUTTON;
  if (!visitedCalls.has(node)) return UNREACHED;
  return appFunctionCalls.has(node) ? OPAQUE : EMPTY;
}

function createdBy(node: t.Node): string | undefined {
  if (!isCall(node) || !isMember(node.callee)) return undefined;
  const name = lastName(node.callee);
  return CREATORS.test(lastName(node.callee.object) ?? '') && name !== 'init' ? name : undefined;
}

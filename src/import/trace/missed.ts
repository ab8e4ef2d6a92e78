import type * as t from '@babel/types';
import type { Module } from '../evaluate/module.js';
import type { Code } from '../evaluate/value.js';
import { contains, isCall, isMember, lastName, visitNodes } from '../project/syntax.js';
import { apparentMethod } from './call-sites.js';
import type { Tracer } from './tracer.js';

export const UNREACHED = 'No screen was found that reaches this call.';
const RULED_OUT = 'A constant, such as the platform, rules out the branch that this call is in.';
const OPAQUE = 'This wrapper could not be followed. If it navigates, name it with --wrapper.';
const UNSENT = 'This action was not seen to be dispatched.';
const CREATORS = /^(Common|Stack|Tab|Drawer|Switch|Navigation)Actions$/;

export interface Missed extends Code {
  readonly verb: string;
  readonly reason: string;
}

/** What reads like a navigation call, and did not become one. */
export function missedIn(module: Module, tracer: Tracer): Missed[] {
  const { program, scope, text, ast } = module;
  if (!/nav|Actions/i.test(text)) return [];
  const missed: Missed[] = [];
  const branches: t.Node[] = [];
  const miss = (node: t.Node, verb: string, reason: string) => {
    const isRuledOut = branches.some((branch) => contains(branch, node));
    if (!missed.some((outer) => reason === UNSENT && contains(outer.node, node)))
      missed.push({ node, scope, verb, reason: isRuledOut ? RULED_OUT : reason });
  };
  visitNodes(ast, (node) => {
    if (program.isRuledOut(node)) branches.push(node);
    const created = createdBy(node);
    if (created && !program.dispatched.has(node)) miss(node, created, UNSENT);
    const method = apparentMethod(node);
    if (method && !tracer.fruitful.has(node)) {
      if (!tracer.examined.has(node)) miss(node, method, UNREACHED);
      else if (tracer.wrapped.has(node)) miss(node, method, OPAQUE);
    }
    // The actions inside another are part of it.
    return created === undefined;
  });
  return missed;
}

function createdBy(node: t.Node): string | undefined {
  if (!isCall(node) || !isMember(node.callee)) return undefined;
  const name = lastName(node.callee);
  return CREATORS.test(lastName(node.callee.object) ?? '') && name !== 'init' ? name : undefined;
}

// Finds the flags that the app only ever sets to one value, such as `hasOnboarded`. A search that
// turned one back would visit states that no user can reach. Writes are matched by name, in every file.
import type * as t from '@babel/types';
import type { Condition, Flags } from '../../model/condition.js';
import { groupBy } from '../../model/group-by.js';
import { objectUnlessEmpty } from '../../model/json.js';
import { testOf } from '../evaluate/logic.js';
import type { Module } from '../evaluate/module.js';
import type { Program } from '../evaluate/program.js';
import type { Code } from '../evaluate/value.js';
import {
  calledName,
  childrenOf,
  isCall,
  isFunction,
  keyName,
  lastName,
  unwrap,
  visitNodes,
} from '../project/syntax.js';
import { isSession } from './flags.js';
import { operandsOf } from './leaves.js';

const MAX_ALIASES = 8;

/** What is written to a flag. Undefined stands for a value that is not a plain boolean. */
type Write = boolean | undefined;

export function oneWayFlagsOf(
  flags: Flags,
  structural: readonly Condition[],
  program: Program,
): Flags | undefined {
  const operands = groupBy(structural.flatMap(operandsOf), (one) =>
    'name' in one ? one.name : '',
  );
  const lastValues = [...operands].map(([name, same]) => {
    const [subject] = same.flatMap((one) => testOf(one)?.subject ?? []);
    const variable = subject && lastName(subject.node);
    // Signing out often resets a whole store, with no write of its own.
    const mayBeOneWay = typeof flags[name] === 'boolean' && !isSession(name) && variable;
    return [
      name,
      mayBeOneWay ? lastValueOf(variable, subject, program.loaded()) : undefined,
    ] as const;
  });
  return objectUnlessEmpty(lastValues);
}

function lastValueOf(variable: string, subject: Code, modules: readonly Module[]): Write {
  const initial: Write[] = [];
  const written: Write[] = [];
  const setters = new Set<string>();
  // A component's own state is not that of another with the same name.
  const isLocal = subject.scope.module.text.includes(`[${variable},`);
  const searched = isLocal ? [subject.scope.module] : modules;
  visitUses(variable, searched, (node, [parent, outer, ...rest]) => {
    if (parent?.type === 'ArrayPattern' && outer?.type === 'VariableDeclarator') {
      const { init } = outer;
      const isState = init && isCall(init) && lastName(init.callee) === 'useState';
      const setter = parent.elements[1] && lastName(parent.elements[1]);
      if (isState) initial.push(booleanOf(init.arguments[0]));
      else if (init && isCall(init) && lastName(init.callee) !== 'useContext')
        written.push(undefined);
      if (setter) setters.add(setter);
    } else if (
      parent?.type === 'ObjectProperty' &&
      parent.key === node &&
      outer?.type === 'ObjectExpression'
    ) {
      const isUpdate = rest.some(
        (one) => calledName(one).startsWith('set') || one.type === 'SwitchCase',
      );
      if (!isUpdate && isReused(rest, modules)) written.push(booleanOf(parent.value));
      // `{ toured }` in a context's value only passes it on.
      if (isUpdate || !parent.shorthand)
        (isUpdate ? written : initial).push(booleanOf(parent.value));
    } else if (outer?.type === 'AssignmentExpression' && outer.left === parent)
      written.push(booleanOf(outer.right));
  });
  for (const setter of setters) {
    if (setters.size > MAX_ALIASES) return undefined;
    const known = setters.size;
    const writes = writesThrough(setter, setters, modules);
    // A setter that nothing calls or passes on has gone to a package.
    if (writes.length === 0 && setters.size === known) return undefined;
    written.push(...writes);
  }
  const [first] = initial;
  if (first === undefined || written.length === 0 || initial.some((one) => one !== first))
    return undefined;
  return written.every((value) => value === !first) ? !first : undefined;
}

/** Whether the object is in a variable such as `initialState` that a reducer may return again. */
function isReused([holder]: readonly t.Node[], modules: readonly Module[]): boolean {
  const name = holder?.type === 'VariableDeclarator' ? lastName(holder.id) : undefined;
  const resets =
    name && new RegExp(`(return|=>|\\.\\.\\.|\\bset\\w*\\()\\s*${name.replaceAll('$', '\\$')}\\b`);
  return Boolean(resets && modules.some(({ text }) => resets.test(text)));
}

/** Adds to `setters` each other name that the setter is passed on under. */
function writesThrough(setter: string, setters: Set<string>, modules: readonly Module[]): Write[] {
  const written: Write[] = [];
  visitUses(setter, modules, (name, ancestors) => {
    const isMemberName =
      ancestors[0] && 'property' in ancestors[0] && ancestors[0].property === name;
    const [node, parent, outer, element] = isMemberName ? ancestors : [name, ...ancestors];
    if (
      !parent ||
      isFunction(parent) ||
      /^TS|Pattern$|^ArrayExpression$|^JSXAttribute$/.test(parent.type)
    )
      return;
    if (isCall(parent) && parent.callee === node) written.push(booleanOf(parent.arguments[0]));
    else if (parent.type === 'ObjectProperty') {
      const alias = outer?.type === 'ObjectPattern' ? lastName(parent.value) : keyName(parent);
      if (alias) setters.add(alias);
    } else if (outer?.type === 'JSXAttribute' && element?.type === 'JSXOpeningElement') {
      const prop = lastName(outer.name) ?? '';
      for (const alias of prop === 'value' ? readersOf(element.name, modules) : [prop])
        setters.add(alias);
    } else if (parent.type !== 'VariableDeclarator' || parent.id !== node) written.push(undefined);
  });
  return written;
}

/** The variables that hold the value of the context that this tag provides. */
function readersOf(tag: t.Node, modules: readonly Module[]): string[] {
  const context = lastName(tag.type === 'JSXMemberExpression' ? tag.object : tag) ?? '';
  const names: string[] = [];
  visitUses(context, modules, (_, [parent, outer]) => {
    if (parent && isCall(parent) && outer?.type === 'VariableDeclarator')
      names.push(lastName(outer.id) ?? '');
  });
  return names.filter(Boolean);
}

function booleanOf(written: t.Node | undefined): Write {
  const node = written && unwrap(written);
  if (node?.type === 'ArrowFunctionExpression') return booleanOf(node.body);
  return node?.type === 'BooleanLiteral' ? node.value : undefined;
}

/** Gives each use of a name with the nodes around it, the nearest first. */
function visitUses(
  name: string,
  modules: readonly Module[],
  visit: (node: t.Node, ancestors: readonly t.Node[]) => void,
): void {
  for (const { text, ast } of modules) {
    if (!text.includes(name)) continue;
    const parents = new Map<t.Node, t.Node>();
    visitNodes(ast, (node) => {
      if (node.type !== 'Identifier' || node.name !== name) {
        if (!text.slice(node.start ?? 0, node.end ?? 0).includes(name)) return false;
        for (const child of childrenOf(node)) parents.set(child, node);
        return true;
      }
      const ancestors = [];
      for (let up = parents.get(node); up; up = parents.get(up)) ancestors.push(up);
      visit(node, ancestors);
      return false;
    });
  }
}

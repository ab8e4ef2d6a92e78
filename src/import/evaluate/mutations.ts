import type * as t from '@babel/types';
import { mutatedBy } from '../project/source-index.js';
import { contains, isCall, isMember, lastName, unwrap } from '../project/syntax.js';
import { walk } from './flow.js';
import { keyOf } from './literals.js';
import { all, flag, not } from './logic.js';
import {
  choiceOf,
  known,
  Lazy,
  mapOptions,
  UNKNOWN,
  withFields,
  type Code,
  type Guards,
  type Value,
} from './value.js';

/** A variable's value once the assignments and pushes in its block have been made. */
export function withMutations(name: string, initial: Lazy, block: Code): Lazy {
  const mutations = () =>
    (block.scope.module.index.mutations.get(name) ?? []).filter((node) =>
      contains(block.node, node),
    );
  const variable: Lazy = new Lazy(
    () => applyAll(name, variable, initialValue(initial.get(), name, block), mutations(), block),
    initial.code,
    () => [initial, ...mutations().map((node) => block.scope.lazy(node))],
  );
  return variable;
}

function initialValue(value: Value, name: string, block: Code): Value {
  if (value.kind === 'function') return value.name === undefined ? { ...value, name } : value;
  if (value.kind !== 'object' || block.node.type !== 'Program') return value;
  // An empty field of a module's object is there for another module to fill.
  const isEmpty = ({ node }: Code) => node.type === 'NullLiteral' || lastName(node) === 'undefined';
  const empty = [...value.fields].filter(([, { code }]) => code && isEmpty(code));
  return withFields(value, new Map(empty.map(([key]) => [key, known(UNKNOWN)])));
}

function applyAll(
  name: string,
  variable: Lazy,
  initial: Value,
  mutations: t.Node[],
  block: Code,
): Value {
  if (mutations.length === 0) return initial;
  let value = initial;
  const unseen = new Set(mutations);
  walk(block, {
    // A later test of the variable would be evaluated, and cached, before it has its value.
    until: mutations.at(-1)?.end ?? undefined,
    shouldVisit: ({ node }) => mutations.some((mutation) => contains(node, mutation)),
    ruledOut: (branch) =>
      mutations.forEach((node) => contains(branch, node) && unseen.delete(node)),
    effect(code, when) {
      if (!mutations.includes(code.node)) return;
      unseen.delete(code.node);
      if (code.scope.lookup(name) === variable) value = apply(value, code, when);
    },
  });
  // These are in functions, which may run at any time.
  for (const node of unseen) value = invalidate(value, node);
  return value;
}

function apply(value: Value, { node, scope }: Code, when: Guards): Value {
  if (isCall(node) && lastName(node.callee) === 'push' && value.kind === 'array') {
    if (node.arguments.some(({ type }) => type === 'SpreadElement')) return invalidate(value, node);
    const added = node.arguments.map((item) => ({ when, value: scope.lazy(item) }));
    return { ...value, items: [...value.items, ...added] };
  }
  if (node.type !== 'AssignmentExpression' || node.operator !== '=') return invalidate(value, node);
  const { left, right } = node;
  if (left.type === 'Identifier') {
    if (when.length === 0) return scope.evaluate(right);
    return choiceOf([
      { when: [not(all(when))], value },
      { when, value: scope.evaluate(right) },
    ]);
  }
  if (!isMember(left) || unwrap(left.object).type !== 'Identifier') return invalidate(value, node);
  const key = keyOf({ key: left.property, computed: left.computed }, scope);
  if (key === undefined) return invalidate(value, node);
  const assigned = scope.lazy(right);
  if (when.length === 0 || value.kind !== 'object') return withFields(value, [[key, assigned]]);
  const before = value.fields.get(key) ?? known(UNKNOWN);
  const options = () => [
    { when, value: assigned.get() },
    { when: [not(all(when))], value: before.get() },
  ];
  return withFields(value, [[key, new Lazy(() => choiceOf(options()), assigned.code)]]);
}

/** Forgets as much as a change that cannot be followed may have touched. */
function invalidate(value: Value, mutation: t.Node): Value {
  let target = mutatedBy(mutation);
  if (!target || !isMember(target)) {
    if (value.kind === 'constant' && !value.value) return UNKNOWN;
    const changed = flag('changed');
    return choiceOf([
      { when: [not(changed)], value },
      { when: [changed], value: UNKNOWN },
    ]);
  }
  const isDeep = isMember(target.object);
  while (isMember(target.object)) target = target.object;
  const key = lastName(target);
  // `table[key].part = ...` adds no entry to the table.
  if (isDeep && key === undefined) return value;
  return mapOptions(value, (option) => {
    if (option.kind === 'array') return { ...option, open: true };
    if (option.kind !== 'object') return option;
    return key === undefined
      ? { ...option, rest: [UNKNOWN] }
      : withFields(option, [[key, known(UNKNOWN)]]);
  });
}

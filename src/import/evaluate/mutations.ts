import type * as t from '@babel/types';
import { mutatedBy } from '../project/source-index.js';
import {
  contains,
  isCall,
  isMember,
  isSpread,
  lastName,
  unwrap,
  type MemberNode,
} from '../project/syntax.js';
import { isExact } from './array-search.js';
import { inAnyOrder, mapItems, reverse, slice, sort } from './arrays.js';
import { walk } from './flow.js';
import { argumentsOf } from './functions.js';
import { evaluateArray } from './literals.js';
import { flag, not } from './logic.js';
import { either, merge } from './merge.js';
import {
  argument,
  arrayOf,
  choiceOf,
  constant,
  derived,
  fieldOf,
  known,
  Lazy,
  mapOptions,
  numberOf,
  objectOf,
  optionsOf,
  UNKNOWN,
  withFields,
  type ArrayValue,
  type Code,
  type Guarded,
  type Guards,
  type Value,
} from './value.js';

/** A variable's value once the assignments and calls such as `push` in its block have been made. */
export function withMutations(name: string, initial: Lazy, block: Code): Lazy {
  const mutations =
    block.scope.module.index.mutations.get(name)?.filter((node) => contains(block.node, node)) ??
    [];
  const variable: Lazy = new Lazy(
    () => {
      const start = initialValue(initial.get(), name, block);
      const value = applyAll(name, variable, start, mutations, block);
      return block.node.type === 'Program' ? changedByImporters(value, variable, block) : value;
    },
    initial.code,
    () => [initial, ...mutations.map((node) => block.scope.lazy(node))],
  );
  return variable;
}

/** Other modules may make their changes at any time. */
export function changedByImporters(value: Value, variable: Lazy, { scope }: Code): Value {
  if (!/^(object|array|class)$/.test(value.kind)) return value;
  // A plain assignment is to a local variable of the same name.
  const changes = scope.module.program
    .changesByImporters(variable)
    .filter(({ node }) => isMember(mutatedBy(node) ?? node));
  return changes.reduce<Value>((before, change) => {
    const entry = changes.every((other) => other === change || !setsSameField(other, change));
    return (entry && withRegistered(before, change)) || invalidate(before, change.node);
  }, value);
}

function setsSameField(a: Code, b: Code): boolean {
  return lastName(mutatedBy(a.node) ?? a.node) === lastName(mutatedBy(b.node) ?? b.node);
}

/** `screens.Home = HomeScreen`, where the table has no such entry of its own. */
function withRegistered(table: Value, { node, scope }: Code): Value | undefined {
  if (node.type !== 'AssignmentExpression' || !isMember(node.left)) return undefined;
  const key = node.left.object.type === 'Identifier' ? lastName(node.left) : undefined;
  const component = node.right.type === 'Identifier' && /^[A-Z][a-z]/.test(node.right.name);
  if (!key || !component || table.kind !== 'object' || table.fields.has(key)) return undefined;
  return withFields(table, [[key, scope.lazy(node.right)]]);
}

function initialValue(value: Value, name: string, block: Code): Value {
  if (value.kind === 'function') return value.name === undefined ? { ...value, name } : value;
  if (value.kind === 'contextOrRef') value.name ??= name;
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
  // As in `tabs = tabs.filter(...)`, a change to a list or a table often reads it.
  const publish = () =>
    variable.set(value.kind === 'array' || value.kind === 'object' ? value : UNKNOWN);
  publish();
  walk(block, {
    // A later test of the variable would be evaluated, and cached, before it has its value.
    until: mutations.at(-1)?.end ?? undefined,
    shouldVisit: ({ node }) => mutations.some((mutation) => contains(node, mutation)),
    ruledOut: (branch) =>
      mutations.forEach((node) => contains(branch, node) && unseen.delete(node)),
    effect(code, when) {
      if (!mutations.includes(code.node)) return;
      unseen.delete(code.node);
      if (code.scope.lookup(name) !== variable) return;
      value = apply(value, code, when);
      publish();
    },
  });
  // These are in functions, which may run at any time.
  for (const node of unseen) value = invalidate(value, node);
  return value;
}

function apply(value: Value, mutation: Code, when: Guards): Value {
  const { node, scope } = mutation;
  const path: MemberNode[] = [];
  let root = unwrap(mutatedBy(node) ?? node);
  for (; isMember(root); root = unwrap(root.object)) path.unshift(root);
  const isAssignment = node.type === 'AssignmentExpression' && node.operator === '=';
  const last = path.pop();
  if (root.type !== 'Identifier' || (!last && !isAssignment)) return invalidate(value, node);
  if (!last) {
    const assigned = scope.evaluate(isAssignment ? node.right : node);
    const isList = assigned.kind === 'array' && value.kind === 'array';
    return isList || when.length === 0
      ? merge(when, assigned, value)
      : either(when, assigned, value);
  }
  const keysOf = (member: MemberNode) =>
    member.computed ? scope.evaluate(member.property) : constant(lastName(member));
  const change = (target: Value): Value | undefined => {
    if (isCall(node))
      return afterCall(target, lastName(last) ?? '', argumentsOf(node, scope), mutation);
    const key = keysOf(last);
    if (key.kind !== 'constant') return undefined;
    if (isAssignment) return withFields(target, [[String(key.value), scope.lazy(node.right)]]);
    if (node.type !== 'UnaryExpression' || target.kind !== 'object') return undefined;
    return objectOf(
      [...target.fields].filter(([name]) => name !== String(key.value)),
      [...target.rest],
    );
  };
  const changed = changeAt(value, path.map(keysOf), change);
  if (!changed) return invalidate(value, node);
  return changed.kind === 'array' || changed.kind === 'object'
    ? merge(when, changed, value)
    : changed;
}

/** Changes the part that these keys lead to. Undefined where that cannot be followed. */
function changeAt(
  whole: Value,
  [keys, ...rest]: readonly Value[],
  change: (part: Value) => Value | undefined,
): Value | undefined {
  if (whole.kind === 'choice') {
    const options = whole.options.map(({ when, value }) => ({
      when,
      value: changeAt(value, keys ? [keys, ...rest] : [], change),
    }));
    return options.every((option): option is Guarded<Value> => option.value !== undefined)
      ? choiceOf(options)
      : undefined;
  }
  if (!keys) return change(whole);
  let result: Value = whole;
  for (const { when, value: key } of optionsOf(keys)) {
    if (key.kind !== 'constant') return undefined;
    const name = String(key.value);
    const part: Lazy | undefined =
      result.kind === 'array' && isExact(result)
        ? result.items[Number(name)]?.value
        : fieldOf(result, name);
    const changed = part && changeAt(part.get(), rest, change);
    if (!changed) return undefined;
    const lazy = known(merge(when, changed, part.get()));
    result =
      result.kind === 'array'
        ? { ...result, items: result.items.with(Number(name), { when: [], value: lazy }) }
        : withFields(result, [[name, lazy]]);
  }
  return result;
}

/** What a method leaves of the list that it is called on. */
function afterCall(
  list: Value,
  method: string,
  args: readonly Lazy[],
  at: Code,
): Value | undefined {
  if (list.kind !== 'array') return list;
  const written = isCall(at.node) ? at.node.arguments : [];
  const given = written.some(isSpread) ? evaluateArray(written, at.scope) : arrayOf(args);
  const joined = (...parts: ArrayValue[]): ArrayValue => ({
    ...list,
    items: parts.flatMap(({ items }) => items),
    open: parts.some(({ open }) => open),
    approximate: parts.some(({ approximate }) => approximate),
  });
  const part = (start: number, end?: number) =>
    slice(
      list,
      [start, end].map((bound) => known(constant(bound))),
    );
  switch (method) {
    case 'push':
    case 'add':
      return joined(list, given);
    case 'set':
      return joined(list, arrayOf([known(given)]));
    case 'unshift':
      return joined(given, list);
    case 'sort':
      return sort(list, args, at);
    case 'reverse':
      return reverse(list);
    case 'pop':
      return part(0, -1);
    case 'shift':
      return part(1);
    case 'splice': {
      const inserted = { ...given, items: given.items.slice(2) };
      const [start, count] = [argument(args, 0), args[1]?.get() ?? constant(Infinity)].map(
        numberOf,
      );
      if (start === undefined || count === undefined || start < 0 || !isExact(list))
        return { ...joined(list, inserted), approximate: true };
      return joined(part(0, start), inserted, part(start + count));
    }
    default:
      return { ...list, approximate: true };
  }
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
  const method = isCall(mutation) ? (lastName(target) ?? '') : '';
  const isDeep = isMember(target.object);
  while (isMember(target.object)) target = target.object;
  const key = lastName(target);
  // `table[key].part = ...` adds no entry to the table.
  if (isDeep && key === undefined && !method) return value;
  const adds = !/^(sort|reverse|pop|shift|delete)$/.test(method);
  return mapOptions(value, (option) => {
    if (option.kind === 'array' && isDeep && method) return mapItems(option, () => known(UNKNOWN));
    if (option.kind === 'array' && method === 'sort') return inAnyOrder(option);
    if (option.kind === 'array')
      return adds ? { ...option, open: true } : { ...option, approximate: true };
    if (option.kind === 'class' && key && !method && !isDeep)
      return withFields(option, [[key, known(UNKNOWN)]]);
    if (option.kind !== 'object' || (method && !isDeep)) return option;
    const field = fieldOf(option, key ?? '');
    if (method && field) {
      const unsure = (part: Value) => {
        if (part.kind === 'array') return { ...part, open: adds, approximate: true };
        return part.kind === 'object' ? UNKNOWN : part;
      };
      return withFields(option, [
        [key ?? '', derived([field], () => mapOptions(field.get(), unsure))],
      ]);
    }
    return key === undefined
      ? { ...option, rest: [UNKNOWN] }
      : withFields(option, [[key, known(UNKNOWN)]]);
  });
}

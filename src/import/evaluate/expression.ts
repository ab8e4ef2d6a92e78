import type * as t from '@babel/types';
import {
  isCall,
  isClass,
  isFunction,
  isMember,
  lastName,
  requiredBy,
  unwrap,
  type MemberNode,
} from '../project/syntax.js';
import { instanceOf } from './classes.js';
import { conditionOf } from './conditions.js';
import { construct, externalOf } from './externals.js';
import { flagName } from './flag-names.js';
import { argumentsOf, call } from './functions.js';
import { guessNavigation } from './library.js';
import { evaluateArray, evaluateElement, evaluateObject } from './literals.js';
import { ALWAYS, conjunctsOf, flag, isEqualTo, NEVER, not } from './logic.js';
import { memberOf } from './members.js';
import { add, evaluateBinary, evaluateUnary } from './operators.js';
import type { Scope } from './scope.js';
import {
  choiceOf,
  constant,
  isNullish,
  isOpaque,
  known,
  mapOptions,
  truthinessOf,
  UNDEFINED,
  UNKNOWN,
  withFallback,
  type Lazy,
  type Value,
} from './value.js';

/** Past these limits an expression is unknown, since the app's code need not terminate. */
const MAX_NESTING = 250;
const MAX_STEPS = 50_000;
const MAX_LOOKUP_OPTIONS = 12;
/** A table of handlers may be longer, since its entries do not multiply as names and params do. */
const MAX_LOOKUP_HANDLERS = 60;
let nesting = 0;
let steps = 0;

/** What can be known of an expression's value. It has no effects. */
export function evaluate(expression: t.Node, scope: Scope): Value {
  const node = unwrap(expression);
  const cached = scope.values?.get(node);
  if (cached) return cached;
  steps = nesting === 0 ? 0 : steps + 1;
  if (nesting > MAX_NESTING || steps > MAX_STEPS) return UNKNOWN;
  nesting += 1;
  try {
    const value = withSource(compute(node, scope), node, scope);
    if (node.type !== 'Identifier' && value.kind !== 'constant')
      (scope.values ??= new Map()).set(node, value);
    return value;
  } finally {
    nesting -= 1;
  }
}

/** Notes where a method was first named, and which call or operation gave an unknown value. */
function withSource(value: Value, node: t.Node, scope: Scope): Value {
  if (value.kind === 'method' && !value.written) return { ...value, written: { node, scope } };
  if (value.kind !== 'unknown' || value.origin) return value;
  const isComputed = isCall(node) || 'operator' in node || (isMember(node) && node.computed);
  return isComputed ? { ...value, origin: { root: { node, scope }, path: [] } } : value;
}

function compute(node: t.Node, scope: Scope): Value {
  if (isFunction(node))
    return { kind: 'function', node, scope, name: 'id' in node ? node.id?.name : undefined };
  if (isClass(node)) return { kind: 'class', node, scope };
  if (isMember(node)) return evaluateMember(node, scope);
  if (isCall(node)) {
    const specifier = requiredBy(node);
    if (specifier !== undefined) return scope.module.required(specifier);
    const registered = scope.module.program.providers.lookUp(node, scope);
    if (registered) return registered;
    return call(evaluate(node.callee, scope), argumentsOf(node, scope), { node, scope });
  }
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return constant(node.value);
    case 'NullLiteral':
      return constant(null);
    case 'TemplateLiteral':
      return node.quasis.reduce((text, quasi, index) => {
        const hole = node.expressions[index];
        const joined = add(text, constant(quasi.value.cooked));
        return hole ? add(joined, evaluate(hole, scope), { node: hole, scope }) : joined;
      }, constant(''));
    case 'Identifier':
    case 'JSXIdentifier':
      return variable(node.name, scope);
    case 'ThisExpression':
      return variable('this', scope);
    case 'JSXMemberExpression':
      return memberOf(evaluate(node.object, scope), node.property.name);
    case 'JSXExpressionContainer':
      return evaluate(node.expression, scope);
    case 'JSXElement':
    case 'JSXFragment':
      return evaluateElement(node, scope);
    case 'ObjectExpression':
      return evaluateObject(node, scope);
    case 'ArrayExpression':
      return evaluateArray(node.elements, scope);
    case 'ConditionalExpression':
      return branch(node.test, node.consequent, node.alternate, scope);
    case 'LogicalExpression':
      return evaluateLogical(node, scope);
    case 'BinaryExpression':
      return evaluateBinary(node, scope);
    case 'UnaryExpression':
      return evaluateUnary(node, scope);
    case 'AssignmentExpression':
      return node.operator === '=' ? evaluate(node.right, scope) : UNKNOWN;
    case 'SequenceExpression':
      return evaluate(node.expressions.at(-1) ?? node, scope);
    case 'TaggedTemplateExpression':
      return evaluate(node.tag, scope).kind === 'unknown' ? evaluate(node.tag, scope) : UNKNOWN;
    case 'NewExpression': {
      const made = evaluate(node.callee, scope);
      if (made.kind === 'external') return construct(made, argumentsOf(node, scope));
      return made.kind === 'class' ? instanceOf(made, known(UNKNOWN), { node, scope }) : UNKNOWN;
    }
    default:
      return UNKNOWN;
  }
}

function variable(name: string, scope: Scope): Value {
  const { program } = scope.module;
  const named = program.named.get(name);
  if (named) return named;
  const lazy = scope.lookup(name);
  if (!lazy) return name === 'undefined' ? UNDEFINED : externalOf('', [name], program);
  const usual = program.framework?.conventions.get(name);
  if (usual) return mapOptions(lazy.get(), (value) => (value.kind === 'unknown' ? usual : value));
  return guessNavigation(lazy.get(), name, lazy === scope.module.scope.variables.get(name));
}

function evaluateMember(node: MemberNode, scope: Scope): Value {
  const object = evaluate(node.object, scope);
  const name = lastName(node);
  if (name !== undefined) {
    const member = memberOf(object, name);
    if (name !== 'current' || member.kind !== 'unknown') return member;
    return guessNavigation(member, lastName(node.object) ?? '', true);
  }
  return mapOptions(evaluate(node.property, scope), (key) => {
    if (key.kind === 'constant') return memberOf(object, String(key.value));
    const entries = lookupOptionsOf(object);
    if (entries.length === 0 || isTooLong(entries) || isInsideEntry(entries, scope)) return UNKNOWN;
    // A small table with an unknown key gives any of its entries.
    const subject = { node: node.property, scope };
    const left = flag(flagName(subject), { subject });
    const options = entries.map(([value, field]) => ({
      when: [isEqualTo(left, value)],
      value: field.get(),
    }));
    // A table of one entry is there because other keys have none.
    const missing =
      options.length === 1
        ? options.map(({ when }) => ({ when: when.map(not), value: UNDEFINED }))
        : [];
    return choiceOf([...options, ...missing]);
  });
}

function isTooLong(entries: readonly [string | number, Lazy][]): boolean {
  if (entries.length <= MAX_LOOKUP_OPTIONS) return false;
  const areHandlers = entries.every(([, { code }]) => code && isFunction(code.node));
  return !areHandlers || entries.length > MAX_LOOKUP_HANDLERS;
}

/** Where a table's entries look it up again, as a renderer's do, the choices would multiply at each level. */
function isInsideEntry(entries: readonly [string | number, Lazy][], scope: Scope): boolean {
  const nodes = new Set(entries.map(([, { code }]) => code?.node));
  for (let { frame } = scope; frame; frame = frame.caller.scope.frame)
    if (nodes.has(frame.callee)) return true;
  return false;
}

function lookupOptionsOf(table: Value): [string | number, Lazy][] {
  if (table.kind === 'object' && table.rest.length === 0) return [...table.fields];
  if (table.kind !== 'array' || table.open || table.isMap) return [];
  return table.items.map(({ value }, index) => [index, value]);
}

function evaluateLogical({ left, right, operator }: t.LogicalExpression, scope: Scope): Value {
  if (operator === '&&') return branch(left, right, undefined, scope);
  return mapOptions(scope.evaluate(left), (value) => {
    if (!isOpaque(value)) {
      const kept = operator === '??' ? !isNullish(value) : truthinessOf(value) !== false;
      return kept ? value : scope.evaluate(right);
    }
    // Unlike `||`, this leaves `false` as it is.
    if (operator === '??' && right.type === 'BooleanLiteral')
      return withFallback(value, { node: right, scope });
    const condition = conditionOf(left, scope);
    return choiceOf([
      { when: [condition], value },
      { when: [not(condition)], value: scope.evaluate(right) },
    ]);
  });
}

/** `test ? then : otherwise`, or `test && then`. */
function branch(test: t.Node, then: t.Node, otherwise: t.Node | undefined, scope: Scope): Value {
  const condition = conditionOf(test, scope);
  scope.module.program.noteBranch(then, condition !== NEVER);
  if (otherwise) scope.module.program.noteBranch(otherwise, condition !== ALWAYS);
  const fallback = () => (otherwise ? scope.evaluate(otherwise) : constant(false));
  if (condition === NEVER) return fallback();
  if (condition === ALWAYS) return scope.evaluate(then);
  return choiceOf([
    { when: conjunctsOf(condition), value: scope.evaluate(then) },
    { when: conjunctsOf(not(condition)), value: fallback() },
  ]);
}

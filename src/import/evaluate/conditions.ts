import type * as t from '@babel/types';
import type { Condition } from '../../model/condition.js';
import { isCall, isMember, lastName, unwrap } from '../project/syntax.js';
import { camelCase, flagName, itemsBehind, wordsFor } from './flag-names.js';
import { all, ALWAYS, any, flag, isEqualTo, literal, NEVER, not } from './logic.js';
import { compare } from './operators.js';
import type { Scope } from './scope.js';
import { fieldOf, truthinessOf, type Code, type Value } from './value.js';

const MAX_ALIASES = 6;

/** A test in the app's code as a condition on flags, which are named after what is tested. */
export function conditionOf(test: t.Node, scope: Scope, depth = 0): Condition {
  const node = unwrap(test);
  const inner = (operand: t.Node) => conditionOf(operand, scope, depth);
  if (node.type === 'UnaryExpression' && node.operator === '!') return not(inner(node.argument));
  if (node.type === 'LogicalExpression') {
    const left = inner(node.left);
    if (node.operator === '&&') return left === NEVER ? NEVER : all([left, inner(node.right)]);
    if (node.operator === '||') return left === ALWAYS ? ALWAYS : any([left, inner(node.right)]);
  }
  if (isCall(node) && lastName(node.callee) === 'Boolean' && node.arguments[0])
    return inner(node.arguments[0]);
  const truth = literal(truthinessOf(scope.evaluate(node)));
  if (truth) return truth;
  if (node.type === 'BinaryExpression' && /^[=!]==?$/.test(node.operator)) {
    const equal = equalityOf(node.left, node.right, scope);
    return node.operator.startsWith('!') ? not(equal) : equal;
  }
  const meaning =
    depth < MAX_ALIASES ? (testInItem(node, scope) ?? aliasedNegation(node, scope)) : undefined;
  return meaning
    ? conditionOf(meaning.node, meaning.scope, depth + 1)
    : flag(flagName({ node, scope }), { subject: { node, scope } });
}

/** The condition that a hook such as `useIsSignedIn` stands for. */
export function conditionOfHook(hook: Value, at: Code): Condition {
  const returned = hook.kind === 'function' ? soleResult(hook) : undefined;
  const inline = hook.kind === 'function' && hook.node === unwrap(at.node);
  if (returned && (inline || isNegation(returned.node)))
    return conditionOf(returned.node, returned.scope);
  return flag(flagName(at));
}

export function equalityOf(a: t.Node, b: t.Node, scope: Scope): Condition {
  const truth = truthinessOf(compare(scope.evaluate(a), scope.evaluate(b), '==='));
  if (truth !== undefined) return literal(truth);
  const [subject, other] = scope.evaluate(a).kind === 'constant' ? [b, a] : [a, b];
  const expected = scope.evaluate(other);
  const test = { subject: { node: subject, scope }, other: { node: other, scope } };
  const left = flag(flagName(test.subject), test);
  if (expected.kind !== 'constant') {
    // A member of an enum that cannot be read is still a value of its own.
    const member = isMember(unwrap(other)) ? lastName(other) : undefined;
    if (member && /^[A-Z]/.test(member)) return isEqualTo(left, member);
    return flag(camelCase(`${left.name} is ${wordsFor(test.other)}`), test);
  }
  const { value } = expected;
  if (value === true) return left;
  if (!value && (value !== 0 || lastName(subject) === 'length'))
    return not(flag(left.name, { ...test, differs: true }));
  return isEqualTo(left, value);
}

/** In `tabs.filter((tab) => tab.visible)`, each tab's own `visible` is a test of its own. */
function testInItem(node: t.Node, scope: Scope): Code | undefined {
  const named = isCall(node) ? unwrap(node.callee) : node;
  const items = itemsBehind(named, scope);
  if (!items) return undefined;
  const owners = isMember(named) ? [scope.lazy(named.object)] : items;
  const field = owners.map((owner) => fieldOf(owner.get(), lastName(named) ?? '')).find(Boolean);
  if (!isCall(node)) return field?.code;
  const test = field?.get();
  return test?.kind === 'function' ? soleResult(test) : undefined;
}

/** Sees through `const signedOut = !signedIn`, and a function that returns such a thing. */
function aliasedNegation(node: t.Node, scope: Scope): Code | undefined {
  if (node.type === 'Identifier') {
    const code = scope.lookup(node.name)?.code;
    return code && isNegation(code.node) ? code : undefined;
  }
  if (!isCall(node) || node.arguments.length > 0) return undefined;
  const callee = scope.evaluate(node.callee);
  const returned = callee.kind === 'function' ? soleResult(callee) : undefined;
  return returned && isNegation(returned.node) ? returned : undefined;
}

function isNegation(expression: t.Node): boolean {
  const node = unwrap(expression);
  return (
    node.type === 'UnaryExpression' &&
    node.operator === '!' &&
    node.argument.type !== 'UnaryExpression'
  );
}

function soleResult({ node: { body }, scope }: Code<t.Function>): Code | undefined {
  if (body.type !== 'BlockStatement') return { node: body, scope };
  const [only, ...others] = body.body;
  if (only?.type !== 'ReturnStatement' || !only.argument || others.length > 0) return undefined;
  return { node: only.argument, scope };
}

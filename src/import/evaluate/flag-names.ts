// Names a flag after the code that is tested. Tests that get the same name are taken for one flag.
import type * as t from '@babel/types';
import { cached } from '../../model/cached.js';
import { isCall, isMember, lastName, rootName, unwrap } from '../project/syntax.js';
import { excerptOf, type Scope } from './scope.js';
import { originOf, type Code, type Lazy } from './value.js';

/** Too common to tell one flag from another without the name of what has them. */
const GENERIC_NAME =
  /^(current|value|data|status|state|type|kind|mode|name|id|enabled|get|has|includes|some)$/;
const SELECTS = /^use\w*(Selector|Context|Store|Atom\w*)$/;
const OPERATORS: Readonly<Record<string, string>> = {
  '<': 'below',
  '<=': 'upTo',
  '>': 'above',
  '>=': 'atLeast',
};

/** A value in a store or a context keeps its first name, so that it is one flag under any other. */
export function flagName(code: Code): string {
  const key = sharedKeyOf(code);
  const { flagNames } = code.scope.module.program;
  return key === undefined
    ? nameAsWritten(code)
    : cached(flagNames, key, () => nameAsWritten(code));
}

function sharedKeyOf({ node, scope }: Code): string | undefined {
  const { root, path = [], fallback } = originOf(scope.evaluate(node)) ?? {};
  if (!root || fallback || !('node' in root) || !isCall(root.node)) return undefined;
  const hook = lastName(root.node.callee) ?? '';
  const [selector, ...others] = root.node.arguments;
  if (!SELECTS.test(hook) || others.length > 0) return undefined;
  const selected = selector ? selectionOf({ ...root, node: selector }) : [];
  return selected && [hook, ...selected, ...path].join('.');
}

/** The members that `(state) => state.auth.user` reads, or the name of a selector or a context. */
function selectionOf({ node, scope }: Code): string[] | undefined {
  if (node.type === 'Identifier') {
    const { module } = scope;
    const code =
      scope.declaringScope(node.name) === module.scope && module.definitionOf(node.name)?.code;
    return code ? [`${code.scope.module.name}:${code.node.start}`] : undefined;
  }
  if (node.type !== 'ArrowFunctionExpression' || node.params[0]?.type !== 'Identifier')
    return undefined;
  let body = unwrap(node.body);
  if (body.type === 'LogicalExpression' && body.right.type === 'ObjectExpression') body = body.left;
  const members: string[] = [];
  for (; isMember(body) && lastName(body); body = unwrap(body.object))
    members.unshift(lastName(body) ?? '');
  return body.type === 'Identifier' && body.name === node.params[0].name ? members : undefined;
}

function nameAsWritten(code: Code): string {
  const name = camelCase(wordsFor(code));
  return /^(\d|(not|and|or|true|false|null)?$)/.test(name) ? camelCase(`is ${name}`) : name;
}

export function wordsFor({ node: written, scope }: Code): string {
  const node = unwrap(written);
  const words = (part: t.Node) => wordsFor({ node: part, scope });
  // So that `features[tab.name]` is another flag for each tab.
  const value = itemsBehind(node, scope) && scope.evaluate(node);
  if (value?.kind === 'constant' && value.value != null) return String(value.value);
  if (node.type === 'Identifier') return node.name.replace(/^use(?=[A-Z])/, '');
  if (node.type === 'ThisExpression') return '';
  if (node.type === 'ArrowFunctionExpression') return words(node.body);
  if (node.type === 'LogicalExpression') return words(node.left);
  if (isMember(node)) {
    const name = lastName(node);
    if (name === 'length') return `has ${words(node.object)}`;
    if (name === undefined) return `${words(node.object)} ${words(node.property)}`;
    return GENERIC_NAME.test(name)
      ? `${words(node.object)} ${name}`
      : name.replace(/^use(?=[A-Z])/, '');
  }
  if (isCall(node)) {
    const selects = SELECTS.test(lastName(node.callee) ?? '');
    const parts = [
      ...(selects && node.arguments[0] ? [] : [node.callee]),
      ...node.arguments.filter((each, index) => index === 0 || itemsBehind(each, scope)),
    ];
    return parts.map(words).join(' ');
  }
  if (node.type === 'BinaryExpression') {
    if (node.operator === '>' && words(node.right) === '0') return words(node.left);
    return `${words(node.left)} ${OPERATORS[node.operator] ?? ''} ${words(node.right)}`;
  }
  return excerptOf({ node, scope }, 40);
}

export function camelCase(text: string): string {
  return (text.match(/[A-Za-z0-9]+/g) ?? [])
    .map((word) => (word === word.toUpperCase() ? word.toLowerCase() : word))
    .map((word, index) =>
      word.replace(/^./, (first) => (index ? first.toUpperCase() : first.toLowerCase())),
    )
    .join('');
}

/** The items of the iteration whose variable this code starts from. */
export function itemsBehind(node: t.Node, scope: Scope): readonly Lazy[] | undefined {
  const name = rootName(node);
  return name === undefined ? undefined : scope.declaringScope(name)?.items;
}

import { parse, parseExpression, type ParserOptions, type ParserPlugin } from '@babel/parser';
import type * as t from '@babel/types';

export type FunctionNode = t.Function;
export type CallNode = t.CallExpression | t.OptionalCallExpression;
export type MemberNode = t.MemberExpression | t.OptionalMemberExpression;

const OPTIONS: ParserOptions = {
  sourceType: 'module',
  errorRecovery: true,
  attachComment: false,
  allowReturnOutsideFunction: true,
  allowUndeclaredExports: true,
};
const PROPOSALS: ParserPlugin[] = ['decorators-legacy', 'exportDefaultFrom', 'functionBind'];
const FLOW: ParserPlugin[] = ['jsx', ['flow', { all: true }]];
const TSX: ParserPlugin[] = ['jsx', 'typescript'];

/** Throws the parser's error for the dialect that the file's name suggests. */
export function parseProgram(text: string, file: string): t.Program {
  const source = file.endsWith('.json') ? `export default ${text}` : text;
  const attempt = (dialect: ParserPlugin[]) =>
    withoutLocations(parse(source, { ...OPTIONS, plugins: [...dialect, ...PROPOSALS] }).program);
  try {
    if (/\.[cm]?ts$/.test(file)) return attempt(['typescript']);
    return attempt(file.endsWith('.tsx') ? TSX : FLOW);
  } catch (error) {
    try {
      return attempt(TSX);
    } catch {
      throw error;
    }
  }
}

/** Locations, raw text and types take most of a tree's memory, and every file's tree is kept. */
function withoutLocations(program: t.Program): t.Program {
  const pending: t.Node[] = [program];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const fields = node as unknown as Record<string, unknown>;
    for (const key in fields) {
      if (typeof fields[key] === 'object' && NOT_CODE.has(key)) fields[key] = null;
    }
    childrenOf(node, pending);
  }
  return program;
}

/** JSON as tools accept it, with comments and trailing commas. */
export function parseLooseJson(text: string): unknown {
  return literalOf(parseExpression(text, { attachComment: false }));
}

/** The plain data in an expression. Anything else in it is undefined. */
export function literalOf(node: t.Node | null): unknown {
  if (node?.type === 'StringLiteral' || node?.type === 'BooleanLiteral') return node.value;
  if (node?.type === 'ArrayExpression') return node.elements.map(literalOf);
  if (node?.type !== 'ObjectExpression') return undefined;
  return Object.fromEntries(
    node.properties.flatMap((property) =>
      property.type === 'ObjectProperty' ? [[keyName(property), literalOf(property.value)]] : [],
    ),
  );
}

const NOT_CODE = new Set([
  'loc',
  'extra',
  'typeAnnotation',
  'typeParameters',
  'typeArguments',
  'superTypeParameters',
  'returnType',
  'implements',
  'closingElement',
]);

/** The nodes directly inside this one, leaving out types. They are added to `children`. */
export function childrenOf(node: t.Node, children: t.Node[] = []): t.Node[] {
  for (const key in node) {
    const child = node[key as keyof t.Node] as unknown;
    if (typeof child !== 'object' || child === null || NOT_CODE.has(key)) continue;
    if (!Array.isArray(child)) {
      if ((child as Partial<t.Node>).type) children.push(child as t.Node);
    } else for (const item of child) if (item) children.push(item as t.Node);
  }
  return children;
}

/** Visits in source order. Where `visit` returns false, the node's inside is passed over. */
export function visitNodes(root: t.Node, visit: (node: t.Node) => unknown): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue;
    const first = pending.length;
    childrenOf(node, pending);
    // Reversed in place, since this runs for every node of an app.
    for (let low = first, high = pending.length - 1; low < high; low++, high--) {
      const swapped = pending[low] as t.Node;
      pending[low] = pending[high] as t.Node;
      pending[high] = swapped;
    }
  }
}

/** Strips what does not change a value: casts, `!` and `await`. */
export function unwrap(node: t.Node): t.Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
    case 'TypeCastExpression':
      return unwrap(node.expression);
    case 'AwaitExpression':
      return unwrap(node.argument);
    default:
      return node;
  }
}

const FUNCTIONS = new Set([
  'ArrowFunctionExpression',
  'FunctionExpression',
  'FunctionDeclaration',
  'ObjectMethod',
  'ClassMethod',
  'ClassPrivateMethod',
]);

export function isFunction(node: t.Node): node is FunctionNode {
  return FUNCTIONS.has(node.type);
}

export function isClass(node: t.Node): node is t.Class {
  return node.type === 'ClassDeclaration' || node.type === 'ClassExpression';
}

export function isCall(node: t.Node): node is CallNode {
  return node.type === 'CallExpression' || node.type === 'OptionalCallExpression';
}

export function isMember(node: t.Node): node is MemberNode {
  return node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';
}

export function isSpread(node: t.Node): boolean {
  return node.type === 'SpreadElement';
}

export function contains(outer: t.Node, inner: t.Node): boolean {
  return (outer.start ?? 0) <= (inner.start ?? 0) && (inner.end ?? 0) <= (outer.end ?? 0);
}

/** The key of a property, unless it is computed. */
export function keyName(property: { key: t.Node; computed?: boolean | null }): string | undefined {
  const { key } = property;
  if (key.type === 'StringLiteral' || key.type === 'NumericLiteral') return String(key.value);
  return property.computed ? undefined : lastName(key);
}

/** The word that an expression ends in: `b` for `a.b` and for `b`. */
export function lastName(expression: t.Node): string | undefined {
  const node = unwrap(expression);
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return node.name;
  if (node.type === 'PrivateName') return `#${node.id.name}`;
  if (node.type === 'JSXMemberExpression') return node.property.name;
  return isMember(node) ? keyName({ key: node.property, computed: node.computed }) : undefined;
}

/** `b` for `a.b()` and for `b()`. Empty for anything else. */
export function calledName(node: t.Node): string {
  return (isCall(node) && lastName(node.callee)) || '';
}

export function isHookCall(node: t.Node): boolean {
  return /^use[A-Z]/.test(calledName(node));
}

/** The variable that an expression starts from: `a` for `a.b.c`. */
export function rootName(expression: t.Node): string | undefined {
  const node = unwrap(expression);
  if (isMember(node)) return rootName(node.object);
  return node.type === 'Identifier' ? node.name : undefined;
}

/** The variables that a pattern declares. */
export function namesIn(pattern: t.Node | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap(namesIn);
    case 'ObjectProperty':
      return namesIn(pattern.value);
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    default:
      return [];
  }
}

/** The variables that a statement declares. */
export function declaredNames(statement: t.Node): string[] {
  const node = 'declaration' in statement ? statement.declaration : statement;
  if (node?.type === 'VariableDeclaration')
    return node.declarations.flatMap(({ id }) => namesIn(id));
  return node && 'id' in node ? namesIn(node.id ?? null) : [];
}

/** The module that `require('x')` or `import('x')` names. */
export function requiredBy(node: t.Node): string | undefined {
  if (!isCall(node)) return undefined;
  const { callee, arguments: args } = node;
  const loads =
    callee.type === 'Import' || (callee.type === 'Identifier' && callee.name === 'require');
  return loads && args[0]?.type === 'StringLiteral' ? args[0].value : undefined;
}

/** What an element's prop is given, as it is written. */
export function attributeValue({ openingElement }: t.JSXElement, name: string): t.Node | undefined {
  const found = openingElement.attributes.find(
    (one) => 'name' in one && lastName(one.name) === name,
  );
  return (found && 'value' in found && found.value) || undefined;
}

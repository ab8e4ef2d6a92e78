import type * as t from '@babel/types';
import { keyName, namesIn } from '../project/syntax.js';
import { slice } from './arrays.js';
import { keyOf } from './literals.js';
import { memberOf } from './members.js';
import { withMutations } from './mutations.js';
import { inputsOfField } from './relevance.js';
import type { Block, Scope } from './scope.js';
import { stateDeclaredBy } from './state.js';
import {
  constant,
  derived,
  known,
  Lazy,
  mapOptions,
  objectOf,
  UNDEFINED,
  UNKNOWN,
  withFallback,
  type Code,
  type Value,
} from './value.js';

export function blockScope(block: Block, outer: Scope): Scope {
  const existing = outer.blocks?.get(block);
  if (existing) return existing;
  const scope = outer.child();
  (outer.blocks ??= new Map()).set(block, scope);
  declare(
    block,
    'cases' in block ? block.cases.flatMap((each) => each.consequent) : block.body,
    scope,
  );
  return scope;
}

export function declare(block: t.Node, statements: readonly t.Node[], scope: Scope): void {
  const body = { node: block, scope };
  const define = (id: t.Node, value: Lazy) => bindPattern(id, value, scope, body);
  for (const statement of statements) {
    const node = 'declaration' in statement ? statement.declaration : statement;
    switch (node?.type) {
      case 'VariableDeclaration':
        for (const declarator of node.declarations) {
          const { id, init } = declarator;
          define(id, init ? scope.lazy(init) : known(node.declare ? UNKNOWN : UNDEFINED));
          const state = stateDeclaredBy(declarator, body);
          if (state) define(...state);
        }
        break;
      case 'FunctionDeclaration':
      case 'ClassDeclaration':
        if (node.id) define(node.id, scope.lazy(node));
        break;
      case 'TSEnumDeclaration':
        define(node.id, new Lazy(() => enumOf(node, scope)));
        break;
      case 'TSModuleDeclaration': {
        const { id, body } = node;
        if (id.type !== 'Identifier' || body?.type !== 'TSModuleBlock' || node.declare) break;
        if (scope.variables.has(id.name)) break;
        define(id, new Lazy(() => objectOf(blockScope(body, scope).variables), { node, scope }));
      }
    }
  }
}

function enumOf({ members }: t.TSEnumDeclaration, outer: Scope): Value {
  const scope = outer.child();
  const counted = members.every(({ initializer }) => !initializer);
  members.forEach(({ id, initializer }, index) => {
    const position = known(counted ? constant(index) : UNKNOWN);
    const name = id.type === 'Identifier' ? id.name : id.value;
    scope.variables.set(name, initializer ? scope.lazy(initializer) : position);
  });
  return objectOf(scope.variables);
}

export function bindPattern(pattern: t.Node, whole: Lazy, scope: Scope, body?: Code): void {
  if (pattern.type !== 'Identifier') return bindParts(pattern, whole, scope, body);
  scope.variables.set(pattern.name, body ? withMutations(pattern.name, whole, body) : whole);
}

function bindParts(pattern: t.Node, whole: Lazy, scope: Scope, body?: Code): void {
  const bindPart = (part: t.Node, pick: (value: Value) => Value, key?: string) => {
    const inputs = () => inputsOfField(whole, key);
    const value = new Lazy(() => mapOptions(whole.get(), pick), undefined, inputs);
    bindPattern(part, value, scope, body);
  };
  switch (pattern.type) {
    case 'AssignmentPattern': {
      const fill = (value: Value) =>
        value.kind === 'constant' && value.value === undefined
          ? scope.evaluate(pattern.right)
          : withFallback(value, { node: pattern.right, scope });
      const filled = derived([whole, scope.lazy(pattern.right)], () =>
        mapOptions(whole.get(), fill),
      );
      return bindPattern(pattern.left, filled, scope, body);
    }
    case 'ObjectPattern':
      for (const property of pattern.properties) {
        if (property.type === 'RestElement') {
          bindPart(property.argument, (value) => withoutKeys(value, pattern, scope));
        } else {
          const pick = (value: Value) => {
            const key = keyOf(property, scope);
            return key === undefined ? UNKNOWN : memberOf(value, key);
          };
          bindPart(property.value, pick, keyName(property));
        }
      }
      return;
    case 'ArrayPattern':
      return pattern.elements.forEach((element, index) => {
        if (element?.type === 'RestElement')
          bindPart(element.argument, (value) =>
            value.kind === 'array' ? slice(value, [known(constant(index))]) : UNKNOWN,
          );
        else if (element) bindPart(element, (value) => memberOf(value, String(index)));
      });
    default:
      for (const name of namesIn(pattern)) scope.variables.set(name, known(UNKNOWN));
  }
}

function withoutKeys(value: Value, pattern: t.ObjectPattern, scope: Scope): Value {
  if (value.kind !== 'object') return value;
  const taken = pattern.properties.map((each) => ('key' in each ? keyOf(each, scope) : undefined));
  return { ...value, fields: new Map([...value.fields].filter(([key]) => !taken.includes(key))) };
}

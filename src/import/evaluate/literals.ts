import type * as t from '@babel/types';
import { keyName, lastName } from '../project/syntax.js';
import { all, any, conjunctsOf } from './logic.js';
import type { Scope } from './scope.js';
import {
  constant,
  derived,
  fieldOf,
  flatMapOptions,
  known,
  Lazy,
  mapOptions,
  objectOf,
  optionsOf,
  UNDEFINED,
  UNKNOWN,
  type ArrayValue,
  type Guarded,
  type ObjectValue,
  type Value,
} from './value.js';

/** Collects the fields of an object, as its properties and spreads are met. */
export class ObjectBuilder {
  readonly fields = new Map<string, Lazy>();
  private readonly rest: Value[] = [];

  spread(source: Value): this {
    const options = optionsOf(source).map(({ value }) => fieldsOfModule(value));
    const objects = options.filter((option) => option.kind === 'object');
    for (const option of options) {
      if (option.kind === 'object') this.rest.push(...option.rest);
      else if (option.kind !== 'constant') this.rest.push(option);
    }
    if (source.kind !== 'choice') {
      for (const [key, field] of objects[0]?.fields ?? []) this.fields.set(key, field);
      return this;
    }
    for (const key of new Set(objects.flatMap(({ fields }) => [...fields.keys()]))) {
      const before = this.fields.get(key) ?? known(UNDEFINED);
      const pick = (option: Value) => (fieldOf(option, key) ?? before).get();
      const inputs = [before, ...objects.flatMap(({ fields }) => fields.get(key) ?? [])];
      const field = derived(inputs, () => mapOptions(source, pick));
      const having = optionsOf(source).flatMap(({ when, value }) => {
        const own = fieldOf(value, key);
        return own ? all([...when, ...(own.presentWhen ?? [])]) : [];
      });
      if (this.fields.has(key)) having.push(all(before.presentWhen ?? []));
      field.presentWhen = conjunctsOf(any(having));
      this.fields.set(key, field);
    }
    return this;
  }

  build(): ObjectValue {
    return { kind: 'object', fields: this.fields, rest: [...new Set(this.rest)] };
  }
}

export function fieldsOfModule(value: Value): Value {
  if (value.kind !== 'module') return value;
  const { module } = value;
  return objectOf(
    module.exportedNames().map((name) => [name, module.exported(name) ?? known(UNKNOWN)]),
  );
}

export function evaluateObject(node: t.ObjectExpression, scope: Scope): Value {
  const builder = new ObjectBuilder();
  let methodScope: Scope | undefined;
  const withThis = () => {
    methodScope ??= scope.child();
    methodScope.variables.set('this', scope.lazy(node));
    return methodScope;
  };
  for (const property of node.properties) {
    if (property.type === 'SpreadElement') {
      builder.spread(scope.evaluate(property.argument));
      continue;
    }
    const key = keyOf(property, scope);
    const value = property.type === 'ObjectMethod' ? property : property.value;
    const isMethod = value.type === 'ObjectMethod' || value.type === 'FunctionExpression';
    if (key === undefined) builder.spread(UNKNOWN);
    else if (value.type === 'ObjectMethod' && value.kind !== 'method')
      builder.fields.set(
        key,
        (value.kind === 'get' && requiredByGetter(value, scope)) || known(UNKNOWN),
      );
    else builder.fields.set(key, (isMethod ? withThis() : scope).lazy(value));
  }
  return builder.build();
}

/** `get Home() { return require('./Home').default; }` puts off loading a screen. */
function requiredByGetter({ body }: t.ObjectMethod, scope: Scope): Lazy | undefined {
  const [only] = body.body;
  const returned = only?.type === 'ReturnStatement' ? only.argument : undefined;
  const loads =
    returned && scope.module.index.referencesIn(returned).some(({ required }) => required);
  return loads ? scope.lazy(returned) : undefined;
}

export function evaluateArray(elements: readonly (t.Node | null)[], scope: Scope): ArrayValue {
  let [open, approximate] = [false, false];
  const items = elements.flatMap((element): Guarded<Lazy>[] => {
    if (element?.type !== 'SpreadElement') {
      return [{ when: [], value: element ? scope.lazy(element) : known(UNDEFINED) }];
    }
    return flatMapOptions(scope.evaluate(element.argument), (value) => {
      approximate ||= value.kind === 'array' && Boolean(value.approximate);
      open ||= value.kind !== 'array' || value.open;
      return value.kind === 'array' ? value.items : [];
    });
  });
  return { kind: 'array', items, open, approximate };
}

export function evaluateElement(node: t.JSXElement | t.JSXFragment, scope: Scope): Value {
  const children = node.children.filter(
    (child) =>
      child.type !== 'JSXText' &&
      !(child.type === 'JSXExpressionContainer' && child.expression.type === 'JSXEmptyExpression'),
  );
  if (node.type === 'JSXFragment') return evaluateArray(children, scope);
  const { name, attributes } = node.openingElement;
  const props = () => {
    const builder = new ObjectBuilder();
    for (const attribute of attributes) {
      if (attribute.type === 'JSXSpreadAttribute')
        builder.spread(scope.evaluate(attribute.argument));
      else builder.fields.set(lastName(attribute.name) ?? '', attributeOf(attribute, scope));
    }
    const parts = children.map((child) =>
      scope.lazy('expression' in child ? child.expression : child),
    );
    const [only] = parts;
    const list = () => evaluateArray(children, scope);
    if (parts.length > 1) builder.fields.set('children', derived(parts, list));
    else if (only) builder.fields.set('children', only);
    else if (node.children.length > 0) builder.fields.set('children', known(UNKNOWN));
    return builder.build();
  };
  const inputs = () => [...attributes, ...children].map((part) => scope.lazy(part));
  const tag = lastName(name) ?? '';
  const type = scope.lazy(name);
  return { kind: 'element', node, scope, tag, type, props: new Lazy(props, undefined, inputs) };
}

function attributeOf({ value }: t.JSXAttribute, scope: Scope): Lazy {
  if (!value) return known(constant(true));
  return scope.lazy(value.type === 'JSXExpressionContainer' ? value.expression : value);
}

export function keyOf(
  property: { key: t.Node; computed?: boolean | null },
  scope: Scope,
): string | undefined {
  if (!property.computed) return keyName(property);
  const key = scope.evaluate(property.key);
  return key.kind === 'constant' ? String(key.value) : undefined;
}

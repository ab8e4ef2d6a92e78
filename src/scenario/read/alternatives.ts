import type * as z from 'zod/mini';
import { HANDED_OVER } from '../definition.js';

type Schema = z.core.$ZodType;

export type Definition = z.core.$ZodTypes['_zod']['def'];

/** The forms that a value may take, by zod's name for their type. No union has two of a type. */
export type Alternatives = ReadonlyMap<string, { leaf: Schema; handedOver: boolean }>;

export function definitionOf(schema: Schema): Definition {
  return (schema as z.core.$ZodTypes)._zod.def;
}

const known = new WeakMap<Schema, Alternatives>();

export function alternativesOf(schema: Schema): Alternatives {
  let alternatives = known.get(schema);
  if (!alternatives) {
    const leaves = leavesOf(schema, false);
    alternatives = new Map(leaves.map((found) => [definitionOf(found.leaf).type, found]));
    known.set(schema, alternatives);
  }
  return alternatives;
}

function leavesOf(schema: Schema, handedOver: boolean): { leaf: Schema; handedOver: boolean }[] {
  const definition = definitionOf(schema);
  switch (definition.type) {
    case 'optional':
      return leavesOf(definition.innerType, handedOver);
    case 'lazy':
      return leavesOf(definition.getter(), handedOver || HANDED_OVER.has(schema));
    case 'union':
      return definition.options.flatMap((option) => leavesOf(option, handedOver));
    default:
      return [{ leaf: schema, handedOver }];
  }
}

/** The keys that the value may have, if it can be a map with fixed keys. */
export function keysOf(alternatives: Alternatives): string[] {
  const object = alternatives.get('object');
  const definition = object && definitionOf(object.leaf);
  return definition?.type === 'object' ? Object.keys(definition.shape) : [];
}

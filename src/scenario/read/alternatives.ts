import type * as z from 'zod/mini';
import { memoize } from '../../model/cached.js';
import { READ_SEPARATELY } from '../definition.js';

type Schema = z.core.$ZodType;

export type Definition = z.core.$ZodTypes['_zod']['def'];

/** The forms that a value may take, by zod's name for their type. No union has two of a type. */
export type Alternatives = ReadonlyMap<string, { leaf: Schema; isReadSeparately: boolean }>;

export function definitionOf(schema: Schema): Definition {
  return (schema as z.core.$ZodTypes)._zod.def;
}

export const alternativesOf = memoize((schema: Schema): Alternatives => {
  const leaves = leavesOf(schema, false);
  return new Map(leaves.map((found) => [definitionOf(found.leaf).type, found]));
});

function leavesOf(
  schema: Schema,
  isReadSeparately: boolean,
): { leaf: Schema; isReadSeparately: boolean }[] {
  const definition = definitionOf(schema);
  switch (definition.type) {
    case 'optional':
      return leavesOf(definition.innerType, isReadSeparately);
    case 'lazy':
      return leavesOf(definition.getter(), isReadSeparately || READ_SEPARATELY.has(schema));
    case 'union':
      return definition.options.flatMap((option) => leavesOf(option, isReadSeparately));
    default:
      return [{ leaf: schema, isReadSeparately }];
  }
}

/** The keys that the value may have, if it can be a map with fixed keys. */
export function keysOf(alternatives: Alternatives): string[] {
  const object = alternatives.get('object');
  const definition = object && definitionOf(object.leaf);
  return definition?.type === 'object' ? Object.keys(definition.shape) : [];
}

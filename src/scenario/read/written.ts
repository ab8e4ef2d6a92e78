import type { Entry, Mapping, YamlNode } from '../yaml/node.js';

/** Where a decoded map came from. */
export interface Origin {
  readonly node: Mapping;
  /** In the order of the file, under the keys' proper spelling, even if the value was refused. */
  readonly entries: Map<string, Entry>;
  /** Whether it has a key that could not be understood. */
  hasUnknownKey: boolean;
}

export const ORIGIN = Symbol('origin');

export function originOf(written: object): Origin {
  const origin = (written as { [ORIGIN]?: Origin })[ORIGIN];
  if (!origin) throw new Error('Only a decoded map has an origin.');
  return origin;
}

export function keysIn(written: object): string[] {
  return [...originOf(written).entries.keys()];
}

export function hasKey<Written extends object>(written: Written, key: keyof Written & string) {
  return originOf(written).entries.has(key);
}

export function keyOffset(written: object, key: string): number {
  const { entries, node } = originOf(written);
  return (entries.get(key) ?? node).offset;
}

export function valueOffset(written: object, key: string): number {
  const { entries, node } = originOf(written);
  return (entries.get(key)?.value ?? node).offset;
}

export type ItemOf<Value> = Value extends readonly (infer Item)[] ? Item : NonNullable<Value>;

/** The items under a key that takes a list, or one item in its place. Refused ones are left out. */
export function itemsOf<Written extends object, Key extends keyof Written & string>(
  written: Written,
  key: Key,
): [item: ItemOf<Written[Key]>, offset: number][] {
  const value = written[key];
  const node = originOf(written).entries.get(key)?.value;
  if (value === undefined || value === null || !node) return [];
  const nodes: YamlNode[] = node.kind === 'list' ? node.items : [node];
  const items = (Array.isArray(value) ? value : [value]) as (ItemOf<Written[Key]> | undefined)[];
  return items.flatMap((item, index) =>
    item === undefined ? [] : [[item, nodes[index]?.offset ?? node.offset]],
  );
}

export type Named<Value> = [name: string, value: Value | undefined, offset: number];

/** A map of names in the order of the file, which an object loses for names such as `404`. */
export function namedIn<Value>(
  written: Readonly<Record<string, Value>> | null | undefined,
): Named<Value>[] {
  if (!written) return [];
  return Array.from(originOf(written).entries, ([name, { offset }]) => [
    name,
    Object.hasOwn(written, name) ? written[name] : undefined,
    offset,
  ]);
}

/** YAML as it was written: scalars keep their spelling, and maps their order. */
export type YamlNode = Scalar | List | Mapping;

export interface Scalar {
  readonly kind: 'plain' | 'quoted';
  readonly offset: number;
  readonly text: string;
}

interface List {
  readonly kind: 'list';
  readonly offset: number;
  readonly items: YamlNode[];
}

export interface Mapping {
  readonly kind: 'map';
  readonly offset: number;
  readonly entries: readonly Entry[];
}

export interface Entry {
  readonly key: string;
  readonly offset: number;
  readonly value: YamlNode;
}

/** Something wrong at an offset in the text. */
export interface YamlProblem {
  readonly offset: number;
  readonly message: string;
  readonly suggestion?: string;
}

export function isScalar(node: YamlNode): node is Scalar {
  return node.kind === 'plain' || node.kind === 'quoted';
}

export function isNull(node: YamlNode): boolean {
  return node.kind === 'plain' && NULL.test(node.text);
}

export function isBlank(node: YamlNode): boolean {
  return node.kind === 'plain' && node.text === '';
}

const NULL = /^(|~|null|Null|NULL)$/;
const NUMBER = /^([-+]?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?|0o[0-7]+|0x[\dA-Fa-f]+)$/;

/** What unquoted text means in YAML 1.2's core schema. */
export function plainValue(text: string): string | number | boolean | null {
  if (NULL.test(text)) return null;
  if (/^(true|True|TRUE)$/.test(text)) return true;
  if (/^(false|False|FALSE)$/.test(text)) return false;
  if (NUMBER.test(text)) return Number(text);
  return /^([-+]?\.(inf|Inf|INF)|\.(nan|NaN|NAN))$/.test(text) ? NaN : text;
}

export function scalarValue({ kind, text }: Scalar): string | number | boolean | null {
  return kind === 'plain' ? plainValue(text) : text;
}

export function entryOf({ entries }: Mapping, key: string): Entry | undefined {
  return entries.find((entry) => entry.key.toLowerCase() === key);
}

export function lastOffsetIn(node: YamlNode): number {
  if (isScalar(node)) return node.offset;
  const last = node.kind === 'list' ? node.items.at(-1) : node.entries.at(-1)?.value;
  return Math.max(node.offset, last ? lastOffsetIn(last) : 0);
}

export function sameNode(a: YamlNode, b: YamlNode | undefined): boolean {
  if (b === undefined) return false;
  if (a.kind === 'list') {
    if (b.kind !== 'list' || a.items.length !== b.items.length) return false;
    return a.items.every((item, index) => sameNode(item, b.items[index]));
  }
  if (a.kind === 'map') {
    if (b.kind !== 'map' || a.entries.length !== b.entries.length) return false;
    return a.entries.every(
      ({ key, value }, index) =>
        key === b.entries[index]?.key && sameNode(value, b.entries[index].value),
    );
  }
  return isScalar(b) && a.text === b.text && Object.is(scalarValue(a), scalarValue(b));
}

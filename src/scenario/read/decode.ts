// Walks the zod definition and the YAML together. Handing zod a plain value instead would lose
// positions, the spelling of `1.10`, the order of `404`, and every error of a union but "no match".
import * as z from 'zod/mini';
import { memoize } from '../../model/cached.js';
import { getOwn, setOwn } from '../../model/json.js';
import { nearest } from '../../model/suggest.js';
import { READ_SEPARATELY, JSON_OBJECT } from '../definition.js';
import { isBlank, isNull, isScalar, scalarValue } from '../yaml/node.js';
import type { Entry, Mapping, Scalar, YamlNode } from '../yaml/node.js';
import { alternativesOf, definitionOf, type Definition } from './alternatives.js';
import { unknownKey, wrongValue } from './error-messages.js';
import type { Context } from './context.js';
import { readJsonValue } from './json-value.js';
import { ORIGIN, type Origin } from './written.js';

type Schema = z.core.$ZodType;
type ObjectDefinition = Extract<Definition, { type: 'object' }>;

/**
 * Reports what does not fit and leaves it out, so that reading can go on. `label` names the value
 * in messages. Maps in the result know their origin: see written.ts.
 */
export function decode<Value>(
  schema: z.ZodMiniType<Value>,
  node: YamlNode,
  label: string,
  context: Context,
): Value | undefined {
  return decodeAny(schema, node, label, context) as Value | undefined;
}

function decodeAny(
  schema: Schema,
  node: YamlNode,
  label: string,
  context: Context,
  isItem = false,
): unknown {
  if (READ_SEPARATELY.has(schema)) return node;
  const alternatives = alternativesOf(schema);
  const chosen = choose(alternatives, node);
  const refuse = () =>
    context.source.report(node.offset, ...wrongValue(alternatives, node, label, isItem));
  if (!chosen) return refuse();
  const { leaf, isReadSeparately } = chosen;
  if (isReadSeparately) return node;
  const definition = definitionOf(leaf);
  if (isScalar(node)) {
    const value = scalarAs(definition, node);
    return definition.type === 'string' || z.safeParse(leaf, value).success ? value : refuse();
  }
  if (leaf === JSON_OBJECT) return readJsonValue(node, label, context);
  if (node.kind === 'list' && definition.type === 'array') {
    return node.items.map((item) => decodeAny(definition.element, item, label, context, true));
  }
  if (node.kind === 'map' && definition.type === 'record') {
    const [written, origin] = emptyMap(node);
    for (const entry of node.entries) {
      origin.entries.set(entry.key, entry);
      const value = decodeAny(definition.valueType, entry.value, entry.key, context);
      if (value !== undefined) setOwn(written, entry.key, value);
    }
    return written;
  }
  if (node.kind === 'map' && definition.type === 'object') {
    return decodeObject(definition, node, label, context);
  }
  throw new Error(`The definition has a ${definition.type}, which cannot be decoded.`);
}

function choose(alternatives: ReturnType<typeof alternativesOf>, node: YamlNode) {
  if (node.kind === 'list') return alternatives.get('array');
  if (node.kind === 'map') return alternatives.get('object') ?? alternatives.get('record');
  if (isNull(node) && alternatives.has('null')) return alternatives.get('null');
  if (isBlank(node)) return undefined;
  return (
    (alternatives.size > 1 ? alternatives.get(typeof (scalarValue(node) ?? '')) : undefined) ??
    alternatives.get('string') ??
    alternatives.get('enum') ??
    alternatives.get('number') ??
    alternatives.get('boolean')
  );
}

/** Where only one type fits, the text has only one reading, however it is quoted or cased. */
function scalarAs(definition: Definition, { text }: Scalar): unknown {
  switch (definition.type) {
    case 'string':
      return text;
    case 'enum':
      return sameLetters(text, Object.keys(definition.entries));
    case 'number':
      return scalarValue({ kind: 'plain', text, offset: 0 });
    case 'boolean':
      return /^(true|yes|on)$/i.test(text) || (/^(false|no|off)$/i.test(text) ? false : undefined);
    default:
      return null;
  }
}

function sameLetters(word: string, known: readonly string[]): string | undefined {
  const letters = word.trim().toLowerCase();
  return known.includes(word) ? word : known.find((other) => other.toLowerCase() === letters);
}

function emptyMap(node: Mapping): [Record<string | symbol, unknown>, Origin] {
  const origin: Origin = { node, entries: new Map(), hasUnknownKey: false };
  return [{ [ORIGIN]: origin }, origin];
}

function decodeObject(
  definition: ObjectDefinition,
  node: Mapping,
  label: string,
  context: Context,
) {
  const { shape, catchall } = definition;
  const isOpen = catchall !== undefined && definitionOf(catchall).type === 'unknown';
  const [tracked, origin] = emptyMap(node);
  // An open map goes to the library as it is, so it must not carry its origin along.
  const written = isOpen ? {} : tracked;
  for (const entry of node.entries) {
    const key = Object.hasOwn(shape, entry.key) || isOpen ? entry.key : properKey(entry);
    if (key === undefined) {
      origin.hasUnknownKey = true;
      continue;
    }
    origin.entries.set(key, entry);
    const schema = getOwn(shape, key);
    const value = schema
      ? decodeAny(schema, entry.value, key, context)
      : readJsonValue(entry.value, key, context);
    if (value !== undefined) setOwn(written, key, value);
  }
  let complete = true;
  for (const key of requiredKeys(definition)) {
    if (Object.hasOwn(written, key)) continue;
    complete = false;
    if (origin.entries.has(key) || origin.hasUnknownKey) continue;
    const near = nearest(key, origin.entries.keys());
    const suggestion = near === undefined ? `Add "${key}:".` : `Is "${near}" meant to be "${key}"?`;
    context.source.report(node.offset, `"${key}" is missing from "${label}".`, suggestion);
  }
  return complete ? written : undefined;

  /** A misspelt key is reported, then read as what was meant, so that its value is checked too. */
  function properKey(entry: Entry): string | undefined {
    const known = Object.keys(shape);
    const recased = sameLetters(entry.key, known);
    const isTaken = (key: string) =>
      origin.entries.has(key) || node.entries.some((other) => other.key === key);
    if (recased !== undefined && isTaken(recased)) {
      const message = `Duplicate key: "${entry.key}" is "${recased}" again, in another letter case.`;
      return context.source.report(entry.offset, message, 'Keep one.');
    }
    // A bare `Options:` inside a screen is more likely a screen that is indented too far.
    const mayBeScreen = isBlank(entry.value) && Object.hasOwn(shape, 'screens');
    if (recased !== undefined && !mayBeScreen) return recased;
    const { message, suggestion, meant } = unknownKey(entry, shape, label);
    context.source.report(entry.offset, message, suggestion);
    return meant === undefined || isTaken(meant) ? undefined : meant;
  }
}

const requiredKeys = memoize((definition: ObjectDefinition) =>
  Object.entries(definition.shape)
    .filter(([, schema]) => definitionOf(schema).type !== 'optional')
    .map(([key]) => key),
);

import { setOwn, type Json } from '../../model/json.js';
import { verbsTaking } from '../../model/verbs.js';
import { isScalar, scalarValue, type Scalar, type YamlNode } from '../yaml/node.js';
import type { Context } from './context.js';

/** The keys under which the library's states, actions and nested params hold a screen's name. */
const NAMES_A_SCREEN = /^(name|routeName|screen|initialRouteName)$/;
const PRESSES: readonly unknown[] = verbsTaking('screen');

/** Reads a value that the format leaves open, such as params. `label` is the key above it. */
export function readJsonValue(node: YamlNode, label: string, context: Context): Json {
  if (isScalar(node)) return readScalar(node, context);
  if (node.kind === 'list') {
    const items = node.items.map((item) => readJsonValue(item, label, context));
    node.items.forEach((item, index) => {
      if (label !== 'routeNames' || !isScalar(item)) return;
      context.names.ifScreen(item.text, () => (items[index] = item.text));
    });
    return items;
  }
  const object: Record<string, Json> = {};
  for (const entry of node.entries) {
    const { key, value, offset } = entry;
    if (context.source.lacksColon(entry)) {
      const suggestion = 'Put a space after a colon, and quotes round text that holds a comma.';
      context.source.report(offset, `YAML reads "${key}" as a key with no value.`, suggestion);
    }
    const json = readJsonValue(value, key, context);
    setOwn(object, key, json);
    const isParam = key === 'name' && /params$/i.test(label);
    if (typeof json !== 'string' && isScalar(value) && NAMES_A_SCREEN.test(key) && !isParam) {
      context.names.ifScreen(value.text, () => (object[key] = value.text));
    }
  }
  return object;
}

function readScalar(node: Scalar, { source }: Context): Json {
  const value = scalarValue(node);
  if (typeof value !== 'number') return value;
  const losesDigits =
    !Number.isSafeInteger(value) && /^-?\d+$/.test(node.text) && String(value) !== node.text;
  if (!Number.isFinite(value) || losesDigits) {
    const message = `JSON cannot hold the number ${node.text} exactly.`;
    source.report(node.offset, message, 'Put it in quotes to keep it as text.');
  }
  return value;
}

/** The screens that a raw state, action or params object names, at any depth. */
export function screensNamedIn(value: unknown, found: (name: string) => void): void {
  if (typeof value !== 'object' || value === null) return;
  // A press can bring no new screen into the state.
  if ('verb' in value && PRESSES.includes(value.verb)) return;
  for (const [key, inner] of Object.entries(value)) {
    if (typeof inner === 'string' && NAMES_A_SCREEN.test(key)) found(inner);
    else screensNamedIn(inner, found);
  }
}

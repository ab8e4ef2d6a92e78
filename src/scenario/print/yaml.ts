import { isObject } from '../../model/json.js';
import { unicodeEscape } from '../../model/words.js';
import { plainValue } from '../yaml/node.js';

/** A map that keeps its order, and is written one key to a line. */
export type Block = Map<string, unknown>;

/** A list that is written one item to a line, however short. */
export class Lines extends Array<unknown> {}

const WIDTH = 100;
/** Characters that do not show. Ranges, because \p{C} takes milliseconds to compile. */
const INVISIBLE =
  /[^ -~\u00a1-\u1fff\u2010-\u2027\u2070-\ud7ff\ue000-\ufefe\uff00-\ufffd\u{10000}-\u{10ffff}]/gu;
const MAY_BE_PLAIN = /^[\w$/(.\u00a1-\uffff][^,[\]{}]*$/;
/** What would end plain text early, or be read as something else by a YAML 1.1 tool. */
const MISREAD = /:(\s|$)|\s#|\s$|[^\S ]|^\.\.\.|^(y|n|yes|no|on|off)$|^\d[\d_:-]*$/i;

export function block(entries: Readonly<Record<string, unknown>>): Block {
  return new Map(Object.entries(entries).filter(([, value]) => value !== undefined));
}

function printText(text: string): string {
  if (text.search(INVISIBLE) < 0) {
    if (MAY_BE_PLAIN.test(text) && !MISREAD.test(text) && plainValue(text) === text) return text;
    if (text.includes('"') && !text.includes("'")) return `'${text}'`;
  }
  return JSON.stringify(text).replace(INVISIBLE, unicodeEscape);
}

/** Any value on one line. */
export function printFlow(value: unknown): string {
  if (typeof value === 'string') return printText(value);
  if (Array.isArray(value)) return `[${value.map(printFlow).join(', ')}]`;
  if (!isObject(value)) return JSON.stringify(value) ?? 'null';
  const pairs = [...asBlock(value)].map(([key, inner]) => `${printText(key)}: ${printFlow(inner)}`);
  return pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}';
}

function asBlock(value: Record<string, unknown>): Block {
  return value instanceof Map ? (value as Block) : block(value);
}

/** Blocks, lists of blocks and whatever is too long for a line are spread over several. */
export function printBlock(entries: Block, indent = ''): string {
  let text = '';
  for (const [key, value] of entries) {
    const head = `${indent}${printText(key)}:`;
    if (value === null) text += `${head}\n`;
    else if (fitsOnLine(value, head.length)) text += `${head} ${printFlow(value)}\n`;
    else text += `${head}\n${printNested(value, `${indent}  `)}`;
  }
  return text;
}

function fitsOnLine(value: unknown, column: number): boolean {
  if (typeof value !== 'object' || value === null) return true;
  if (value instanceof Map) return value.size === 0;
  if (value instanceof Lines) return value.length === 0;
  if (Array.isArray(value) && value.some((item) => item instanceof Map)) return false;
  const { length } = printFlow(value);
  return length <= 2 || column + length < WIDTH;
}

function printNested(value: unknown, indent: string): string {
  if (!Array.isArray(value)) return printBlock(asBlock(value as Record<string, unknown>), indent);
  return value
    .map((item) =>
      fitsOnLine(item, indent.length + 1)
        ? `${indent}- ${printFlow(item)}\n`
        : `${indent}- ${printNested(item, `${indent}  `).slice(indent.length + 2)}`,
    )
    .join('');
}

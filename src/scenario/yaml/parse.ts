import { withCommas } from '../../model/words.js';
import { LIMITS } from '../limits.js';
import { Composer, LimitError } from './composer.js';
import { feedYaml, YamlSyntaxError } from './feed.js';
import { feedJson } from './feed-json.js';
import { isNull, sameNode, type Fault, type YamlNode } from './node.js';
import { explainSyntaxError } from './slips.js';

export interface ParsedYaml {
  /** What the offsets refer to: the given text, or the same lines with their indentation mended. */
  readonly text: string;
  /** Those that could be read, without the empty ones. */
  readonly documents: YamlNode[];
  readonly faults: Fault[];
}

const TAB_WIDTHS = [2, 4, 8];
const CLOSER_PADDING = ' '.repeat(8);
const MOST_RETRIES = 20;
/** Bounds the work of parsing a long document again, after a slip or with other indentation. */
const MOST_RETRIED_TEXT = 2 ** 22;

/** Reads YAML or JSON. Indentation that YAML forbids is accepted where it has only one reading. */
export function parseYaml(given: string): ParsedYaml {
  const text = given.length < MOST_RETRIED_TEXT ? withPlainSpaces(given) : given;
  try {
    const parsed = parseJson(text) ?? parseLeniently(text);
    const tab = parsed.faults.length > 0 ? /^ *\t[ \t]*[^\s#]/m.exec(text) : null;
    return tab && !/^\s*[[{]/.test(text) ? parseWithTabs(text, tab.index) : parsed;
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { text, documents: [], faults: [error.fault] };
  }
}

/** Text copied from a web page is indented with no-break spaces. */
function withPlainSpaces(text: string): string {
  return text.replace(/^ *\u00a0[ \u00a0]*/gm, (indent) => ' '.repeat(indent.length));
}

function parseJson(text: string): ParsedYaml | undefined {
  const composer = new Composer(0);
  const { documents, faults } = composer;
  return feedJson(composer, text) ? { text, documents, faults } : undefined;
}

function parseWithTabs(text: string, offset: number): ParsedYaml {
  let reading: ParsedYaml | undefined;
  let agreed = true;
  for (const width of text.length < MOST_RETRIED_TEXT ? TAB_WIDTHS : []) {
    const other = parseLeniently(expandTabs(text, width));
    if (other.faults.length > 0) continue;
    reading ??= other;
    agreed &&= reading.documents.every((node, index) => sameNode(node, other.documents[index]));
  }
  if (reading && agreed) return reading;
  const message = 'This line is indented with a tab, and navsim cannot tell how wide a tab is.';
  const suggestion = 'YAML is indented with spaces: replace the tabs.';
  return { text, documents: [], faults: [{ offset, message, suggestion }] };
}

function expandTabs(text: string, width: number): string {
  return text.replace(/^ *\t[ \t]*/gm, (indent) => {
    let column = 0;
    for (const sign of indent) column += sign === ' ' ? 1 : width - (column % width);
    return ' '.repeat(column);
  });
}

/** JSON pasted under a key ends with a bracket at the key's own column, which YAML forbids. */
function parseLeniently(text: string): ParsedYaml {
  const parsed = parseDocuments(text);
  // In a block scalar, an added space would change the value.
  if (parsed.faults.length === 0 || /\s[|>][-+\d]*[ \t]*(#.*)?$/m.test(text)) return parsed;
  if (text.length > MOST_RETRIED_TEXT) return parsed;
  const padded = text.replace(/^(?= *[\]}])/gm, CLOSER_PADDING);
  return padded === text ? parsed : parseDocuments(padded);
}

/** Each document is parsed alone, so that a slip in one does not hide the errors of the next. */
function parseDocuments(text: string): ParsedYaml {
  const parsed: ParsedYaml = { text, documents: [], faults: [] };
  const marker = /\n(?=---(?:\s|$))/g;
  let values = 0;
  let count = 0;
  for (let start = 0; start < text.length && parsed.faults.length <= LIMITS.problems;) {
    if (++count > LIMITS.documents) {
      const message = `The file has more documents than the limit of ${withCommas(LIMITS.documents)}.`;
      throw new LimitError({ offset: start, message, suggestion: 'Split it into several files.' });
    }
    const end = marker.test(text) ? marker.lastIndex : text.length;
    const document = text.slice(start, end).replace(/^%(YAML|TAG) /gm, '#$1 ');
    values = parseDocument(parsed, document, start, values);
    start = end;
  }
  return parsed;
}

function parseDocument(into: ParsedYaml, given: string, base: number, values: number): number {
  let text = given;
  for (let tries = 0; tries < MOST_RETRIES && tries * text.length < MOST_RETRIED_TEXT; tries++) {
    const composer = new Composer(values);
    try {
      feedYaml(composer, text, base);
      for (const node of composer.documents) if (!isNull(node)) into.documents.push(node);
      into.faults.push(...composer.faults);
      return composer.values;
    } catch (error) {
      if (!(error instanceof YamlSyntaxError)) throw error;
      const { spoilt, ...fault } = explainSyntaxError(text, error.offset - base, error.reason);
      into.faults.push({ ...fault, offset: base + fault.offset });
      if (!spoilt) break;
      const [from, to] = spoilt;
      text = text.slice(0, from) + ' '.repeat(to - from) + text.slice(to);
    }
  }
  return values;
}

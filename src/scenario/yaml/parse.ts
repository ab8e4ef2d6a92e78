import { withCommas } from '../../model/words.js';
import { LIMITS } from '../limits.js';
import { Composer, LimitError } from './composer.js';
import { feedYaml, YamlSyntaxError } from './feed.js';
import { feedJson } from './feed-json.js';
import { isNull, sameNode, type YamlProblem, type YamlNode } from './node.js';
import { cleanPastedText, strayFence } from './pasted-text.js';
import { explainSyntaxError } from './syntax-errors.js';

export interface ParsedYaml {
  /** What the offsets refer to: the given text, or the same lines with their indentation fixed. */
  readonly text: string;
  /** Those that could be read, without the empty ones. */
  readonly documents: YamlNode[];
  readonly problems: YamlProblem[];
}

const TAB_WIDTHS = [2, 4, 8];
const CLOSER_PADDING = ' '.repeat(8);
const MOST_RETRIES = 20;
/** Bounds the work of parsing a long document again, after an error or with other indentation. */
const MOST_RETRIED_TEXT = 2 ** 22;

/** Reads YAML or JSON. Indentation that YAML forbids is accepted where it has only one reading. */
export function parseYaml(given: string): ParsedYaml {
  const text = given.length < MOST_RETRIED_TEXT ? cleanPastedText(given) : given;
  const fence = strayFence(text);
  if (fence) return { text, documents: [], problems: [fence] };
  try {
    const parsed = parseJson(text) ?? parseLeniently(text);
    const tab = parsed.problems.length > 0 ? /^ *\t[ \t]*[^\s#]/m.exec(text) : null;
    return tab && !/^\s*[[{]/.test(text) ? parseWithTabs(text, tab.index) : parsed;
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { text, documents: [], problems: [error.problem] };
  }
}

function parseJson(text: string): ParsedYaml | undefined {
  const composer = new Composer(0);
  const { documents, problems } = composer;
  return feedJson(composer, text) ? { text, documents, problems } : undefined;
}

function parseWithTabs(text: string, offset: number): ParsedYaml {
  let reading: ParsedYaml | undefined;
  let agreed = true;
  for (const width of text.length < MOST_RETRIED_TEXT ? TAB_WIDTHS : []) {
    const other = parseLeniently(expandTabs(text, width));
    if (other.problems.length > 0) continue;
    reading ??= other;
    agreed &&= reading.documents.every((node, index) => sameNode(node, other.documents[index]));
  }
  if (reading && agreed) return reading;
  const message = 'This line is indented with a tab, and navsim cannot tell how wide a tab is.';
  const suggestion = 'YAML is indented with spaces: replace the tabs.';
  return { text, documents: [], problems: [{ offset, message, suggestion }] };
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
  if (parsed.problems.length === 0 || /\s[|>][-+\d]*[ \t]*(#.*)?$/m.test(text)) return parsed;
  if (text.length > MOST_RETRIED_TEXT) return parsed;
  const padded = text.replace(/^(?= *[\]}])/gm, CLOSER_PADDING);
  return padded === text ? parsed : parseDocuments(padded);
}

/** Each document is parsed alone, so that an error in one does not hide those of the next. */
function parseDocuments(text: string): ParsedYaml {
  const parsed: ParsedYaml = { text, documents: [], problems: [] };
  const marker = /\n(?=---(?:\s|$))/g;
  let values = 0;
  let count = 0;
  for (let start = 0; start < text.length && parsed.problems.length <= LIMITS.problems;) {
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
      into.problems.push(...composer.problems);
      return composer.values;
    } catch (error) {
      if (!(error instanceof YamlSyntaxError)) throw error;
      const { ignoredRange, ...problem } = explainSyntaxError(
        text,
        error.offset - base,
        error.reason,
      );
      into.problems.push({ ...problem, offset: base + problem.offset });
      if (!ignoredRange) break;
      const [from, to] = ignoredRange;
      text = text.slice(0, from) + ' '.repeat(to - from) + text.slice(to);
    }
  }
  return values;
}

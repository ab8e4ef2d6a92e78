import type { YamlProblem } from './node.js';

export interface SyntaxProblem extends YamlProblem {
  /** A stretch that can be blanked out, so that the rest of the document can still be read. */
  readonly ignoredRange?: readonly [start: number, end: number];
}

interface Line {
  readonly start: number;
  readonly text: string;
}

const LONGEST_LINE = 2_000;
const LINES_TO_LOOK_BACK = 50;
const QUOTED = /(?<=^|[\s[{,:])("(?:[^"\\]|\\.)*"|'(?:[^']|'')*')/g;
const KEY = /^[ -]*(?:"[^"]*"|'[^']*'|[^\s"'[{#-][^#]*?): +(?=\S)/;

/** Says in plain words what the parser tripped over. The cause is often on an earlier line. */
export function explainSyntaxError(text: string, offset: number, reason: string): SyntaxProblem {
  const [line, ...above] = linesUpTo(text, offset);
  const fallback = { offset, message: `This is not valid YAML: ${reason}.` };
  if (!line || line.text.length > LONGEST_LINE) return fallback;
  if (/^(<{7}|={7}|>{7})/.test(line.text) || above[0]?.text.startsWith('<<<<<<<')) {
    const message = 'The file holds the markers of a merge conflict.';
    return { offset: line.start, message, suggestion: 'Resolve the conflict.' };
  }
  if (reason.includes('escape') || reason.includes('hexadecimal')) {
    const message = 'A backslash inside double quotes starts an escape, and this one is unknown.';
    return { offset, message, suggestion: 'Use single quotes, or forward slashes in a path.' };
  }
  if (/printable|JSON character|null byte/.test(reason)) {
    return { offset, message: 'The text holds a control character.', suggestion: 'Remove it.' };
  }
  const runsOn = /deficient|unexpected end/.test(reason);
  return (
    (runsOn ? firstOf([...above.slice(0, 1), line, ...above], unclosed) : undefined) ??
    badValue(line) ??
    firstOf(above.slice(0, 1), (previous) => missingColon(previous, line)) ??
    missingColon(line) ??
    badLayout(line, offset, reason) ??
    fallback
  );
}

function firstOf(
  lines: Line[],
  explain: (line: Line) => SyntaxProblem | undefined,
): SyntaxProblem | undefined {
  return lines
    .filter(({ text }) => text.length <= LONGEST_LINE)
    .map(explain)
    .find(Boolean);
}

/** The line at the offset, then the lines with content above it, nearest first. */
function linesUpTo(text: string, offset: number): Line[] {
  const lines: Line[] = [];
  let end = text.indexOf('\n', offset);
  if (end < 0) end = text.length;
  while (end > 0 && lines.length < LINES_TO_LOOK_BACK) {
    const start = text.lastIndexOf('\n', end - 1) + 1;
    const line = text.slice(start, end);
    if (lines.length === 0 || !/^\s*(#|$)/.test(line)) lines.push({ start, text: line });
    end = start - 1;
  }
  return lines;
}

/** The line with quoted text and its comment blanked, at the same columns. */
function bare({ text }: Line): string {
  return text.replace(QUOTED, (quoted) => '_'.repeat(quoted.length)).replace(/(^|\s)#.*/, '');
}

function valueSpan({ start, text }: Line): SyntaxProblem['ignoredRange'] {
  const key = KEY.exec(text);
  return key ? [start + key[0].length, start + text.length] : undefined;
}

function unclosed(line: Line): SyntaxProblem | undefined {
  const text = bare(line);
  const quote = /(?<=[:,[{-] +|[[{]|^ *)["']/.exec(text);
  const opened: number[] = [];
  for (const { 0: sign, index } of text.matchAll(/[[\]{}]/g)) {
    if ('[{'.includes(sign)) opened.push(index);
    else opened.pop();
  }
  const column = quote?.index ?? opened.at(-1);
  if (column === undefined) return undefined;
  const sign = text.charAt(column);
  const closer = { '[': ']', '{': '}' }[sign] ?? sign;
  const spansLines = /[[{,]\s*$/.test(text);
  return {
    offset: line.start + column,
    message: `This ${sign} is ${spansLines ? 'still open where its block ends' : 'never closed'}.`,
    suggestion: spansLines
      ? `Add the missing ${closer}, or indent what is inside it further than this line's key.`
      : `Add the missing ${closer}.`,
    ignoredRange: spansLines ? undefined : valueSpan(line),
  };
}

function badValue(line: Line): SyntaxProblem | undefined {
  const ignoredRange = valueSpan(line);
  if (!ignoredRange) return undefined;
  const column = ignoredRange[0] - line.start;
  const value = line.text
    .slice(column)
    .replace(/\s+#.*/, '')
    .trim();
  const blanked = bare(line).slice(column);
  const problemAt = (at: number, message: string, suggestion: string): SyntaxProblem => ({
    offset: ignoredRange[0] + at,
    message,
    suggestion,
    ignoredRange,
  });
  const sign = /(?<=^|[:,[] +|\[)([*@`%]|[>|](?![-+\d]*\s*$))/.exec(blanked);
  if (sign && !/^\*[^\s|>(]+\s*([,\]}]|$)/.test(blanked.slice(sign.index))) {
    const hint = sign[0] === '*' ? ' In a shape, "*" follows the name: Home* | Feed.' : '';
    return problemAt(
      sign.index,
      `YAML does not let text start with "${sign[0]}".`,
      `Put it in quotes.${hint}`,
    );
  }
  const afterQuote = /(?<=^|: +)_+ *[^\s_,:\]}]/.exec(blanked);
  if (afterQuote && /["']/.test(value.charAt(afterQuote.index))) {
    return problemAt(
      afterQuote.index,
      'YAML ends this value at the closing quote, but more text follows.',
      `Put the whole value in the other kind of quotes, as in '"A > B" > Home'.`,
    );
  }
  const colon = /:(\s|$)/.exec(blanked);
  if (colon && !/^([&!]\S+ +)?[[{]/.test(value)) {
    return problemAt(
      colon.index,
      'YAML reads the ":" in this value as the start of another map.',
      `If it is text, put it in quotes: '${value.replaceAll("'", "''")}'. Give each key a line of its own.`,
    );
  }
  return undefined;
}

/** A word alone on its line, where the next line (if given) goes on as though it were a key. */
function missingColon(line: Line, next?: Line): SyntaxProblem | undefined {
  const found = /^([ -]*)([^\s:,[\]{}]+)(:?)([^\s:,[\]{}][^:]*| [^:]*)?$/.exec(
    bare(line).trimEnd(),
  );
  if (!found || (next && !/:(\s|$)/.test(next.text))) return undefined;
  const [, lead = '', word = '', colon, rest = ''] = found;
  if ((colon && !/^\S/.test(rest)) || /^[-_.]+$/.test(word)) return undefined;
  const offset = line.start + lead.length + word.length;
  if (colon) {
    const suggestion = `Write "${word}: ${rest}".`;
    return { offset, message: 'A space is missing after the colon.', suggestion };
  }
  if (!next && lead.includes('-')) return undefined;
  return {
    offset,
    message: `A colon is missing after "${word}".`,
    suggestion: `Write "${word}:${rest}".`,
  };
}

function badLayout(line: Line, offset: number, reason: string): SyntaxProblem | undefined {
  if (/comma|found ','/.test(reason)) {
    return {
      offset,
      message: 'A comma or a closing bracket is missing or out of place here.',
      suggestion:
        'Inside [ ] and { }, separate items with commas, and quote text that holds , [ ] { } or ": ".',
      ignoredRange: /^ *- |^[ \w]*:.*[\]}]\s*$/.test(line.text) ? valueSpan(line) : undefined,
    };
  }
  if (!/indentation|document separator|block mapping/.test(reason)) return undefined;
  const content = line.text.search(/\S/);
  if (/^[^[{]*([[{].*[\]}])\s*[^\s,:]/.test(bare(line)) && offset > line.start + content) {
    const message = 'Text follows the closing bracket.';
    return {
      offset,
      message,
      suggestion: 'Remove it, or quote the value.',
      ignoredRange: valueSpan(line),
    };
  }
  return {
    offset: line.start + Math.max(content, 0),
    message: 'The indentation of this line does not fit the lines above it.',
    suggestion: 'Line up the keys of one map, and the dashes of one list.',
  };
}

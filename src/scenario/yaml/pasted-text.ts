/* Undoes what copying from a web page or a chat does to YAML. No character moves. */
import type { YamlProblem } from './node.js';

const FENCE = / {0,3}(?:`{3,}|~{3,})[\w -]*/.source;
const FENCE_AT_EITHER_END = new RegExp(`^\\n*${FENCE}(?=\\n)|\\n${FENCE}(?=\\s*$)`, 'g');
const QUOTED = /"(?:[^"\\]|\\.)*"|'[^']*'/.source;
/** The indentation, dashes and key before a line's value. */
const BEFORE_VALUE = new RegExp(`^(?:\\s*-(?=\\s))*\\s*(?:(?:${QUOTED}|[^:"'{[#]+):(?:\\s+|$))?`);
const IN_BRACKETS = new RegExp(`${QUOTED}|[:,{[]\\s+|\\s+[}\\]]`, 'g');

const blank = (text: string) => text.replace(/./g, ' ');
const withPlainSpaces = (text: string) => text.replaceAll('\u00a0', ' ');

export function cleanPastedText(text: string): string {
  const unfenced = /```|~~~/.test(text) ? text.replace(FENCE_AT_EITHER_END, blank) : text;
  return unfenced.includes('\u00a0') ? withoutNoBreakSpaces(unfenced) : unfenced;
}

/** Only those that stand for YAML's own spaces. One inside a name or a value is the user's. */
function withoutNoBreakSpaces(text: string): string {
  let blockIndent = Infinity;
  const cleanLine = (given: string) => {
    const line = given.replace(/^\s+/, withPlainSpaces);
    const indent = line.search(/\S/);
    if (indent < 0 || indent > blockIndent) return line;
    const before = BEFORE_VALUE.exec(line)?.[0] ?? '';
    const value = line.slice(before.length);
    blockIndent = /^[|>][-+\d]*\s*(#.*)?$/.test(value) ? indent : Infinity;
    const inBrackets = (part: string) => (/^["']/.test(part) ? part : withPlainSpaces(part));
    return (
      before.replace(/^[\s-]+|(?<=:)\s+$/g, withPlainSpaces) +
      (/^[{[]/.test(value) ? value.trimEnd().replace(IN_BRACKETS, inBrackets) : value).padEnd(
        value.length,
      )
    );
  };
  return text.split('\n').map(cleanLine).join('\n');
}

/** A fence that is left has other text around it, which may or may not be meant as YAML. */
export function strayFence(text: string): YamlProblem | undefined {
  const offset = text.search(/^```/m);
  if (offset < 0) return undefined;
  const message = 'This is a Markdown code fence, with text outside it.';
  return { offset, message, suggestion: 'Keep only the YAML between the fences.' };
}

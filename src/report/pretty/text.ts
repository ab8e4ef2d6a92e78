import { eastAsianWidth } from 'get-east-asian-width';
import { printable } from '../printable.js';
import type { Terminal } from '../terminal.js';

const ONE_CELL_EACH = /^[\x20-\x7e·×…→✓✗●○◌─│├└]*$/;
// eslint-disable-next-line no-control-regex
const COLOUR_CODE = /\x1b\[[\d;]*m/g;
const NARROWEST = 12;

// Made on first use, because it adds several milliseconds to a cold start.
let segmenter: Intl.Segmenter | undefined;

function graphemesOf(text: string): string[] {
  if (ONE_CELL_EACH.test(text)) return text.split('');
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

function cellsOf(grapheme: string): number {
  if (/^[\p{Mn}\p{Me}\p{Cf}\p{Cc}]+$/u.test(grapheme)) return 0;
  if (/\p{Emoji_Presentation}|\ufe0f/u.test(grapheme)) return 2;
  return eastAsianWidth(grapheme.codePointAt(0) ?? 0);
}

/** The columns that one line takes in a terminal. Colour codes take none. */
export function widthOf(text: string): number {
  const bare = text.replace(COLOUR_CODE, '');
  if (ONE_CELL_EACH.test(bare)) return bare.length;
  return graphemesOf(bare).reduce((width, grapheme) => width + cellsOf(grapheme), 0);
}

export function padEnd(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - widthOf(text)));
}

/** Cuts uncoloured text into pieces of at most this width, each with at least one character. */
function piecesOf(text: string, width: number): string[] {
  const pieces = [''];
  let used = 0;
  for (const grapheme of graphemesOf(text)) {
    const cells = cellsOf(grapheme);
    if (used > 0 && used + cells > width) {
      pieces.push('');
      used = 0;
    }
    pieces[pieces.length - 1] += grapheme;
    used += cells;
  }
  return pieces;
}

/** Shortens uncoloured text to a width, with an ellipsis at the end or at the start. */
export function truncate(text: string, width: number, cut: 'end' | 'start' = 'end'): string {
  if (width === Infinity || widthOf(text) <= width) return text;
  const graphemes = cut === 'end' ? graphemesOf(text) : graphemesOf(text).reverse();
  let room = width - 1;
  const kept = graphemes.filter((grapheme) => (room -= cellsOf(grapheme)) >= 0);
  return cut === 'end' ? `${kept.join('')}…` : `…${kept.reverse().join('')}`;
}

/** Breaks uncoloured text at spaces, and inside a word only if it is wider than a line. */
export function wrap(text: string, width: number): string[] {
  if (width === Infinity || widthOf(text) <= width) return [text];
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const last = lines.at(-1);
    if (last !== undefined && widthOf(last) + 1 + widthOf(word) <= width) {
      lines[lines.length - 1] = `${last} ${word}`;
    } else {
      for (const piece of piecesOf(word, width)) lines.push(piece);
    }
  }
  return lines;
}

/**
 * Wraps text beside a lead, such as a mark or a label, and then paints each line. The text may be a
 * user's: its control characters are spelt out.
 */
export function hanging(
  lead: string,
  text: string,
  { width }: Terminal,
  paint: (line: string) => string = (line) => line,
): string {
  const margin = widthOf(lead);
  return wrap(printable(text), Math.max(NARROWEST, width - margin))
    .map((line, at) => (at === 0 ? lead : ' '.repeat(margin)) + paint(line))
    .join('\n');
}

export function indent(text: string): string {
  return text.replace(/^(?=.)/gm, '  ');
}

/** The terminal as it is for text that will be indented. */
export function narrowed(terminal: Terminal): Terminal {
  return { ...terminal, width: terminal.width - 2 };
}

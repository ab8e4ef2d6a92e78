import type { ChalkInstance } from 'chalk';
import { truncate, widthOf, wrap } from './text.js';
import { printable } from '../printable.js';

/** What a piece of text means. Colour only repeats what its words or marks already say. */
export type Tone = 'plain' | 'faint' | 'strong' | 'focus' | 'good' | 'bad' | 'changed' | 'differs';

export interface Span {
  readonly text: string;
  readonly tone: Tone;
}

export type Line = readonly Span[];

export const BLANK: Line = [];

const PAINTS: Readonly<Record<Tone, (colour: ChalkInstance) => (text: string) => string>> = {
  plain: () => String,
  faint: (colour) => colour.dim,
  strong: (colour) => colour.bold,
  focus: (colour) => colour.cyan.bold,
  good: (colour) => colour.green,
  bad: (colour) => colour.red,
  changed: (colour) => colour.yellow,
  differs: (colour) => colour.magenta.bold,
};

export function paint(line: Line, colour: ChalkInstance): string {
  return line.map(({ text, tone }) => PAINTS[tone](colour)(text)).join('');
}

export function span(text: string, tone: Tone = 'plain'): Span {
  return { text: printable(text), tone };
}

export function faint(text: string): Span {
  return span(text, 'faint');
}

export function lineWidth(line: Line): number {
  return line.reduce((width, { text }) => width + widthOf(text), 0);
}

/** At most this wide, ending in an ellipsis if anything was cut. */
export function cut(line: Line, width: number): Line {
  if (lineWidth(line) <= width) return line;
  const kept: Span[] = [];
  let room = width;
  for (const { text, tone } of line) {
    if (room <= 0) break;
    if (widthOf(text) >= room) return [...kept, { text: truncate(`${text}…`, room), tone }];
    kept.push({ text, tone });
    room -= widthOf(text);
  }
  return kept;
}

/** Exactly this wide. */
export function fit(line: Line, width: number): Line {
  return spread(line, BLANK, width);
}

/** Exactly this wide, with `end` at the right edge. It is the start that gives way. */
export function spread(start: Line, end: Line, width: number, filler: Span = span(' ')): Line {
  const right = cut(end, width);
  const left = cut(start, width - lineWidth(right));
  const gap = Math.max(0, width - lineWidth(left) - lineWidth(right));
  return [...left, { ...filler, text: filler.text.repeat(gap) }, ...right];
}

export function centre(line: Line, width: number): Line {
  const margin = Math.max(0, Math.floor((width - lineWidth(line)) / 2));
  return fit([span(' '.repeat(margin)), ...line], width);
}

/** Exactly this many lines. */
export function toHeight(lines: readonly Line[], height: number): Line[] {
  return Array.from({ length: height }, (_, at) => lines[at] ?? BLANK);
}

/** Wraps text beside a lead, such as a mark. */
export function paragraph(text: string, width: number, tone?: Tone, lead: Line = BLANK): Line[] {
  const margin = lineWidth(lead);
  return wrap(printable(text), Math.max(1, width - margin)).map((row, at) => [
    ...(at === 0 ? lead : [span(' '.repeat(margin))]),
    span(row, tone),
  ]);
}

export function joined(parts: readonly Line[], joint: Span): Line {
  return parts.flatMap((part, at) => (at === 0 ? part : [joint, ...part]));
}

/** A box's top, bottom or inner edge, such as `╭─ Title ──── note ─╮` for the signs `╭─╮`. */
export function edge(signs: string, width: number, title = BLANK, note = BLANK): Line {
  const [left = '', rule = '', right = ''] = signs;
  const spaced = (line: Line, room: number) =>
    line.length === 0 || room < 3 ? BLANK : [span(' '), ...cut(line, room - 2), span(' ')];
  const inner = width - 4;
  const end = spaced(note, inner - Math.min(lineWidth(title) + 2, Math.floor(inner / 3)));
  const start = spaced(title, inner - lineWidth(end));
  return [faint(left + rule), ...spread(start, end, inner, faint(rule)), faint(rule + right)];
}

export function between(side: string, line: Line, width: number): Line {
  return [faint(side), ...fit(line, width - 2), faint(side)];
}

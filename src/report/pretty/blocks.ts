/* The pieces that reports are put together from. */
import type { Terminal } from '../terminal.js';
import { hanging } from './text.js';

/** Text or a list of it. What is false, undefined or empty is left out. */
export type Part = string | false | undefined | readonly Part[];

export function textsOf(...parts: Part[]): string[] {
  return (parts as unknown[]).flat(Infinity).filter(Boolean) as string[];
}

export function joinLines(...parts: Part[]): string {
  return textsOf(parts).join('\n');
}

/** With a blank line between each two. */
export function joinBlocks(...parts: Part[]): string {
  return textsOf(parts).join('\n\n');
}

export function renderNote(text: string, terminal: Terminal): string {
  return hanging('', text, terminal, terminal.colour.dim);
}

export function renderVerdict(text: string, ok: boolean, terminal: Terminal): string {
  return hanging('', text, terminal, terminal.colour[ok ? 'green' : 'red'].bold);
}

/** Of something that fails the command, or else is only for review. */
export function renderTitle(text: string, terminal: Terminal, fails = true): string {
  const { bold, red, yellow } = terminal.colour;
  return hanging(`${fails ? red('✗') : yellow('?')} `, text, terminal, bold);
}

import type { Key } from './program.js';

/** A line that is being typed, split at the cursor. */
export interface Typed {
  readonly before: string;
  readonly after: string;
}

export function typedText(text = ''): Typed {
  return { before: text, after: '' };
}

export function textOf({ before, after }: Typed): string {
  return before + after;
}

/** The keys that a shell has. Any other named key changes nothing. */
export function edit(typed: Typed, key: Key): Typed {
  const { before, after } = typed;
  const last = [...before].at(-1) ?? '';
  const [next = ''] = after;
  const shortened = before.slice(0, before.length - last.length);
  switch (key) {
    case '<left>':
      return { before: shortened, after: last + after };
    case '<right>':
      return { before: before + next, after: after.slice(next.length) };
    case '<home>':
    case '<ctrl-a>':
      return { before: '', after: before + after };
    case '<end>':
    case '<ctrl-e>':
      return typedText(before + after);
    case '<backspace>':
      return { before: shortened, after };
    case '<ctrl-d>':
      return { before, after: after.slice(next.length) };
    case '<ctrl-w>':
      return { before: before.replace(/\S*\s*$/, ''), after };
    case '<ctrl-u>':
      return { before: '', after };
    case '<ctrl-k>':
      return typedText(before);
    default:
      return /^<[\w-]+>$/.test(key) ? typed : { before: before + key, after };
  }
}

import type { Key as InkKey } from 'ink';
import type { Key } from '../program.js';

const NAMED: readonly (readonly [flag: keyof InkKey, key: Key])[] = [
  ['upArrow', '<up>'],
  ['downArrow', '<down>'],
  ['leftArrow', '<left>'],
  ['rightArrow', '<right>'],
  ['pageUp', '<pageUp>'],
  ['pageDown', '<pageDown>'],
  ['home', '<home>'],
  ['end', '<end>'],
  ['return', '<enter>'],
  ['escape', '<escape>'],
  ['tab', '<tab>'],
  ['backspace', '<backspace>'],
  // Most terminals send DEL for the backspace key, and Ink calls that delete.
  ['delete', '<backspace>'],
];

const CONTROLS: Readonly<Record<string, Key>> = {
  '\r': '<enter>',
  '\n': '<enter>',
  '\t': '<tab>',
  '\b': '<backspace>',
  '\x7f': '<backspace>',
};

// Ink hands over a sequence that it does not know without its first character.
const PASTE_START = '[200~';
const PASTE_END = '[201~';
const UNKNOWN_SEQUENCE = /^\[[?>]?\d[\d;]*[~A-Za-z]$/;

/** Turns Ink's input events into keys. Fast typing comes as one event, and a paste as several. */
export function createKeyDecoder(): (input: string, flags: InkKey) => Key[] {
  let pasted: string | undefined;
  return (input, flags) => {
    if (flags.ctrl && input === 'c') return ['<ctrl-c>'];
    if (input === PASTE_START) {
      pasted = '';
      return [];
    }
    if (pasted !== undefined) {
      if (input !== PASTE_END) {
        pasted += input;
        return [];
      }
      const text = pasted.replace(/\s*\p{Cc}[\s\p{Cc}]*/gu, ' ');
      pasted = undefined;
      return [text];
    }
    const named = NAMED.find(([flag]) => flags[flag]);
    if (named) return [named[1]];
    if (flags.ctrl) return [`<ctrl-${input}>`];
    // Escape and the next key can arrive together, which looks the same as Alt.
    if (flags.meta) return input ? ['<escape>', keyOf(input)] : [];
    return UNKNOWN_SEQUENCE.test(input) ? [] : Array.from(input, keyOf);
  };
}

function keyOf(character: string): Key {
  if (character >= ' ' && character !== '\x7f') return character;
  return CONTROLS[character] ?? `<ctrl-${String.fromCharCode(character.charCodeAt(0) + 96)}>`;
}

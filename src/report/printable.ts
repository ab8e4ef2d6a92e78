import { unicodeEscape } from '../model/words.js';

const NAMED_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Spells out the characters with which a user's text could move the cursor or reorder a line. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (sign) => NAMED_ESCAPES[sign] ?? unicodeEscape(sign),
  );
}

/** As `printable`, for text whose line breaks are its own layout. */
export function printableLines(text: string): string {
  return text.split('\n').map(printable).join('\n');
}

import { unicodeEscape } from '../model/words.js';

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

/** For XML and HTML. XML cannot hold a lone surrogate, U+FFFE or U+FFFF, so they are spelt out. */
export function escapeMarkup(text: string): string {
  return text.replace(
    /[&<>"\p{Cs}\ufffe\uffff]/gu,
    (sign) => ENTITIES[sign] ?? unicodeEscape(sign),
  );
}

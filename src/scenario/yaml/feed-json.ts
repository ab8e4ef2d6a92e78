import { attempt } from '../../model/attempt.js';
import type { Composer } from './composer.js';

/** The bound on escapes keeps the matcher's stack in check. Such text is past the limit anyway. */
const TOKEN =
  /[ \t\n]*([[\]{},:]|"[^"\\\n]*(?:\\.[^"\\\n]*){0,500000}"|-?\d[\d.eE+-]*|true|false|null|$)/y;

/** What may follow each token in an object or an array. `v` is a value, and `k` a key. */
const FOLLOWERS: Readonly<Record<string, string>> = {
  '{{': 'k}',
  '{k': ':',
  '{:': 'v{[',
  '{v': ',}',
  '{,': 'k',
  '[[': 'v{[]',
  '[v': ',]',
  '[,': 'v{[',
};

/**
 * Feeds strict JSON to the composer as a stream, since it has no lines at which the YAML parser's
 * work could be cut. Returns false, and leaves the composer unusable, if the text is anything else.
 */
export function feedJson(composer: Composer, text: string): boolean {
  const open: string[] = [];
  let allowed = '{[';
  TOKEN.lastIndex = 0;
  for (let token; (token = TOKEN.exec(text)?.[1]);) {
    const offset = TOKEN.lastIndex - token.length;
    const quoted = token.startsWith('"');
    let role = '[]{},:'.includes(token) ? token : quoted && allowed.includes('k') ? 'k' : 'v';
    if (!allowed.includes(role)) return false;
    if (role === '{' || role === '[') {
      open.push(role);
      composer.begin(role === '{' ? 'map' : 'list', offset);
    } else if (role === '}' || role === ']') {
      open.pop();
      composer.end();
      if (open.length === 0) return text.slice(offset + 1).trim() === '';
      role = 'v';
    } else if (role === 'k' || role === 'v') {
      const value = quoted ? unquote(token) : token;
      if (value === undefined) return false;
      composer.scalar(quoted ? 'quoted' : 'plain', value, offset);
    }
    allowed = FOLLOWERS[`${open.at(-1)}${role}`] ?? '';
  }
  return false;
}

function unquote(token: string): string | undefined {
  return token.includes('\\') ? attempt(() => JSON.parse(token) as string) : token.slice(1, -1);
}

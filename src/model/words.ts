import { groupBy } from './group-by.js';

/** Not `toLocaleString`, whose first call costs a good part of a cold start. */
export function withCommas(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function plural(count: number, noun: string): string {
  return `${withCommas(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** `A`, `A and B`, `A, B and C`. */
export function wholeList(words: readonly string[], joint = 'and'): string {
  return words.length < 2
    ? words.join('')
    : `${words.slice(0, -1).join(', ')} ${joint} ${words.at(-1)}`;
}

/** As `wholeList`, but a long list ends in a count. */
export function listOf(names: readonly string[], joint = 'and', most = 4): string {
  if (names.length <= most) return wholeList(names, joint);
  return wholeList([...names.slice(0, most - 1), `${names.length - most + 1} more`], joint);
}

/** `7`, `5, 6`, `1-4, 7` or `expo-52 to expo-57`. */
export function joinRanges(ids: readonly string[]): string {
  const ranges: string[][] = [];
  for (const id of ids) {
    const range = ranges.at(-1) ?? [];
    const [, prefix, number] = /^(expo-|)(\d+)$/.exec(range.at(-1) ?? '') ?? [];
    if (number && id === `${prefix}${Number(number) + 1}`) range.push(id);
    else ranges.push([id]);
  }
  return ranges
    .map((range) =>
      range.length > 2
        ? `${range[0]}${Number(range[0]) ? '-' : ' to '}${range.at(-1)}`
        : range.join(', '),
    )
    .join(', ');
}

export function namesOf(routes: readonly { readonly name: string }[]): string {
  const copies = [...groupBy(routes, ({ name }) => name)];
  return listOf(
    copies.map(([name, { length }]) => (length > 1 ? `${length} copies of ${name}` : name)),
  );
}

/** A navigator goes by the name of the screen that holds it. */
export function navigatorName(host: { readonly name: string } | undefined): string {
  return host?.name ?? 'root';
}

/** For a command to paste. Double quotes where they are safe, since Windows knows no others. */
export function shellWord(text: string): string {
  if (/^[\p{L}\p{N}_./\\:@=+-]+$/u.test(text)) return text;
  return /["$`!]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}

/** As a string in JavaScript. */
export function quoted(text: string): string {
  return /['\\]/.test(text) ? JSON.stringify(text) : `'${text}'`;
}

/** As in JSON, such as `\u001b`. */
export function unicodeEscape(sign: string): string {
  return `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

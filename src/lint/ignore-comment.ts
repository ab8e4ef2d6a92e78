const COMMENT = /(?:\/\/|\/\*+|#|^\s*\*)\s*navsim-ignore(?![\w-])(.*)/;
const COMMENT_LINE = /^\s*(\/\/|\/\*|\*|#|\{\s*\/\*)/;
const STRINGS = /(["'`])(?:\\.|(?!\1).)*\1/g;

/**
 * Whether a `navsim-ignore` comment covers a rule's finding on a line, counted from 1. Other
 * comments may stand between the two, since `@ts-ignore` must be next to the call as well.
 */
export function isIgnored(
  lines: readonly string[],
  line: number,
  rule: string,
  ruleIds: readonly string[],
): boolean {
  const covers = (text = '') => {
    const rest = COMMENT.exec(text.replace(STRINGS, '""'))?.[1];
    if (rest === undefined) return false;
    const words = rest.split(/\s--/)[0]?.match(/[\w-]+/g) ?? [];
    const named = words.filter((word) => ruleIds.includes(word));
    return named.length === 0 || named.includes(rule);
  };
  if (covers(lines[line - 1])) return true;
  for (let above = line - 2; above >= 0; above--) {
    const text = lines[above] ?? '';
    // A comment at the end of a finished statement belongs to that statement.
    if (!COMMENT_LINE.test(text)) return /[{(>]\s*(\/\/|\{?\/\*)/.test(text) && covers(text);
    if (covers(text)) return true;
  }
  return false;
}

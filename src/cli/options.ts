import { InvalidArgumentError } from 'commander';
import { MAJORS, parseEngineId, SDK_ENGINES } from '../model/engine-id.js';

const SECONDS_IN: Readonly<Record<string, number>> = { ms: 0.001, s: 1, m: 60, min: 60, h: 3600 };

const ENGINE_SETS = new Map<string, readonly string[]>([
  ['all', MAJORS],
  ['expo', SDK_ENGINES],
]);

/** Parses the value of a flag that takes one engine. */
export function parseEngine(text: string): string {
  if (/^all$|,/i.test(text.trim())) throw new InvalidArgumentError('Name a single engine.');
  const parsed = parseEngineId(text);
  if (parsed.id !== undefined) return parsed.id;
  throw new InvalidArgumentError(`${parsed.message} ${parsed.suggestion}`);
}

/** Parses the value of a flag that takes a comma list, `all` or `expo`, and may be repeated. */
export function parseEngines(text: string, earlier: readonly string[] = []): string[] {
  const words = text.split(/[\s,]+/).filter(Boolean);
  if (words.length === 0) throw new InvalidArgumentError('Name an engine, such as 7, or all.');
  const ids = words.flatMap((word) => ENGINE_SETS.get(word.toLowerCase()) ?? parseEngine(word));
  return [...new Set([...earlier, ...ids])];
}

/** Makes a parser for a whole number. Digits may be grouped, as in `100,000` or `100_000`. */
export function countParser(least = 1, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const isWhole = /^-?(\d+|\d{1,3}([,_]\d{3})+)$/.test(text.trim());
    const count = Number(text.replace(/[,_]/g, ''));
    if (isWhole && count >= least && count <= most) return count;
    const isBounded = most < Number.MAX_SAFE_INTEGER || count > most;
    const range = isBounded ? `from ${least} to ${most}` : `of ${least} or more`;
    throw new InvalidArgumentError(`Give a whole number ${range}.`);
  };
}

/** Parses `500ms`, `30s`, `2m` or `1h` into seconds. A bare number is seconds. */
export function parseSeconds(text: string): number {
  const [, amount, unit = 's'] = /^(\d*\.?\d+) ?(ms|s|min|m|h)?$/i.exec(text.trim()) ?? [];
  const seconds = Number(amount) * (SECONDS_IN[unit.toLowerCase()] ?? 1);
  if (seconds > 0 && Number.isFinite(seconds)) return seconds;
  throw new InvalidArgumentError('Give a time above zero, such as 500ms, 30s, 2m or 1h.');
}

import { unicodeEscape } from '../model/words.js';
import type { Report } from './report.js';

const FORMAT_VERSION = 1;

/** Containers nested deeper than this, such as a trace's frames, take one line each. */
const INDENTED_LEVELS = 4;

export function renderJson(report: Report): Iterable<string> {
  const { command, ok } = report;
  return jsonPieces({ formatVersion: FORMAT_VERSION, command, ok, ...report.json() });
}

export function* jsonPieces(value: object): Iterable<string> {
  yield* pieces(value, 0);
  yield '\n';
}

/** In pieces, because a long trace can be larger than the longest string. */
function* pieces(value: unknown, level: number): Iterable<string> {
  if (typeof value !== 'object' || value === null || 'toJSON' in value) {
    yield oneLine(value);
    return;
  }
  const whole = level < INDENTED_LEVELS ? undefined : oneLineIfItFits(value);
  if (whole !== undefined) {
    yield whole;
    return;
  }
  const isList = Array.isArray(value);
  const members = Object.entries(value).filter(([, member]) => isList || member !== undefined);
  const indent = `\n${'  '.repeat(level)}`;
  yield isList ? '[' : '{';
  for (const [position, [key, member]] of members.entries()) {
    yield `${position > 0 ? ',' : ''}${indent}  ${isList ? '' : `${oneLine(key)}: `}`;
    yield* pieces(member, level + 1);
  }
  yield `${members.length > 0 ? indent : ''}${isList ? ']' : '}'}`;
}

function oneLineIfItFits(value: object): string | undefined {
  try {
    return oneLine(value);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** JSON allows these characters raw, but a terminal would act on them. */
function oneLine(value: unknown): string {
  return (JSON.stringify(value) ?? 'null').replace(
    /[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g,
    unicodeEscape,
  );
}

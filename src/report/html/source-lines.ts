import { cached } from '../../model/cached.js';
import { unlessBadInput } from '../../model/problem.js';
import { readText } from '../../scenario/index.js';
import { locationOf, locationText } from '../case-location.js';
import type { ReportCase } from '../report.js';
import type { SourceLine } from './page-data.js';

/** A `source` can name any file, and a report is often made public. */
const CODE = /\.([cm]?[jt]sx?|ya?ml)$/;
const LONGEST_LINE = 200;

/** Gives a function that looks up the line of a case or a step, and reads each file once. */
export function sourceLineReader() {
  const files = new Map<string, readonly string[]>();
  return (where: Pick<ReportCase, 'source' | 'at'>): SourceLine | undefined => {
    const location = locationOf(where);
    if (!location) return undefined;
    const { file, line = 0 } = location;
    const lines = cached(files, file, () => linesOf(file));
    const code = lines[line - 1]?.trim().slice(0, LONGEST_LINE);
    return { location: locationText(location), code };
  };
}

function linesOf(file: string): string[] {
  const text = CODE.test(file) ? unlessBadInput(() => readText(file)) : undefined;
  return text?.split('\n') ?? [];
}

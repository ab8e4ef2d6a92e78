import { existsSync } from 'node:fs';
import { orError } from '../model/attempt.js';
import { isObject } from '../model/json.js';
import { InputError } from '../model/problem.js';
import { parseJson, readText } from '../scenario/index.js';
import { writeFileAtomically } from '../system/write-file.js';
import type { BaselineEntry } from './result.js';

export const BASELINE_FILE = 'navsim-baseline.json';

const FORMAT_VERSION = 1;
const FIELDS = ['rule', 'file', 'subject'] as const;
const REWRITE = 'Mend it, or write it again with --update-baseline.';

/** No file is an empty baseline. */
export function readBaseline(file: string): BaselineEntry[] {
  if (!existsSync(file)) return [];
  const text = readText(file);
  const lines = text.split('\n');
  const refuse = (message: string, line = 1, suggestion = REWRITE): never => {
    throw new InputError({ message, suggestion, at: { file, line, column: 1 } });
  };
  const conflict = lines.findIndex((line) => line.startsWith('<<<<<<<'));
  if (conflict >= 0) refuse('The baseline has a merge conflict.', conflict + 1);
  const baseline = parseJson(text, file);
  if (!isObject(baseline) || !Array.isArray(baseline.findings)) {
    return refuse('This is not a baseline: it has no list of "findings".');
  }
  if (baseline.formatVersion !== FORMAT_VERSION) {
    const version = JSON.stringify(baseline.formatVersion) ?? 'missing';
    refuse(`The baseline's formatVersion is ${version}, and this navsim reads ${FORMAT_VERSION}.`);
  }
  return baseline.findings.map((entry: unknown, position) => {
    const missing = FIELDS.find((field) => !isObject(entry) || typeof entry[field] !== 'string');
    if (!missing) return entry as BaselineEntry;
    const starts = lines.flatMap((line, index) => (/^\s*\{/.test(line) ? index + 1 : []));
    const message = `Entry ${position + 1} of the baseline has no "${missing}".`;
    return refuse(message, starts[position + 1]);
  });
}

/** What can be read of a baseline that is about to be replaced. Any other file is refused. */
export function readBaselineToUpdate(file: string): BaselineEntry[] {
  const baseline = orError(InputError, () => readBaseline(file));
  if (!(baseline instanceof InputError)) return baseline;
  if (/^\s*$|"subject"|"findings": *\[\s*\]/.test(readText(file))) return [];
  throw new InputError({
    message: `${file} is not a baseline, and was left as it is.`,
    suggestion: 'Remove it, or name another file with --baseline.',
  });
}

/** Sorted and one entry a line, so that changes to it are easy to review and to merge. */
export function writeBaseline(file: string, entries: readonly BaselineEntry[]): void {
  const lines = entries.map(({ file, rule, subject }) => JSON.stringify({ file, rule, subject }));
  const list = lines.sort().map((line) => `\n    ${line}`);
  const findings = list.length > 0 ? `[${list.join(',')}\n  ]` : '[]';
  writeFileAtomically(
    file,
    `{\n  "formatVersion": ${FORMAT_VERSION},\n  "findings": ${findings}\n}\n`,
  );
}

/** An entry covers one finding, so one more call with the same mistake is still reported. */
export function matchBaseline<Finding extends BaselineEntry>(
  findings: readonly Finding[],
  baseline: readonly BaselineEntry[],
): { readonly covered: ReadonlySet<Finding>; readonly unused: BaselineEntry[] } {
  const unused = [...baseline];
  const covered = findings.filter((finding) => {
    const position = unused.findIndex((entry) => keyOf(entry) === keyOf(finding));
    if (position >= 0) unused.splice(position, 1);
    return position >= 0;
  });
  return { covered: new Set(covered), unused };
}

export function keyOf({ rule, file, subject }: BaselineEntry): string {
  return [rule, file.replaceAll('\\', '/'), subject].join('\n').normalize();
}

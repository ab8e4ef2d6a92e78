import { existsSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import type { Problem } from '../model/problem.js';
import { printable, printableLines } from './printable.js';
import type { Report, ReportCase } from './report.js';

/** GitHub cuts a longer message off without saying so. */
const LONGEST_MESSAGE = 4000;

/** Workflow commands: an error for each failure, and a warning for each case to review. */
export function* renderGithub(report: Report): Iterable<string> {
  const cases = report.cases();
  const failed = cases.filter(({ status }) => status === 'failed');
  for (const entry of failed) yield annotation('error', entry);
  for (const entry of cases) if (entry.status === 'review') yield annotation('warning', entry);
  if (!report.ok && failed.length === 0) {
    yield command('error', { title: `navsim ${report.command}` }, report.headline);
  }
}

/** Bad input gives no report, but its lines can still be marked. */
export function annotateProblems(problems: readonly Problem[]): string {
  const entries = problems.map(({ at, message, suggestion }) =>
    annotation('error', {
      suite: '',
      name: 'Bad input',
      status: 'failed',
      message,
      details: suggestion,
      at,
    }),
  );
  return entries.join('');
}

function annotation(level: string, entry: ReportCase): string {
  const { name, message = name, details = '' } = entry;
  const text = details.includes(message) ? details : `${printable(message)}\n${details}`;
  return command(level, { ...placeOf(entry), title: name }, text.trim());
}

function placeOf({ source, at }: ReportCase) {
  if (source === undefined) {
    return at && { file: inWorkspace(at.file), line: at.line, col: at.column };
  }
  const [, file = source, line, col] = /^(.+?):(\d+)(?::(\d+))?$/s.exec(source) ?? [];
  return { file: inWorkspace(findSource(file, at?.file)), line, col };
}

/** A `source` is relative to the app's folder, which is likely to be at or above its app file. */
function findSource(file: string, appFile = file): string {
  const folders = [process.cwd()];
  for (let path = resolve(appFile); path !== dirname(path); path = dirname(path)) {
    folders.push(dirname(path));
  }
  return folders.map((folder) => resolve(folder, file)).find(existsSync) ?? file;
}

function inWorkspace(file: string): string {
  const workspace = process.env.GITHUB_WORKSPACE || process.cwd();
  return relative(workspace, resolve(file)).replaceAll(sep, '/');
}

function command(
  level: string,
  properties: Record<string, string | number | undefined>,
  message: string,
): string {
  const listed = Object.entries(properties)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${printable(String(value)).replace(/[%:,]/g, percent)}`);
  const text = shorten(printableLines(message)).replace(/[%\n]/g, percent);
  return `::${level} ${listed.join(',')}::${text}\n`;
}

/** Keeps both ends, since a trace ends with the step that failed. */
function shorten(text: string): string {
  if (text.length <= LONGEST_MESSAGE) return text;
  const head = LONGEST_MESSAGE / 4;
  return `${text.slice(0, head)}\n...\n${text.slice(head - LONGEST_MESSAGE)}`;
}

function percent(sign: string): string {
  return `%${sign.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
}

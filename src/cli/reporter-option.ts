import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { InvalidArgumentError, Option } from 'commander';
import { attempt } from '../model/attempt.js';
import { didYouMean } from '../model/suggest.js';
import { REPORTS_FOLDER } from '../system/reports-folder.js';
import { writeError } from '../system/write-file.js';

const NAMES = ['pretty', 'json', 'junit', 'sarif', 'github', 'html'] as const;
export type ReporterName = (typeof NAMES)[number];

export interface ReporterChoice {
  readonly name: ReporterName;
  /** `-` is standard output. Absent means the reporter's default. */
  readonly destination?: string;
}

export const STANDARD_OUTPUT = '-';

/** Refuses a bad name or destination while the flags are parsed, so that no long run is wasted. */
export function reporterOption(): Option {
  return new Option(
    '--reporter <name[=file]>',
    'pretty (the default), json, junit, sarif, github or html; may be repeated',
  ).argParser(addChoice);
}

/** The reporters that these arguments ask for, even if another flag is wrong. None if one is. */
export function reportersIn(args: readonly string[]): ReporterChoice[] {
  const texts = args.flatMap((arg, at) =>
    args[at - 1] === '--reporter' ? arg : (/^--reporter=(.*)/s.exec(arg)?.[1] ?? []),
  );
  const add = (earlier: ReporterChoice[], text: string) => addChoice(text, earlier);
  return attempt(() => texts.reduce(add, [])) ?? [];
}

function addChoice(text: string, earlier: readonly ReporterChoice[] = []): ReporterChoice[] {
  const choice = parseChoice(text);
  const destination = destinationOf(choice);
  const sharing = earlier.filter((other) => destinationOf(other) === destination);
  if (sharing.some(({ name }) => name === choice.name)) return [...earlier];
  const clash = sharing.find((other) => !(isLog(other) && isLog(choice)));
  if (clash) {
    const movable = isLog(choice) ? clash : choice;
    throw new InvalidArgumentError(
      `${clash.name} already writes to ${destination === STANDARD_OUTPUT ? 'standard output' : 'that file'}. ` +
        `Give ${movable.name} a file of its own, as in --reporter ${movable.name}=FILE.`,
    );
  }
  if (destination !== STANDARD_OUTPUT) checkWritable(fileOf(choice, 'report'));
  return [...earlier, choice];
}

function parseChoice(text: string): ReporterChoice {
  const [typed = '', ...rest] = text.split('=');
  const name = NAMES.find((known) => known === typed);
  if (!name) {
    const hint = typed.includes(',') ? 'Repeat --reporter for each.' : didYouMean(typed, NAMES);
    throw new InvalidArgumentError(`The reporters are ${NAMES.join(', ')}. ${hint ?? ''}`.trim());
  }
  if (rest.length === 0) return { name };
  const destination = rest.join('=');
  if (destination === '') throw new InvalidArgumentError('Name a file after the "=".');
  if (/\.ya?ml$/i.test(destination) && existsSync(destination)) {
    throw new InvalidArgumentError('That file is YAML, and the report would replace it.');
  }
  return { name, destination: destination === '/dev/stdout' ? STANDARD_OUTPUT : destination };
}

export function fileOf({ name, destination }: ReporterChoice, command: string): string {
  return (
    destination ?? (name === 'html' ? join(REPORTS_FOLDER, `${command}.html`) : STANDARD_OUTPUT)
  );
}

export function isPrinted(choice: ReporterChoice): boolean {
  return destinationOf(choice) === STANDARD_OUTPUT;
}

function destinationOf(choice: ReporterChoice): string {
  const file = fileOf(choice, 'report');
  return file === STANDARD_OUTPUT ? file : resolve(file);
}

/** Lines for a person or a CI log, which can share standard output. A document cannot. */
function isLog(choice: ReporterChoice): boolean {
  return isPrinted(choice) && ['pretty', 'github'].includes(choice.name);
}

function checkWritable(file: string): void {
  try {
    const existing = statSync(file, { throwIfNoEntry: false });
    if (existing?.isDirectory() || file.endsWith('/') || file.endsWith(sep)) {
      throw Object.assign(new Error(), { code: 'EISDIR' });
    }
    accessSync(existing && !existing.isFile() ? file : nearestFolder(file), constants.W_OK);
  } catch (error) {
    throw writeError(file, error);
  }
}

function nearestFolder(path: string): string {
  const parent = dirname(resolve(path));
  const found = statSync(parent, { throwIfNoEntry: false });
  if (found?.isFile()) throw Object.assign(new Error(), { code: 'ENOTDIR' });
  return found || dirname(parent) === parent ? parent : nearestFolder(parent);
}

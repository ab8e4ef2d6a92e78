import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { InvalidArgumentError, Option } from 'commander';
import { InputError } from '../model/problem.js';
import { didYouMean } from '../model/suggest.js';
import { printable } from '../report/printable.js';
import type { Report } from '../report/report.js';
import { PLAIN, terminalOf, type Terminal } from '../report/terminal.js';
import { REPORTS_FOLDER } from '../system/reports-folder.js';
import { writeError, writeFileAtomically } from '../system/write-file.js';

const NAMES = ['pretty', 'json', 'junit', 'github', 'html'] as const;
type ReporterName = (typeof NAMES)[number];

export interface ReporterChoice {
  readonly name: ReporterName;
  /** `-` is standard output. Absent means the reporter's default. */
  readonly destination?: string;
}

const STANDARD_OUTPUT = '-';
const PIECE_LENGTH = 2 ** 16;

type Renderer = (report: Report, terminal: Terminal) => Iterable<string>;

const RENDERERS: Record<ReporterName, () => Promise<Renderer>> = {
  pretty: async () => (report, terminal) => [report.pretty(terminal).replace(/(?<!\n|^)$/, '\n')],
  json: async () => (await import('../report/json.js')).renderJson,
  junit: async () => (await import('../report/junit.js')).renderJunit,
  github: async () => (await import('../report/github.js')).renderGithub,
  html: async () => (await import('../report/html/page.js')).renderHtml,
};

/** Refuses a bad name or destination while the flags are parsed, so that no long run is wasted. */
export function reporterOption(): Option {
  return new Option(
    '--reporter <name[=file]>',
    'pretty (the default), json, junit, github or html; may be repeated',
  ).argParser(addChoice);
}

function addChoice(text: string, earlier: readonly ReporterChoice[] = []): ReporterChoice[] {
  const choice = parseChoice(text);
  const place = placeOf(choice);
  const sharing = earlier.filter((other) => placeOf(other) === place);
  if (sharing.some(({ name }) => name === choice.name)) return [...earlier];
  const rival = sharing.find((other) => !(isLog(other) && isLog(choice)));
  if (rival) {
    const movable = isLog(choice) ? rival : choice;
    throw new InvalidArgumentError(
      `${rival.name} already writes to ${place === STANDARD_OUTPUT ? 'standard output' : 'that file'}. ` +
        `Give ${movable.name} a file of its own, as in --reporter ${movable.name}=FILE.`,
    );
  }
  if (place !== STANDARD_OUTPUT) checkWritable(fileOf(choice, 'report'));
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

function fileOf({ name, destination }: ReporterChoice, command: string): string {
  return (
    destination ?? (name === 'html' ? join(REPORTS_FOLDER, `${command}.html`) : STANDARD_OUTPUT)
  );
}

function placeOf(choice: ReporterChoice): string {
  const file = fileOf(choice, 'report');
  return file === STANDARD_OUTPUT ? file : resolve(file);
}

/** Lines for a person or a CI log, which can share standard output. A document cannot. */
function isLog(choice: ReporterChoice): boolean {
  return placeOf(choice) === STANDARD_OUTPUT && ['pretty', 'github'].includes(choice.name);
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

/** Writes each chosen form. `pretty` is added unless a document has standard output. */
export async function writeReport(
  report: Report,
  choices: readonly ReporterChoice[] = [],
): Promise<void> {
  const printed = choices.filter((choice) => placeOf(choice) === STANDARD_OUTPUT);
  const saved = choices.filter((choice) => !printed.includes(choice));
  if (printed.every(({ name }) => name === 'github')) printed.unshift({ name: 'pretty' });
  // Files first: a reader that closes the pipe early must not cost the user a report.
  const refusals: InputError[] = [];
  const pages: string[] = [];
  for (const choice of saved) {
    const file = fileOf(choice, report.command);
    try {
      const pieces = joinShort((await RENDERERS[choice.name]())(report, PLAIN));
      writeFileAtomically(file, Buffer.concat(Array.from(pieces, (piece) => Buffer.from(piece))));
      if (choice.name === 'html') pages.push(file);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push(error);
    }
  }
  const inWorkflow =
    process.env.GITHUB_ACTIONS === 'true' || printed.some(({ name }) => name === 'github');
  for (const { name } of printed) {
    for (const piece of joinShort((await RENDERERS[name]())(report, terminalOf(process.stdout)))) {
      await print(inWorkflow && name === 'pretty' ? withoutWorkflowCommands(piece) : piece);
    }
  }
  for (const page of pages) process.stderr.write(`HTML report: ${printable(page)}\n`);
  if (refusals.length > 0) throw new InputError(refusals.flatMap(({ problems }) => problems));
}

/** GitHub obeys a log line that starts with `::` or holds `##[`, and a screen's name could. */
function withoutWorkflowCommands(text: string): string {
  return text.replace(/^([^\S\n]*)::/gm, '$1\\u003a:').replaceAll('##[', '##\\u005b');
}

function* joinShort(pieces: Iterable<string>): Iterable<string> {
  let joined = '';
  for (const piece of pieces) {
    joined += piece;
    if (joined.length < PIECE_LENGTH) continue;
    yield joined;
    joined = '';
  }
  if (joined !== '') yield joined;
}

/** A failure to write is left to the stream's error listener. */
function print(text: string): Promise<void> {
  return new Promise((done) => process.stdout.write(text, () => done()));
}

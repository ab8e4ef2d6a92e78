import { InputError } from '../model/problem.js';
import { printable } from '../report/printable.js';
import type { Report } from '../report/report.js';
import { PLAIN, terminalOf, type Terminal } from '../report/terminal.js';
import { writeFileAtomically } from '../system/write-file.js';
import {
  fileOf,
  placeOf,
  STANDARD_OUTPUT,
  type ReporterChoice,
  type ReporterName,
} from './reporter-option.js';

const PIECE_LENGTH = 2 ** 16;

type Renderer = (report: Report, terminal: Terminal) => Iterable<string>;

const RENDERERS: Record<ReporterName, () => Promise<Renderer>> = {
  pretty: async () => (report, terminal) => [report.pretty(terminal).replace(/(?<!\n|^)$/, '\n')],
  json: async () => (await import('../report/json.js')).renderJson,
  junit: async () => (await import('../report/junit.js')).renderJunit,
  github: async () => (await import('../report/github.js')).renderGithub,
  html: async () => (await import('../report/html/page.js')).renderHtml,
};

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

export async function annotateBadInput(
  error: unknown,
  choices: readonly ReporterChoice[],
): Promise<void> {
  const isWanted = choices.some((one) => one.name === 'github' && placeOf(one) === STANDARD_OUTPUT);
  if (!isWanted || !(error instanceof InputError)) return;
  await print((await import('../report/github.js')).annotateProblems(error.problems));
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

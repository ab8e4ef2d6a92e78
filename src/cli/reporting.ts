import { appendFileSync } from 'node:fs';
import { InputError, type Problem } from '../model/problem.js';
import type { Report } from '../report/report.js';
import { PLAIN, terminalOf, type Terminal } from '../report/terminal.js';
import { writeError, writeFileAtomically } from '../system/write-file.js';
import { EXIT } from './exit.js';
import { printNote } from './progress.js';
import {
  fileOf,
  isPrinted,
  STANDARD_OUTPUT,
  type ReporterChoice,
  type ReporterName,
} from './reporter-option.js';

const PIECE_LENGTH = 2 ** 16;
const PRETTY: ReporterChoice = { name: 'pretty' };

type Renderer = (report: Report, terminal: Terminal) => Promise<Iterable<string>>;

const RENDERERS: Record<ReporterName, Renderer> = {
  pretty: async (report, terminal) => [report.pretty(terminal).replace(/(?<!\n|^)$/, '\n')],
  json: async (report) => (await import('../report/json.js')).renderJson(report),
  junit: async (report) => (await import('../report/junit.js')).renderJunit(report),
  sarif: async (report) => (await import('../report/sarif.js')).renderSarif(report),
  github: async (report) => (await import('../report/github.js')).renderGithub(report),
  async html(report) {
    const { renderHtml } = await import('../report/html/page.js');
    if (!report.map) return renderHtml(report);
    const { loadMap } = await import('../report/html/map/load-map.js');
    return renderHtml(report, await loadMap(report.map.app, report.map.unreached));
  },
};

let hasReported = false;

/**
 * Writes each chosen form, and sets the exit status unless it is set already. `pretty` is added
 * unless a document has standard output.
 */
export async function writeReport(
  report: Report,
  choices: readonly ReporterChoice[] = [],
): Promise<void> {
  process.exitCode ??= report.ok ? EXIT.ok : EXIT.found;
  const implied = choices.filter(isPrinted).every(({ name }) => name === 'github') ? [PRETTY] : [];
  await write(report, [...implied, ...choices]);
}

/** The files that were asked for get the error, so that CI reads no missing or stale report. */
export async function reportBadInput(
  command: string,
  problems: readonly Problem[],
  choices: readonly ReporterChoice[],
): Promise<void> {
  if (hasReported) return;
  const wanted = choices.filter(
    ({ name, destination = STANDARD_OUTPUT }) =>
      name === 'github' || (name !== 'pretty' && destination !== STANDARD_OUTPUT),
  );
  const { badInputReport } = await import('../report/bad-input-report.js');
  await write(badInputReport(command, problems), wanted);
}

async function write(untimed: Report, choices: readonly ReporterChoice[]): Promise<void> {
  hasReported = true;
  const report = { ...untimed, seconds: process.uptime() };
  const printed = choices.filter(isPrinted);
  // Files first: a reader that closes the pipe early must not cost the user a report.
  const refusals: InputError[] = [];
  const pages: string[] = [];
  for (const choice of choices.filter((one) => !isPrinted(one))) {
    const file = fileOf(choice, report.command);
    try {
      const pieces = joinShort(await RENDERERS[choice.name](report, PLAIN));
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
    for (const piece of joinShort(await RENDERERS[name](report, terminalOf(process.stdout)))) {
      await print(inWorkflow && name === 'pretty' ? withoutWorkflowCommands(piece) : piece);
    }
  }
  for (const page of pages) printNote(`HTML report: ${page}`);
  if (choices.some(({ name }) => name === 'github')) await appendJobSummary(report);
  if (refusals.length > 0) throw new InputError(refusals.flatMap(({ problems }) => problems));
}

/** A summary that cannot be written does not change the verdict. */
async function appendJobSummary(report: Report): Promise<void> {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (!file) return;
  const summary = (await import('../report/job-summary.js')).jobSummary(report);
  try {
    appendFileSync(file, summary);
  } catch (error) {
    printNote(writeError(file, error).message);
  }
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
export function print(text: string | Uint8Array): Promise<void> {
  return new Promise((done) => process.stdout.write(text, () => done()));
}

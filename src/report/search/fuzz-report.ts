import { INVARIANT_IDS } from '../../model/expectation.js';
import { listOf, plural } from '../../model/words.js';
import type { Mode } from '../../search/context.js';
import type { FuzzEffort } from '../../search/fuzz/fuzz.js';
import type { FuzzResult } from '../../search/index.js';
import { joinBlocks, joinLines, renderNote, textsOf } from '../pretty/blocks.js';
import { hanging, wrap } from '../pretty/index.js';
import type { Report } from '../report.js';
import type { Terminal } from '../terminal.js';
import { describeButton, describeCoverage, describeScreen, renderList } from './coverage.js';
import {
  engineNote,
  findingCases,
  findingsJson,
  renderFindings,
  rulesOf,
  verdictOf,
} from './findings.js';

const MODES = { person: 'as a person', api: 'with every call' };

export function fuzzReport(result: FuzzResult, appFile: string): Report {
  const { findings, actions, seconds, seed, coverage, interrupted } = result;
  const headline = `${verdictOf(findings)} in ${plural(actions, 'action')}, seed ${seed}`;
  return {
    command: 'fuzz',
    ok: findings.length === 0 && !interrupted,
    headline,
    pretty: (terminal) =>
      `${joinBlocks(renderFindings(result, terminal), footer(result, terminal))}\n`,
    rules: rulesOf(findings),
    json: () => ({
      summary: { ...effortJson(result), findings: findings.length },
      ...findingsJson(result),
      coverage,
    }),
    cases: () =>
      findingCases(findings, { suite: appFile, name: 'fuzz', message: headline, seconds }),
  };
}

export function effortJson(effort: FuzzEffort): object {
  const { actions, seconds, runs, steps, states, seed, interrupted, realEvery } = effort;
  return { actions, seconds, runs, steps, states, seed, interrupted, realEvery };
}

function footer(result: FuzzResult, terminal: Terminal): string {
  const { findings, engine } = result;
  const notes = [engineNote(engine, findings), ...fastPathNotes(result), ...hintsOf(result)];
  return joinLines(
    renderEffort(verdictOf(findings), findings.length > 0, result, terminal),
    notes.map((note) => renderNote(note, terminal)),
  );
}

/** The verdict, and how much was tried and reached. */
export function renderEffort(
  verdict: string,
  fails: boolean,
  effort: FuzzEffort & { readonly mode: Mode },
  terminal: Terminal,
): string {
  const { red, yellow, green } = terminal.colour;
  const { actions, seconds, runs, states, seed, coverage, mode, interrupted } = effort;
  const paint = fails ? red : interrupted ? yellow : green;
  const head = paint.bold(`${verdict}${interrupted ? ' before the interruption' : ''}`);
  const tried = `in ${plural(actions, 'action')} ${MODES[mode]} (${plural(runs, 'run')}, ${seconds.toFixed(1)} s, seed ${seed})`;
  const reached = [...describeCoverage(coverage), plural(states, 'distinct state')];
  return joinLines(
    wrap(`${head} ${tried}`, terminal.width),
    hanging('Reached: ', reached.join(', '), terminal),
    renderList('Never reached', coverage.screens.missed.map(describeScreen), terminal),
    renderList('Never tapped', coverage.buttons.missed.map(describeButton), terminal),
  );
}

export function fastPathNotes({ realEvery, failedProbes }: FuzzEffort): string[] {
  return textsOf(
    Boolean(realEvery) &&
      `The simulator ran the release’s own routers, and 1 run in ${realEvery} was on the real engine.`,
    failedProbes.map(
      ({ id, runs, differingRuns }) =>
        `All runs on ${id} were on the real engine, since the simulator differed from it in ${differingRuns} of ${runs} probe runs.`,
    ),
  );
}

function hintsOf({ findings, hasOwnCode, mode }: FuzzResult): string[] {
  if (hasOwnCode) {
    const hint = 'To see where a router departs from the stock one, add --against stock.';
    return findings.length === 0 ? [hint] : [];
  }
  const builtIn = INVARIANT_IDS.filter((id) => findings.some(({ invariant }) => invariant === id));
  if (mode !== 'api' || builtIn.length === 0) return [];
  return [
    `The app has only stock routers, so it is the library that breaks ${listOf(builtIn)}. ` +
      `If your code makes no such call, add --ignore ${builtIn.join(',')}.`,
  ];
}

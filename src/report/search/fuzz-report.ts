import { INVARIANT_IDS } from '../../model/expectation.js';
import { listOf, plural } from '../../model/words.js';
import type { FuzzResult } from '../../search/index.js';
import { hanging } from '../pretty/index.js';
import type { Report } from '../report.js';
import type { Terminal } from '../terminal.js';
import { describeButton, describeCoverage, describeScreen, renderList } from './coverage.js';
import { engineNote, findingCases, findingsJson, renderFindings, verdictOf } from './findings.js';

const MODES = { person: 'as a person', api: 'with every call' };

export function fuzzReport(result: FuzzResult, appFile: string): Report {
  const { findings, actions, seconds, runs, states, seed, steps, coverage, interrupted } = result;
  const headline = `${verdictOf(findings)} in ${plural(actions, 'action')}, seed ${seed}`;
  const effort = { actions, seconds, runs, steps, states, seed };
  return {
    command: 'fuzz',
    ok: findings.length === 0 && !interrupted,
    headline,
    pretty: (terminal) =>
      `${[...renderFindings(result, terminal), footer(result, terminal)].join('\n\n')}\n`,
    json: () => ({
      summary: { ...effort, findings: findings.length, interrupted },
      ...findingsJson(result),
      coverage,
    }),
    cases: () =>
      findingCases(findings, { suite: appFile, name: 'fuzz', message: headline, seconds }),
  };
}

function footer(result: FuzzResult, terminal: Terminal): string {
  const { colour } = terminal;
  const { findings, actions, seconds, runs, states, seed, coverage, mode } = result;
  const paint =
    findings.length > 0 ? colour.red : result.interrupted ? colour.yellow : colour.green;
  const verdict = `${verdictOf(findings)}${result.interrupted ? ' before the interruption' : ''}`;
  const effort = `in ${plural(actions, 'action')} ${MODES[mode]} (${plural(runs, 'run')}, ${seconds.toFixed(1)} s, seed ${seed})`;
  const reached = [...describeCoverage(coverage), plural(states, 'distinct state')];
  return [
    hanging(`${paint.bold(verdict)} `, effort, terminal),
    hanging('', engineNote(result.engine, findings), terminal, colour.dim),
    hanging('Reached: ', reached.join(', '), terminal),
    ...renderList('Never reached', coverage.screens.missed.map(describeScreen), terminal),
    ...renderList('Never tapped', coverage.buttons.missed.map(describeButton), terminal),
    ...hintsOf(result).map((hint) => hanging('', hint, terminal, colour.dim)),
  ].join('\n');
}

function hintsOf({ findings, hasOwnCode, mode }: FuzzResult): string[] {
  if (hasOwnCode) {
    const hint = 'To see where a router departs from the stock one, use navsim conform --router.';
    return findings.length === 0 ? [hint] : [];
  }
  const builtIn = INVARIANT_IDS.filter((id) => findings.some(({ invariant }) => invariant === id));
  if (mode !== 'api' || builtIn.length === 0) return [];
  return [
    `The app has only stock routers, so it is the library that breaks ${listOf(builtIn)}. ` +
      `If your code makes no such call, add --ignore ${builtIn.join(',')}.`,
  ];
}

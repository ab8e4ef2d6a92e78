import type { Action } from '../../model/action.js';
import type { EngineInfo } from '../../model/session.js';
import type { Failure, Trace } from '../../model/trace.js';
import { plural, shellWord } from '../../model/words.js';
import { writeAction } from '../../scenario/print/action.js';
import { writeStep } from '../../scenario/print/scenario.js';
import type { SearchResult } from '../../search/findings/confirm.js';
import type { ReplayedScenario } from '../../search/findings/to-scenario.js';
import type { Finding } from '../../search/index.js';
import { joinBlocks, joinLines, renderTitle } from '../pretty/blocks.js';
import { describeEngines, hanging, indent, narrowed, renderTrace } from '../pretty/index.js';
import { printPosition } from '../pretty/position.js';
import { renderWarnings } from '../pretty/warnings.js';
import { printable } from '../printable.js';
import type { ReportCase, ReportRule } from '../report.js';
import { PLAIN, type Terminal } from '../terminal.js';
import { listSteps } from './observations.js';

const CAVEATS = {
  confirmed: undefined,
  disputed:
    'The real engine does not do this, so it is a fault in navsim’s simulator, not in the app. ' +
    'Please report it, and use --real meanwhile.',
  unrepeatable:
    'It happened once, and not when the same steps were replayed. The router or reducer may ' +
    'depend on random numbers, or on a variable that outlives the app.',
};

const ONLY_IF_PERSISTED =
  'The steps include a restart, so this matters only if the app saves and restores its navigation state.';

/** `brief` leaves out the state where a button went nowhere, since the call and the hint say it all. */
export function renderFindings(
  { findings, libraryFaults, warnings }: SearchResult,
  terminal: Terminal,
  { brief = false, verbose = false } = {},
) {
  return joinBlocks(
    findings.map((finding) => renderFinding(finding, terminal, brief)),
    libraryFaults.map((fault) => renderLibraryFault(fault, terminal)),
    renderWarnings(warnings, terminal, verbose),
  );
}

function renderFinding(finding: Finding, terminal: Terminal, brief = false): string {
  const { colour } = terminal;
  const { invariant, message, meaning, source, at, file, status, trace } = finding;
  const inner = narrowed(terminal);
  const note = (text: string | false | undefined, paint = colour.dim) =>
    text && indent(hanging('', text, inner, paint));
  const last = trace.frames.at(-1);
  const isInTrace = last?.violations.some((one) => one.invariant === invariant);
  // The message is then the start of the error, which the last step's line has in full.
  const isError = last?.outcome === 'threw' && ['no-throw', 'no-hang'].includes(invariant);
  // The trace's own heading would repeat the title.
  const whole = renderTrace(withoutAdvice(trace), terminal).replace(/^.*?\n\n/s, '');
  const isBrief = brief && invariant === 'unhandled-button';
  const steps = isBrief
    ? joinLines(whole.replace(/\n\n.*/s, ''), note(suggestionOf(trace), colour.reset))
    : whole;
  const needsRestart = trace.frames.some(({ action }) => action?.verb === 'restart');
  const head = joinLines(
    renderTitle(`${invariant}: ${isError ? meaning : message}`, terminal),
    note(!isInTrace && !isError && meaning),
    note(source ?? (at && !isInTrace && printPosition(at))),
    note(needsRestart && ONLY_IF_PERSISTED),
    note(CAVEATS[status], colour.yellow),
  );
  const flag = status === 'disputed' ? ' --simulate' : '';
  const replay =
    file && `${colour.dim('Replay it:')} navsim run ${shellWord(printable(file))}${flag}`;
  return joinBlocks(head, steps, replay && indent(replay));
}

/** Advice to expect an outcome is for the author of a scenario. Other hints stay. */
function withoutAdvice(trace: Trace): Trace {
  const plain = (failure: Failure): Failure =>
    failure.matcher === 'outcome' && failure.suggestion?.includes('`expect:')
      ? { ...failure, suggestion: undefined }
      : failure;
  const frames = trace.frames.map((frame) => ({ ...frame, failures: frame.failures.map(plain) }));
  return { ...trace, frames };
}

function suggestionOf(trace: Trace): string | undefined {
  const { failures = [] } = withoutAdvice(trace).frames.at(-1) ?? {};
  return failures.find(({ matcher }) => matcher === 'outcome')?.suggestion;
}

function renderLibraryFault(fault: Finding, terminal: Terminal): string {
  const { invariant, message, meaning = '', scenario } = fault;
  const { yellow, dim } = terminal.colour;
  const steps = listSteps(
    scenario.steps.flatMap(({ action }) => action ?? []),
    scenario.start,
  );
  return [
    hanging('', 'A known fault of the library, which fails nothing', terminal, yellow.bold),
    hanging('  ', `${invariant}: ${message}`, terminal),
    ...[meaning, `steps:  ${steps}`].map((line) => hanging('    ', line, terminal, dim)),
  ].join('\n');
}

export function findingsJson(result: SearchResult): object {
  const { engine, mode, findings, libraryFaults, warnings } = result;
  const jsonOf = (finding: Finding) => ({
    invariant: finding.invariant,
    message: finding.message,
    meaning: finding.meaning,
    explanation: finding.trace.frames.at(-1)?.explanation,
    suggestion: suggestionOf(finding.trace),
    start: finding.scenario.start,
    steps: stepsJson(finding),
    file: finding.file ?? null,
    status: finding.status,
    source: finding.source,
    at: finding.at,
  });
  return {
    engine,
    mode,
    findings: findings.map(jsonOf),
    libraryFaults: libraryFaults.map(jsonOf),
    warnings,
  };
}

/** Steps as a scenario file writes them. */
export function stepsJson({ scenario }: Pick<ReplayedScenario, 'scenario'>): unknown[] {
  return scenario.steps
    .map((step) => writeStep(step))
    .map((step) => (step instanceof Map ? Object.fromEntries(step) : step));
}

export function actionsJson(actions: readonly Action[]): unknown[] {
  return actions.map((action) => writeAction(action));
}

/** One failed case for each finding, or else one that passes. */
export function findingCases(
  findings: readonly Finding[],
  passing: Pick<ReportCase, 'suite' | 'name' | 'message' | 'seconds'>,
): ReportCase[] {
  if (findings.length === 0) return [{ ...passing, status: 'passed' }];
  return findings.map((finding) => ({
    suite: passing.suite,
    name: finding.invariant,
    rule: finding.invariant,
    status: 'failed',
    message: finding.message,
    details: renderFinding(finding, PLAIN),
    at: finding.at ?? { file: passing.suite, line: 1, column: 1 },
    source: finding.source,
    traces: [finding.trace],
  }));
}

export function rulesOf(findings: readonly Finding[]): ReportRule[] {
  const meanings = new Map(findings.map(({ invariant, meaning }) => [invariant, meaning]));
  return [...meanings].map(([id, description = 'One of the app’s own rules.']) => ({
    id,
    description,
  }));
}

export function verdictOf(findings: readonly Finding[]): string {
  return findings.length === 0 ? 'Nothing found' : plural(findings.length, 'finding');
}

/** Which engine was searched, and whether the real one has seen the findings. */
export function engineNote(engine: EngineInfo, findings: readonly Finding[]): string {
  const isConfirmed = findings.length > 0 && findings.every(({ status }) => status === 'confirmed');
  const suffix = engine.kind === 'simulator' && isConfirmed ? ', confirmed on the real one' : '';
  return `on ${describeEngines([engine]).join('')}${suffix}`;
}

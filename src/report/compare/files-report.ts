import type { FileDiff, Pair, RecordingPair, StatePair } from '../../compare/files/diff-files.js';
import type { RecordedStep } from '../../compare/files/read-recordings.js';
import { printShape } from '../../model/shape.js';
import type { Trace } from '../../model/trace.js';
import type { StateTree } from '../../model/tree.js';
import { plural } from '../../model/words.js';
import { joinBlocks, joinLines, renderTitle, renderVerdict } from '../pretty/blocks.js';
import { hanging, indent, narrowed, renderTree } from '../pretty/index.js';
import { fileName } from '../pretty/position.js';
import { printable } from '../printable.js';
import type { Report, ReportCase } from '../report.js';
import { PLAIN, type Terminal } from '../terminal.js';
import { describeChange, renderChanges } from './changes.js';
import { renderRows, sideBySide, titled } from './columns.js';

/** A pair of either kind, ready for the reporters. */
interface Entry {
  readonly name: string;
  readonly differences: readonly object[];
  readonly message?: string;
  readonly steps: Pair<readonly RecordedStep[] | undefined>;
  readonly divergesAt?: number;
  render(terminal: Terminal): string;
}

const SIDES = ['before', 'after'] as const;

export function filesReport(diff: FileDiff): Report {
  const { files } = diff;
  const entries =
    diff.kind === 'states'
      ? diff.pairs.map((pair) => stateEntry(pair, files))
      : diff.pairs.map((pair) => recordingEntry(pair, files));
  const differences = entries.flatMap((entry) => entry.differences);
  const ok = differences.length === 0;
  const count = ok ? 'No differences' : plural(differences.length, 'difference');
  const scope = diff.kind === 'recordings' ? ` in ${plural(entries.length, 'scenario')}` : '';
  const headline = `${count}${scope} from ${fileName(files.before)} to ${fileName(files.after)}`;
  return {
    command: 'diff',
    ok,
    headline,
    pretty: (terminal) =>
      joinBlocks(
        entries.map((entry) => entry.message && entry.render(terminal)),
        renderVerdict(headline, ok, terminal),
      ),
    json: () => ({
      summary: { differences: differences.length, review: 0 },
      ...files,
      differences,
      review: [],
    }),
    cases: () => entries.map((entry) => caseOf(entry, files)),
  };
}

function renderTrees(states: Pair<StateTree | undefined>, files: Pair<string>, terminal: Terminal) {
  const [left = '', right = ''] = SIDES.map((side) =>
    titled(fileName(files[side]), renderTree(states[side], {}, narrowed(terminal)), terminal),
  );
  return sideBySide(left, right, terminal);
}

function stateEntry(pair: StatePair, files: Pair<string>): Entry {
  const { key, changes } = pair;
  const [first] = changes;
  const more = changes.length > 1 ? `, and ${changes.length - 1} more` : '';
  const stepsOf = (state: StateTree | undefined) =>
    [{ step: 'state', outcome: 'handled', state, events: [] }] as const;
  return {
    name: key ?? 'navigation state',
    differences: changes.map((change) => ({ ...change, key })),
    message: first && `${first.change} ${describeChange(first)}${more}`,
    steps: { before: stepsOf(pair.before), after: stepsOf(pair.after) },
    divergesAt: first && 0,
    render: (terminal) =>
      joinBlocks(
        key && terminal.colour.bold(printable(key)),
        renderTrees(pair, files, terminal),
        renderChanges(changes, terminal),
      ),
  };
}

function recordingEntry(pair: RecordingPair, files: Pair<string>): Entry {
  const { name, difference } = pair;
  const steps = { before: pair.before?.steps, after: pair.after?.steps };
  if (!difference) return { name, differences: [], steps, render: () => '' };
  const { kind, step, changes } = difference;
  const at = { before: steps.before?.[step], after: steps.after?.[step] };
  const where = step === 0 ? 'at the start' : `at step ${step}`;
  const message = {
    scenario: `Only ${fileName(files[pair.before ? 'before' : 'after'])} has this scenario.`,
    steps: `The two ran different steps ${where}.`,
    state: `The state differs ${where}${step > 0 ? `, ${at.before?.step}` : ''}.`,
    outcome: `The outcome differs ${where}.`,
    events: `The events differ ${where}.`,
  }[kind];
  const [before, after] = SIDES.map((side) => {
    const { state, ...rest } = at[side] ?? {};
    return at[side] ? { engine: pair[side]?.engine, ...rest, shape: printShape(state) } : null;
  });
  const renderBody = (terminal: Terminal): string[] => {
    if (kind === 'scenario') return [];
    if (kind === 'state') {
      const states = { before: at.before?.state, after: at.after?.state };
      return [renderTrees(states, files, terminal), renderChanges(changes, terminal)];
    }
    const textOf = (one: RecordedStep | undefined) =>
      kind === 'events' ? one?.events.join(', ') : one?.[kind === 'steps' ? 'step' : kind];
    const rows = SIDES.map((side) => [side, textOf(at[side]) || 'none'] as const);
    return [renderRows(rows, terminal)];
  };
  return {
    name,
    differences: [{ scenario: name, kind, step, before, after, changes }],
    message,
    steps,
    divergesAt: step,
    render(terminal) {
      const inner = narrowed(terminal);
      const body = joinBlocks(hanging('', message, inner), renderBody(inner));
      return joinLines(renderTitle(name, terminal), indent(body));
    },
  };
}

function caseOf(entry: Entry, files: Pair<string>): ReportCase {
  const { name, message, steps, divergesAt } = entry;
  return {
    suite: files.after,
    name,
    status: message ? 'failed' : 'passed',
    message,
    details: message && entry.render(PLAIN),
    at: { file: files.after, line: 1, column: 1 },
    traces: SIDES.flatMap((side) => (steps[side] ? traceOf(name, side, files, steps[side]) : [])),
    divergesAt,
  };
}

/** The HTML report shows traces side by side, so each file stands where an engine would. */
function traceOf(
  scenario: string,
  side: keyof Pair<unknown>,
  files: Pair<string>,
  steps: readonly RecordedStep[],
): Trace {
  return {
    scenario,
    engine: { id: side, major: 0, release: fileName(files[side]), kind: 'real' },
    status: 'passed',
    frames: steps.map(({ step, outcome, state }) => ({
      step,
      outcome,
      explanation: '',
      asked: [],
      events: [],
      flags: {},
      shape: printShape(state),
      state: state ?? null,
      violations: [],
      failures: [],
    })),
  };
}

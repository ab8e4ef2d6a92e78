import { groupBy } from '../../model/group-by.js';
import type { Trace } from '../../model/trace.js';
import { printable } from '../printable.js';
import type { Terminal } from '../terminal.js';
import { joinBlocks, joinLines, textsOf } from './blocks.js';
import { engineList } from './engines.js';
import { renderFailures } from './failures.js';
import { groupsAt, sameFailures, sameState, type EngineGroup } from './engine-groups.js';
import { fileName } from './position.js';
import { divergesHere, renderSteps } from './steps.js';
import { hanging, indent, narrowed, widthOf } from './text.js';
import { renderTree } from './tree.js';

export interface TraceStyle {
  /** Shows every step of a long scenario, and the shape after each change. */
  readonly verbose?: boolean;
}

/** One scenario on one engine: its steps, its failures and its last state. */
export function renderTrace(trace: Trace, terminal: Terminal): string {
  return renderTraces([trace], terminal);
}

/** One scenario on several engines, printed once, with the steps at which they differ. */
export function renderTraces(
  traces: readonly Trace[],
  terminal: Terminal,
  { verbose = false }: TraceStyle = {},
): string {
  const ran = traces.filter(({ frames }) => frames.length > 0);
  const heading = renderHeading(traces, terminal, true);
  if (ran.length === 0) return heading;
  const inner = narrowed(terminal);
  const failed = ran.filter(({ status }) => status === 'failed');
  const endings =
    failed.length > 0 ? failureBlocks(failed, ran.length, inner) : lastStates(ran, inner);
  return joinBlocks(heading, indent(joinBlocks(renderSteps(ran, verbose, inner), endings)));
}

/** The scenario's verdict, name and engines, and under them the reason for each skip. */
export function renderHeading(
  traces: readonly Trace[],
  terminal: Terminal,
  isTitle: boolean,
): string {
  const { colour } = terminal;
  const [failed = [], passed = [], skipped = []] = ['failed', 'passed', 'skipped'].map((status) =>
    traces.filter((trace) => trace.status === status),
  );
  const on = (some: readonly Trace[]) => `on ${engineList(some.map(({ engine }) => engine))}`;
  const verdicts =
    failed.length > 0 && passed.length > 0
      ? [`failed ${on(failed)}`, `passed ${on(passed)}`]
      : [failed, passed].filter((some) => some.length > 0).map(on);
  const name = printable(traces[0]?.scenario ?? '');
  const file = isTitle && traces[0]?.at && fileName(traces[0].at.file);
  const note = textsOf(file !== name && file, verdicts).join(' · ');
  const mark =
    failed.length > 0
      ? colour.red('✗')
      : passed.length > 0
        ? colour.green('✓')
        : colour.yellow('-');
  const title = hanging(`${mark} `, name, terminal, isTitle ? colour.bold : String);
  const fits = widthOf(`✓ ${name}  ${note}`) <= terminal.width;
  const skips = [...groupBy(skipped, ({ reason }) => reason)].map(([reason, some]) =>
    hanging('  ', `skipped ${on(some)}: ${reason}`, terminal, colour.yellow),
  );
  return fits
    ? joinLines(`${title}  ${colour.dim(note)}`.trimEnd(), skips)
    : joinLines(title, note && hanging('  ', note, terminal, colour.dim), skips);
}

function failureBlocks(failed: readonly Trace[], engines: number, terminal: Terminal): string[] {
  const indexes = failed.flatMap(({ frames }) =>
    frames.flatMap(({ failures }, index) => (failures.length > 0 ? index : [])),
  );
  return [...new Set(indexes)]
    .sort((a, b) => a - b)
    .flatMap((index) => groupsAt(failed, index, sameFailures, sameState))
    .filter(({ frame }) => frame.failures.length > 0)
    .map((group) => {
      const block = `${renderFailures(group.frame, causeOf(group), terminal)}\n\n${treeOf(group, terminal)}`;
      return group.engines.length === engines ? block : labelled(group, block, terminal);
    });
}

/** A step that only expects fails because of the action before it. */
function causeOf({ frame, traces: [trace] }: EngineGroup): string {
  const earlier = trace?.frames.slice(0, trace.frames.indexOf(frame) + 1) ?? [];
  const cause = earlier.findLast(({ action }) => action) ?? earlier[0] ?? frame;
  // An error can run to many lines, and the step's own line has it.
  return cause.outcome === 'threw' ? '' : cause.explanation;
}

function lastStates(passed: readonly Trace[], terminal: Terminal): string[] {
  // A last step of `expect` alone changes nothing, so the one before it is shown.
  const index = Math.max(0, passed[0]?.frames.findLastIndex(({ action }) => action) ?? 0);
  const groups = groupsAt(passed, index, sameState);
  // The step's own lines have just shown each ending, if the shapes tell them apart.
  const shapes = new Set(groups.map(({ frame }) => frame.shape));
  if (shapes.size > 1 && divergesHere(passed, index)) return [];
  return groups.map((group) => {
    const tree = treeOf(group, terminal);
    return groups.length === 1 ? tree : labelled(group, tree, terminal);
  });
}

function treeOf({ frame, previous }: EngineGroup, terminal: Terminal): string {
  return renderTree(frame.state, { previous: previous?.state }, terminal);
}

function labelled({ engines }: EngineGroup, block: string, { colour }: Terminal): string {
  return `${colour.magenta(`On ${engineList(engines)}:`)}\n${block}`;
}

import type { Outcome } from '../../model/action.js';
import { describeEffect, type Frame, type Trace, type TracedEffect } from '../../model/trace.js';
import { plural } from '../../model/words.js';
import { printable } from '../printable.js';
import type { Terminal } from '../terminal.js';
import { textsOf } from './blocks.js';
import { engineList } from './engines.js';
import {
  distinguish,
  groupsAt,
  sameFailures,
  sameResult,
  sameState,
  type EngineGroup,
} from './engine-groups.js';
import { stepLabel } from './step-label.js';
import { hanging, padEnd, truncate, widthOf } from './text.js';

/** A longer scenario shows its ends, and the steps that lead to each failure. */
const MOST_STEPS = 60;
const MOST_EFFECTS = 10;
const STEPS_AT_EACH_END = 8;
const WIDEST_STEP_COLUMN = 42;
const WIDEST_ENGINE_COLUMN = 20;
/** With less room than this beside the steps, explanations go beneath them. */
const NARROWEST_EXPLANATION = 30;
const WIDEST_SHAPE = 400;
/** The explanation of these outcomes says as much as their name. */
export const SELF_EVIDENT: readonly Outcome[] = ['handled', 'exited', 'threw'];

interface Layout {
  readonly terminal: Terminal;
  readonly verbose: boolean;
  readonly digits: number;
  /** Zero if explanations go beneath their steps. */
  readonly stepColumn: number;
}

/** A line for each step. Where engines differ, a line for each group of them follows. */
export function renderSteps(
  traces: readonly Trace[],
  verbose: boolean,
  terminal: Terminal,
): string {
  const { frames } = traces.reduce((a, b) => (b.frames.length > a.frames.length ? b : a));
  const shown = shownSteps(traces, frames.length, verbose);
  const digits = String(frames.length - 1).length;
  const room = terminal.width - digits - 5;
  const limit = Math.min(WIDEST_STEP_COLUMN, room * 0.4);
  const fitting = shown.reduce((widest, index) => {
    const width = frames[index] ? widthOf(stepLabel(frames[index])) : 0;
    return width <= limit ? Math.max(widest, width) : widest;
  }, 'start'.length);
  const stepColumn = room - fitting < NARROWEST_EXPLANATION ? 0 : fitting;
  const layout = { terminal, verbose, digits, stepColumn };
  return shown
    .flatMap((index, at) => {
      const skipped = index - (shown[at - 1] ?? -1) - 1;
      const note = `${plural(skipped, 'step')} (--verbose shows all)`;
      const gap = skipped > 0 ? [terminal.colour.dim(hanging('… ', note, terminal))] : [];
      return [...gap, ...stepLines(traces, index, layout)];
    })
    .join('\n');
}

function shownSteps(traces: readonly Trace[], count: number, verbose: boolean): number[] {
  const all = Array.from({ length: count }, (_, index) => index);
  if (verbose || count <= MOST_STEPS) return all;
  const ends = [STEPS_AT_EACH_END, ...traces.map(({ frames }) => frames.length)];
  const divergence = all.find(
    (index) => groupsAt(traces, index, sameResult, sameFailures).length > 1,
  );
  return all.filter(
    (index) =>
      index === divergence || ends.some((end) => index < end && index >= end - STEPS_AT_EACH_END),
  );
}

function stepLines(traces: readonly Trace[], index: number, layout: Layout): string[] {
  const { colour } = layout.terminal;
  const groups = groupsAt(traces, index, sameResult, sameFailures);
  const [first] = groups;
  if (!first) return [];
  const failed = groups.some(({ frame }) => frame.failures.length > 0);
  const mark = failed ? colour.red('✗') : index === 0 ? ' ' : colour.green('✓');
  const number = String(index || '').padStart(layout.digits);
  const lead = `${mark} ${colour.dim(number)} `;
  const step = stepLabel(first.frame);
  const paint = failed ? colour.red : String;
  const listed = layout.verbose
    ? groupsAt(traces, index, sameResult, sameFailures, sameText)
    : groups;
  if (layout.verbose ? listed.length > 1 : divergesHere(traces, index)) {
    return [hanging(lead, step, layout.terminal, paint), ...groupLines(listed, index, layout)];
  }
  const rejoined =
    groups.length === 1 &&
    first.traces.length > 1 &&
    groupsAt(first.traces, index - 1, sameState).length > 1;
  const explanation =
    commonExplanation(traces, index) + (rejoined ? '; the engines agree again' : '');
  const lines = [beside(lead, step, paint, explanation, first.frame, layout)];
  lines.push(...effectLines(first.frame, ' '.repeat(layout.digits + 3), layout));
  if (layout.verbose && first.frame.shape !== first.previous?.shape) {
    const margin = layout.digits + 5 + layout.stepColumn;
    lines.push(shapeLine(' '.repeat(margin), first.frame.shape, layout.terminal));
  }
  return lines;
}

/** Engines that diverged earlier, and now do the same thing, need not be listed again. */
export function divergesHere(traces: readonly Trace[], index: number): boolean {
  const groups = groupsAt(traces, index, sameResult, sameFailures);
  if (groups.length === 1) return false;
  const running = traces.filter(({ frames }) => index < frames.length);
  const byText = groupsAt(running, index, sameFailures, sameText);
  return byText.length > 1 || groupsAt(running, index - 1, sameState).length < groups.length;
}

function sameText(a: Frame, b: Frame): boolean {
  const textOf = (frame: Frame) =>
    [explanationOf(frame), ...(frame.effects ?? []).map(describeEffect)].join('\n');
  return textOf(a) === textOf(b);
}

function explanationOf({ outcome, explanation, violations, failures }: Frame): string {
  const allowed = failures.length === 0 ? violations.map(({ invariant }) => invariant) : [];
  const notes = textsOf(
    !SELF_EVIDENT.includes(outcome) && outcome,
    allowed.length > 0 && `violates ${[...new Set(allowed)].join(', ')}, as expected`,
  );
  return notes.length > 0 ? `${explanation} (${notes.join('; ')})` : explanation;
}

/** Engines can explain one result differently. This gives the commonest, and says whose it is. */
function commonExplanation(traces: readonly Trace[], index: number): string {
  const byText = groupsAt(traces, index, sameText);
  const main = byText.reduce((a, b) => (b.engines.length >= a.engines.length ? b : a));
  const text = explanationOf(main.frame);
  const isWhole = main.engines.length === traces.length;
  return isWhole ? text : `${text} (on ${engineList(main.engines)})`;
}

function beside(
  lead: string,
  step: string,
  paint: (text: string) => string,
  explanation: string,
  frame: Frame,
  { terminal, stepColumn, digits }: Layout,
): string {
  const head = hanging(lead, step, terminal, paint);
  const paintExplanation = explanationPaint(frame, terminal);
  if (terminal.width === Infinity || widthOf(step) <= stepColumn) {
    const padded = `${lead}${padEnd(paint(step), stepColumn)}  `;
    return hanging(padded, explanation, terminal, paintExplanation);
  }
  const margin = ' '.repeat(digits + 5 + stepColumn);
  return `${head}\n${hanging(margin, explanation, terminal, paintExplanation)}`;
}

function explanationPaint(
  { outcome }: Pick<Frame, 'outcome'>,
  { colour }: Terminal,
): (line: string) => string {
  return outcome === 'handled' ? colour.dim : colour.yellow;
}

function groupLines(groups: readonly EngineGroup[], index: number, layout: Layout): string[] {
  const { terminal, digits } = layout;
  const { colour } = terminal;
  const labels = groups.map(({ engines }) => `on ${engineList(engines)}`);
  const column = Math.max(...labels.map(widthOf));
  const frames = groups.map(({ frame }) => frame);
  const margin = ' '.repeat(digits + 5);
  const isNarrow =
    column > WIDEST_ENGINE_COLUMN ||
    terminal.width - margin.length - column - 2 < NARROWEST_EXPLANATION;
  const under = margin + ' '.repeat(isNarrow ? 2 : column + 2);
  return groups.flatMap(({ frame, traces }, at) => {
    const paint = frame.failures.length > 0 ? colour.red : colour.magenta;
    const label = labels[at] ?? '';
    const lead = isNarrow ? under : `${margin}${padEnd(paint(label), column)}  `;
    const explanation = commonExplanation(traces, index);
    return [
      ...(isNarrow ? [hanging(margin, label, terminal, paint)] : []),
      hanging(lead, explanation, terminal, explanationPaint(frame, terminal)),
      ...effectLines(frame, under, layout),
      shapeLine(under, distinguish(frame, frames), terminal),
    ];
  });
}

function effectLines(
  { effects = [], explanation }: Frame,
  margin: string,
  { terminal, verbose }: Layout,
): string[] {
  const shown = verbose ? effects : effects.slice(0, MOST_EFFECTS);
  const withoutRepeat = (effect: TracedEffect) =>
    effect.outcome === 'threw' && explanation.includes(effect.explanation)
      ? { ...effect, explanation: 'the error came from here' }
      : effect;
  const rest = effects.length - shown.length;
  return textsOf(
    shown
      .map(withoutRepeat)
      .map((one) =>
        hanging(`${margin}↳ `, describeEffect(one), terminal, explanationPaint(one, terminal)),
      ),
    rest > 0 &&
      terminal.colour.dim(`${margin}↳ ${plural(rest, 'more call')} (--verbose shows all)`),
  );
}

function shapeLine(lead: string, shape: string, terminal: Terminal): string {
  return hanging(`${lead}→ `, truncate(printable(shape), WIDEST_SHAPE, 'start'), terminal);
}

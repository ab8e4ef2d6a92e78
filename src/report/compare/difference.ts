import type { Difference, Guard } from '../../compare/app/difference.js';
import { stepText, titleOf } from '../../compare/app/reproduction.js';
import type { Divergence } from '../../compare/divergence/find-divergence.js';
import type { Both } from '../../compare/lockstep.js';
import type { EngineInfo } from '../../model/session.js';
import { plural, shellWord } from '../../model/words.js';
import { joinLines, renderTitle } from '../pretty/blocks.js';
import { indent, narrowed, truncate } from '../pretty/index.js';
import { printPosition } from '../pretty/position.js';
import { printable } from '../printable.js';
import type { Terminal } from '../terminal.js';
import { briefShapes } from './brief-shape.js';
import { describeChange } from './changes.js';
import { renderRows, type Row } from './columns.js';
import { shortIds } from './short-ids.js';

export interface SavedDifference extends Difference {
  /** The scenario that shows it. Absent if it could not be saved. */
  readonly file?: string;
}

const MOST_STEPS_SHOWN = 12;
const MOST_GUARDS = 2;
const WIDEST_GUARD = 160;

/** The location comes first and whole, so that it can be clicked. */
export function printSource({ source, at }: Pick<Difference, 'source' | 'at'>): string | undefined {
  return source === undefined ? at && printPosition(at) : printable(source);
}

export function renderDifference(
  difference: SavedDifference,
  engines: Both<EngineInfo>,
  terminal: Terminal,
  fails = true,
): string {
  const { colour } = terminal;
  const { divergence, file } = difference;
  const location = printSource(difference);
  const rows: Row[] = [
    ['steps', stepsText(difference)],
    ...difference.guards
      .slice(0, MOST_GUARDS)
      .map((one): Row => ['only if', guardText(one, difference), colour.yellow]),
    ...resultRows(divergence, engines, terminal),
    ['fix', divergence.fix?.advice, colour.cyan],
    ['replay', file && `navsim run ${shellWord(file)}`, colour.dim],
  ];
  return joinLines(
    renderTitle(titleOf(difference), terminal, fails),
    location && `  ${location}`,
    indent(renderRows(rows, narrowed(terminal))),
  );
}

/** What each engine does, in a line. */
export function resultRows(
  divergence: Divergence,
  engines: Both<EngineInfo>,
  { colour }: Terminal,
): Row[] {
  const { from, to, changes, comparison } = divergence;
  const shapes = briefShapes(comparison);
  const [onFrom, onTo] = [from, to].map(({ outcome, explanation }, side) => {
    if (outcome === 'threw') return explanation;
    const showsOutcome = outcome !== 'handled' && from.outcome !== to.outcome;
    return `${shapes[side]}${showsOutcome ? ` (${outcome})` : ''}`;
  });
  const unseen = changes.map((one) => `${one.change} ${describeChange(one)}`);
  const ids = shortIds(engines);
  return [
    [`on ${ids.from}`, onFrom, colour.green],
    [`on ${ids.to}`, onFrom === onTo ? `the same, but for ${unseen.join('; ')}` : onTo, colour.red],
  ];
}

function guardText({ guard, source }: Guard, difference: Difference): string {
  const text = truncate(guard, WIDEST_GUARD);
  return source === undefined || source === difference.source ? text : `${text} (for ${source})`;
}

function stepsText({ url, actions, detour }: Difference): string {
  const words = [...(url === undefined ? [] : [`start from ${url}`]), ...actions.map(stepText)];
  const hidden = words.length - MOST_STEPS_SHOWN;
  if (hidden > 1) words.splice(MOST_STEPS_SHOWN / 2, hidden, `… ${hidden} more …`);
  const note = detour.isInterrupted
    ? 'an interruption'
    : detour.isElsewhere
      ? "it works in another of the screen's navigators"
      : `a detour of ${plural(detour.steps, 'step')}`;
  return words.join(' → ') + (detour.steps > 0 ? ` (${note})` : '');
}

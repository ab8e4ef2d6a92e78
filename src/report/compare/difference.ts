import type { Difference, Guard } from '../../compare/app/difference.js';
import { stepText, titleOf } from '../../compare/app/reproduction.js';
import type { Divergence } from '../../compare/divergence/find-divergence.js';
import type { Both } from '../../compare/lockstep.js';
import type { EngineInfo } from '../../model/session.js';
import { plural, shellWord } from '../../model/words.js';
import { hanging, indent, narrowed, truncate } from '../pretty/index.js';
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
export function locationText({
  source,
  at,
}: Pick<Difference, 'source' | 'at'>): string | undefined {
  return source === undefined ? at && printPosition(at) : printable(source);
}

export function renderDifference(
  difference: SavedDifference,
  engines: Both<EngineInfo>,
  terminal: Terminal,
  mark = terminal.colour.red('✗'),
): string {
  const { colour } = terminal;
  const { divergence, file } = difference;
  const [from, to] = describeResults(divergence);
  const location = locationText(difference);
  const ids = shortIds(engines);
  const rows: Row[] = [
    ['steps', stepsText(difference)],
    ...difference.guards
      .slice(0, MOST_GUARDS)
      .map((one): Row => ['only if', guardText(one, difference), colour.yellow]),
    [`on ${ids.from}`, from, colour.green],
    [`on ${ids.to}`, to, colour.red],
    ['fix', divergence.fix?.advice, colour.cyan],
    ['replay', file && `navsim run ${shellWord(file)}`, colour.dim],
  ];
  return [
    hanging(`${mark} `, printable(titleOf(difference)), terminal, colour.bold),
    ...(location ? [`  ${location}`] : []),
    indent(renderRows(rows, narrowed(terminal))),
  ].join('\n');
}

/** What each engine does, in a line. */
export function describeResults(divergence: Divergence): string[] {
  const { from, to, changes, comparison } = divergence;
  const shapes = briefShapes(comparison);
  const results = [from, to].map(({ outcome, explanation }, side) => {
    if (outcome === 'threw') return explanation;
    const showsOutcome = outcome !== 'handled' && from.outcome !== to.outcome;
    return `${shapes[side]}${showsOutcome ? ` (${outcome})` : ''}`;
  });
  if (results[0] !== results[1]) return results;
  const unseen = changes.map((one) => `${one.change} ${describeChange(one)}`);
  return [results[0] ?? '', `the same, but for ${unseen.join('; ')}`];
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

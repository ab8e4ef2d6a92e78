import type { Difference } from '../../compare/app/difference.js';
import { titleOf } from '../../compare/app/reproduction.js';
import type { Both } from '../../compare/lockstep.js';
import type { EngineInfo } from '../../model/session.js';
import { plural } from '../../model/words.js';
import { hanging } from '../pretty/index.js';
import { printable } from '../printable.js';
import type { Terminal } from '../terminal.js';
import { locationText, renderDifference, type SavedDifference } from './difference.js';

/** Beyond this many differences in all, one that needs a detour takes two lines. */
const MOST_IN_FULL = 10;
const MOST_BRIEF = 30;

export function section(
  title: string,
  items: readonly unknown[],
  { colour }: Terminal,
  noun = 'difference',
): string[] {
  return items.length > 0 ? [colour.bold.underline(`${title}: ${plural(items.length, noun)}`)] : [];
}

/** `differences` are ranked, so the direct ones come first. */
export function renderDifferences(
  differences: readonly SavedDifference[],
  engines: Both<EngineInfo>,
  terminal: Terminal,
  verbose: boolean,
): string[] {
  const inFull = (difference: SavedDifference) => renderDifference(difference, engines, terminal);
  const direct = differences.filter(({ detour }) => detour.steps === 0);
  const detours = differences.slice(direct.length);
  const isBrief = !verbose && differences.length > MOST_IN_FULL && detours.length > 0;
  return [
    ...section('On the direct way', direct, terminal),
    ...direct.map(inFull),
    ...section('Only after a detour', detours, terminal),
    ...(isBrief ? renderBriefList(detours, terminal) : detours.map(inFull)),
  ];
}

function renderBriefList(detours: readonly Difference[], terminal: Terminal): string[] {
  const shown = detours.slice(0, MOST_BRIEF);
  const rest = detours.slice(MOST_BRIEF);
  const interrupted = rest.filter(({ detour }) => detour.isInterrupted).length;
  const share = interrupted > 0 ? ` (${interrupted} only after an interruption)` : '';
  const more = rest.length > 0 ? `… and ${rest.length} more${share}. ` : '';
  const hint = `${more}--verbose shows the way to each, both results and the fix.`;
  return [
    shown.map((one) => renderBriefly(one, terminal)).join('\n'),
    hanging('', hint, terminal, terminal.colour.dim),
  ];
}

function renderBriefly(difference: Difference, terminal: Terminal): string {
  const { steps, isInterrupted } = difference.detour;
  const note = isInterrupted ? 'after an interruption' : `+${plural(steps, 'step')}`;
  const title = printable(`${titleOf(difference)} (${note})`);
  const location = locationText(difference);
  const line = hanging(`${terminal.colour.red('✗')} `, title, terminal);
  return location ? `${line}\n  ${terminal.colour.dim(location)}` : line;
}

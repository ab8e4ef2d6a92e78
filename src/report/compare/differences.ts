import { kindOf, type Difference, type DifferenceKind } from '../../compare/app/difference.js';
import type { Both } from '../../compare/lockstep.js';
import { groupBy } from '../../model/group-by.js';
import type { EngineInfo } from '../../model/session.js';
import { plural } from '../../model/words.js';
import { hanging } from '../pretty/index.js';
import type { Terminal } from '../terminal.js';
import { renderDifference, type SavedDifference } from './difference.js';

const TITLES: Readonly<Record<DifferenceKind, string>> = {
  certain: 'Certain',
  guarded: 'Behind a guard',
  detour: 'Only after a detour',
};

const MEANINGS: Readonly<Partial<Record<DifferenceKind, string>>> = {
  guarded: 'guarded: only if a condition holds that navsim cannot decide.',
  detour: 'detour: only after more steps than it takes to reach the call.',
};

export function sectionTitle(title: string, count: string, { colour }: Terminal): string {
  return colour.bold.underline(`${title}: ${count}`);
}

/** A row for each cause, with how many differences of each kind it has. */
export function renderCauseTable(differences: readonly Difference[], terminal: Terminal): string {
  const kinds = Object.keys(TITLES);
  const rows = [...byCause(differences)].map(([message, all]) => {
    const counts = kinds.map((kind) => {
      const { length } = all.filter((one) => kindOf(one) === kind);
      return String(length || '-').padStart(kind.length);
    });
    return hanging(`  ${counts.join('  ')}  `, message, terminal);
  });
  const { dim } = terminal.colour;
  const legend = [...new Set(differences.map(kindOf))]
    .flatMap((kind) => MEANINGS[kind] ?? [])
    .map((meaning) => hanging('  ', meaning, terminal, dim));
  return [dim(`  ${kinds.join('  ')}  cause`), ...rows, ...legend].join('\n');
}

/** A section for each kind, and in it a heading for each cause. `differences` are ranked. */
export function renderDifferences(
  differences: readonly SavedDifference[],
  engines: Both<EngineInfo>,
  terminal: Terminal,
): string[] {
  return [...groupBy(differences, kindOf)].flatMap(([kind, ofKind]) => [
    sectionTitle(TITLES[kind], plural(ofKind.length, 'difference'), terminal),
    ...[...byCause(ofKind)].flatMap(([message, all]) => [
      hanging('', message, terminal, terminal.colour.magenta.bold),
      ...all.map((one) => renderDifference(one, engines, terminal)),
    ]),
  ]);
}

function byCause<One extends Difference>(differences: readonly One[]) {
  return groupBy(differences, ({ divergence }) => divergence.cause.message);
}

import type { Both } from '../../compare/lockstep.js';
import type { Parting, Result } from '../../compare/parting/parting.js';
import { bareCall } from '../../model/app.js';
import type { EngineInfo } from '../../model/session.js';
import { printAction } from '../../scenario/index.js';
import { describeEngines, hanging } from '../pretty/index.js';
import { printable } from '../printable.js';
import type { Terminal } from '../terminal.js';
import { describeChange } from './changes.js';

export type Row = readonly [label: string, text: string | undefined, paint?: (t: string) => string];

/** Labels in a column, each beside its text. A row without text is left out. */
export function renderRows(rows: readonly Row[], terminal: Terminal): string {
  const shown = rows.filter(([, text]) => text);
  const column = Math.max(...shown.map(([label]) => label.length));
  return shown
    .map(([label, text = '', paint]) =>
      hanging(`${terminal.colour.dim(label.padEnd(column))}  `, printable(text), terminal, paint),
    )
    .join('\n');
}

export function toldOf({ outcome, explanation }: Result): string {
  return ['handled', 'threw', 'exited'].includes(outcome)
    ? explanation
    : `${explanation} (${outcome})`;
}

/** One line on what differs, for an annotation. */
export function messageOf(parting: Parting, engines: Both<EngineInfo>): string {
  const { cause, cure, changes, from, to } = parting;
  const [first] = changes;
  const seen =
    first && from.outcome === to.outcome
      ? `On ${engines.to.id}: ${first.change} ${describeChange(first)}.`
      : `It is ${from.outcome} on ${engines.from.id}, and ${to.outcome} on ${engines.to.id}.`;
  return [cause?.message ?? seen, cure?.advice].filter(Boolean).join(' ');
}

export function partingJson({ blamed, from, to, changes, cause, cure }: Parting): object {
  const call = blamed && printAction(bareCall(blamed.call));
  return { call, from, to, changes, cause: cause ?? null, cure: cure ?? null };
}

export function enginesLine({ from, to }: Both<EngineInfo>): string {
  return `on ${describeEngines([from, to]).join('')}`;
}

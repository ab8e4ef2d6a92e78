import type { Both } from '../../compare/lockstep.js';
import type { Parting, Result } from '../../compare/parting/parting.js';
import { bareCall } from '../../model/app.js';
import type { EngineInfo } from '../../model/session.js';
import { printAction } from '../../scenario/index.js';
import { describeEngines } from '../pretty/index.js';
import { SELF_EVIDENT } from '../pretty/steps.js';
import { describeChange } from './changes.js';

export function toldOf({ outcome, explanation }: Result): string {
  return SELF_EVIDENT.includes(outcome) ? explanation : `${explanation} (${outcome})`;
}

/** One line on what differs, for an annotation. */
export function describeParting(parting: Parting, engines: Both<EngineInfo>): string {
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

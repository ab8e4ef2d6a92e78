import type { Both } from '../../compare/lockstep.js';
import type { Divergence, Result } from '../../compare/divergence/find-divergence.js';
import { UNLISTED } from '../../compare/divergence/known-causes.js';
import { bareCall } from '../../model/app.js';
import type { EngineInfo } from '../../model/session.js';
import { printAction } from '../../scenario/index.js';
import { describeEngines } from '../pretty/index.js';
import { SELF_EVIDENT } from '../pretty/steps.js';
import { describeChange } from './changes.js';

export function describeResult({ outcome, explanation }: Result): string {
  return SELF_EVIDENT.includes(outcome) ? explanation : `${explanation} (${outcome})`;
}

/** One line on what differs, for an annotation. */
export function describeDivergence(divergence: Divergence, engines: Both<EngineInfo>): string {
  const { cause, fix, changes, from, to } = divergence;
  const [first] = changes;
  const seen =
    first && from.outcome === to.outcome
      ? `On ${engines.to.id}: ${first.change} ${describeChange(first)}.`
      : `It is ${from.outcome} on ${engines.from.id}, and ${to.outcome} on ${engines.to.id}.`;
  return [cause.id === UNLISTED.id ? seen : cause.message, fix?.advice].filter(Boolean).join(' ');
}

export function divergenceJson({ blamed, from, to, changes, cause, fix }: Divergence): object {
  const call = blamed && printAction(bareCall(blamed.call));
  return { call, from, to, changes, cause, cure: fix ?? null };
}

export function enginesLine({ from, to }: Both<EngineInfo>): string {
  return `on ${describeEngines([from, to]).join('')}`;
}

import type { CounterExample } from '../../conform/contract/clauses.js';
import type { ContractResult } from '../../conform/contract/index.js';
import type { Observation } from '../../conform/observe.js';
import type { BehaviourResult, RouterResult } from '../../conform/router.js';
import type { Trace } from '../../model/trace.js';
import { printValue } from '../pretty/index.js';

/** A clause of the contract or a behaviour, put into words. */
export interface RouterCheck {
  readonly area: string;
  readonly name: string;
  readonly statement: string;
  readonly status: ContractResult['status'];
  readonly message?: string;
  /** Labelled lines that show how it broke. */
  readonly evidence: readonly (readonly [label: string, text: string])[];
  readonly counterExample?: CounterExample;
  /** The steps up to the one that broke it. */
  readonly steps?: readonly string[];
  readonly traces?: readonly Trace[];
}

export function checksOf({ contract, behaviours }: RouterResult): RouterCheck[] {
  return [...contract.map(clauseCheck), ...behaviours.map(behaviourCheck)];
}

function clauseCheck({ reason, ...clause }: ContractResult): RouterCheck {
  const { counterExample: example } = clause;
  const values = Object.entries(example?.values ?? {});
  return {
    area: 'contract',
    ...clause,
    message: reason ?? (example && `${example.method}: ${example.problem}`),
    evidence: values.map(([name, value]) => [name, printValue(value)]),
  };
}

function behaviourCheck({ behaviour, kept, stock, custom }: BehaviourResult): RouterCheck {
  const { area, name, statement } = behaviour;
  const traces = [...labelled(stock, 'stock router'), ...labelled(custom, 'your router')];
  const check = { area, name, statement, traces };
  if (kept) {
    const message =
      stock.note && `Not so on this version: as with the stock router, ${stock.note}.`;
    return { ...check, status: 'kept', message, evidence: [] };
  }
  const frames = custom.trace?.frames ?? [];
  const last = frames.at(-1);
  const expected = last?.failures.map(({ matcher, expected }) => `${matcher}: ${expected}`);
  const standard = stock.note ?? (last?.outcome === 'threw' ? undefined : expected?.join('; '));
  const place = frames.length > 1 ? `Step ${frames.length - 1} (${last?.step})` : 'At the start';
  return {
    ...check,
    status: 'broken',
    message: `${place}: ${custom.note ?? 'the statement holds, which on this version is not standard'}`,
    steps: frames.slice(1).map(({ step }) => step),
    evidence: [
      ...frames.map(({ step, shape }, at) => [`${at} ${step}`, shape] as const),
      ...(standard ? [['stock router', standard] as const] : []),
    ],
  };
}

function labelled({ trace }: Observation, label: string): Trace[] {
  if (!trace) return [];
  return [{ ...trace, engine: { ...trace.engine, id: `${trace.engine.id}, ${label}` } }];
}

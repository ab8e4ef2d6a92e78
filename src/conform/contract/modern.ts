import type { RawState, RouterFactory } from '../../engines/modern/types.js';
import type { NavigatorType } from '../../model/app.js';
import { isObject } from '../../model/json.js';
import type { Clause, Findings } from './clauses.js';
import { Examiner, sameData, type Exchange } from './examiner.js';
import {
  actionsFor,
  bareActionsOf,
  configsFor,
  optionsFor,
  PARTIAL_STATES,
  SCREEN_LISTS,
  SCREENS,
  UNKNOWN_ACTIONS,
} from './modern-inputs.js';
import { whyUnsound } from './soundness.js';
import { walkStates } from './walk.js';

const METHODS = [
  'getInitialState',
  'getRehydratedState',
  'getStateForRouteNamesChange',
  'getStateForRouteFocus',
  'getStateForAction',
  'shouldActionChangeFocus',
];

const options = optionsFor(SCREENS);

/** Tries the contract of 5 to 8 on a router, outside any navigator. */
export function examineModern(factory: RouterFactory, type: NavigatorType): Findings {
  const findings: Findings = new Map();
  for (const config of configsFor(type)) {
    const examiner = Examiner.of(() => factory({ ...config }), config, METHODS, findings);
    if (!examiner) break;
    const first = soundState(
      examiner,
      'sound-states',
      examiner.ask('getInitialState', { options }),
    );
    if (first) walkStates(first, (state) => examineState(examiner, type, state));
    for (const state of PARTIAL_STATES) rehydrate(examiner, state);
  }
  return findings;
}

function examineState(examiner: Examiner, type: NavigatorType, state: RawState): RawState[] {
  for (const action of UNKNOWN_ACTIONS) {
    const exchange = examiner.ask('getStateForAction', { state, action, options });
    const problem = 'It must return null, or no other navigator is offered the action.';
    if (exchange) examiner.judge('unknown-actions', exchange, exchange.answer !== null && problem);
  }
  checkRehydrated(examiner, state);
  checkFocus(examiner, state);
  for (const names of SCREEN_LISTS) {
    const changed = { state, options: { ...optionsFor(names), routeKeyChanges: [] } };
    const exchange = examiner.ask('getStateForRouteNamesChange', changed);
    soundState(examiner, 'screen-list-change', exchange, names);
  }
  return [...actionsFor(type, state), ...bareActionsOf(examiner.router)].flatMap((action) => {
    const exchange = examiner.ask('getStateForAction', { state, action, options });
    if (!exchange || exchange.answer === null) return [];
    const { answer } = exchange;
    // The library rehydrates a partial answer, such as that to a reset.
    const isPartial = isObject(answer) && Array.isArray(answer.routes) && answer.stale !== false;
    return (
      (isPartial ? rehydrate(examiner, answer) : soundState(examiner, 'sound-states', exchange)) ??
      []
    );
  });
}

function rehydrate(examiner: Examiner, partial: object): RawState | undefined {
  const exchange = examiner.ask('getRehydratedState', { state: partial, options });
  const state = soundState(examiner, 'rehydration-sound', exchange);
  if (state) checkRehydrated(examiner, state);
  return state;
}

function checkRehydrated(examiner: Examiner, state: RawState): void {
  const exchange = examiner.ask('getRehydratedState', { state, options });
  if (!exchange) return;
  const problem = 'It changed a state that has `stale: false`.';
  examiner.judge('rehydration-idempotent', exchange, !sameData(exchange.answer, state) && problem);
}

function checkFocus(examiner: Examiner, state: RawState): void {
  for (const { key, name } of state.routes.slice(0, state.index + 1)) {
    const exchange = examiner.ask('getStateForRouteFocus', { state, key });
    const after = soundState(examiner, 'focuses-route', exchange);
    if (!exchange || !after) continue;
    const missed = after.routes[after.index]?.key !== key;
    examiner.judge('focuses-route', exchange, missed && `The focus is not on that ${name}.`);
  }
}

function soundState(
  examiner: Examiner,
  clause: Clause,
  exchange: Exchange | undefined,
  names = SCREENS,
): RawState | undefined {
  if (!exchange) return undefined;
  const state = exchange.answer as RawState;
  const problem =
    whyUnsound(state, names, 'name') ?? whyNotWhole(state, names, examiner.router.type);
  return examiner.judge(clause, exchange, problem) && examiner.judgeJson(exchange)
    ? state
    : undefined;
}

function whyNotWhole(state: RawState, names: string[], type: unknown): string | undefined {
  if (state.stale !== false) return 'The state lacks `stale: false`.';
  if (typeof state.key !== 'string') return 'The state has no key.';
  if (state.type !== type)
    return `The state's type is ${state.type}, but the router's is ${String(type)}.`;
  return sameData(state.routeNames, names) ? undefined : '`routeNames` is not the list of screens.';
}

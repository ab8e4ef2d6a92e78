import type { RawState, RouterFactory } from '../../engines/modern/types.js';
import type { NavigatorType } from '../../model/app.js';
import { isObject } from '../../model/json.js';
import type { Clause, Findings } from './clauses.js';
import { RouterTester, sameData, type MethodCall } from './router-tester.js';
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
import { visitStates } from './visit-states.js';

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
export function testModern(factory: RouterFactory, type: NavigatorType): Findings {
  const findings: Findings = new Map();
  for (const config of configsFor(type)) {
    const tester = RouterTester.of(() => factory({ ...config }), config, METHODS, findings);
    if (!tester) break;
    const first = soundState(tester, 'sound-states', tester.ask('getInitialState', { options }));
    if (first) visitStates(first, (state) => examineState(tester, type, state));
    for (const state of PARTIAL_STATES) rehydrate(tester, state);
  }
  return findings;
}

function examineState(tester: RouterTester, type: NavigatorType, state: RawState): RawState[] {
  for (const action of UNKNOWN_ACTIONS) {
    const call = tester.ask('getStateForAction', { state, action, options });
    const problem = 'It must return null, or no other navigator is offered the action.';
    if (call) tester.judge('unknown-actions', call, call.answer !== null && problem);
  }
  checkRehydrated(tester, state);
  checkFocus(tester, state);
  for (const names of SCREEN_LISTS) {
    const changed = { state, options: { ...optionsFor(names), routeKeyChanges: [] } };
    const call = tester.ask('getStateForRouteNamesChange', changed);
    soundState(tester, 'screen-list-change', call, names);
  }
  return [...actionsFor(type, state), ...bareActionsOf(tester.router)].flatMap((action) => {
    const call = tester.ask('getStateForAction', { state, action, options });
    if (!call || call.answer === null) return [];
    const { answer } = call;
    // The library rehydrates a partial answer, such as that to a reset.
    const isPartial = isObject(answer) && Array.isArray(answer.routes) && answer.stale !== false;
    return (isPartial ? rehydrate(tester, answer) : soundState(tester, 'sound-states', call)) ?? [];
  });
}

function rehydrate(tester: RouterTester, partial: object): RawState | undefined {
  const call = tester.ask('getRehydratedState', { state: partial, options });
  const state = soundState(tester, 'rehydration-sound', call);
  if (state) checkRehydrated(tester, state);
  return state;
}

function checkRehydrated(tester: RouterTester, state: RawState): void {
  const call = tester.ask('getRehydratedState', { state, options });
  if (!call) return;
  const problem = 'It changed a state that has `stale: false`.';
  tester.judge('rehydration-idempotent', call, !sameData(call.answer, state) && problem);
}

function checkFocus(tester: RouterTester, state: RawState): void {
  for (const { key, name } of state.routes.slice(0, state.index + 1)) {
    const call = tester.ask('getStateForRouteFocus', { state, key });
    const after = soundState(tester, 'focuses-route', call);
    if (!call || !after) continue;
    const missed = after.routes[after.index]?.key !== key;
    tester.judge('focuses-route', call, missed && `The focus is not on that ${name}.`);
  }
}

function soundState(
  tester: RouterTester,
  clause: Clause,
  call: MethodCall | undefined,
  names = SCREENS,
): RawState | undefined {
  if (!call) return undefined;
  const state = call.answer as RawState;
  const problem = whyUnsound(state, names, 'name') ?? whyNotWhole(state, names, tester.router.type);
  return tester.judge(clause, call, problem) && tester.judgeJson(call) ? state : undefined;
}

function whyNotWhole(state: RawState, names: string[], type: unknown): string | undefined {
  if (state.stale !== false) return 'The state lacks `stale: false`.';
  if (typeof state.key !== 'string') return 'The state has no key.';
  if (state.type !== type)
    return `The state's type is ${state.type}, but the router's is ${String(type)}.`;
  return sameData(state.routeNames, names) ? undefined : '`routeNames` is not the list of screens.';
}

import type { NavigatorType } from '../../model/app.js';
import type { RawAction } from '../../model/action-result.js';
import type { Params } from '../../model/json.js';
import type { Findings } from './clauses.js';
import { RouterTester, sameData, type MethodCall } from './router-tester.js';
import { whyUnsound } from './soundness.js';
import { visitStates } from './visit-states.js';

interface State {
  readonly index: number;
  readonly routes: readonly { readonly key: string }[];
}

const SCREENS = ['Home', 'List', 'Details'];

const METHODS = [
  'getStateForAction',
  'getComponentForState',
  'getComponentForRouteName',
  'getActionForPathAndParams',
  'getPathAndParamsForState',
  'getScreenOptions',
];

/** Tries the contract of 1 to 4, which have neither rehydration nor changing lists of screens. */
export function testLegacy(
  factory: (routeConfigs: Params, config: Params) => unknown,
  type: NavigatorType,
): Findings {
  const findings: Findings = new Map();
  const routeConfigs = () => Object.fromEntries(SCREENS.map((name) => [name, { screen() {} }]));
  for (const config of [{}, { initialRouteName: 'List' }]) {
    const create = () => factory(routeConfigs(), { ...config });
    const tester = RouterTester.of(create, config, METHODS, findings);
    if (!tester) break;
    const start = tester.ask('getStateForAction', { action: { type: 'Navigation/INIT' } });
    for (const first of soundStates(tester, start)) {
      visitStates(first, (state) => examineState(tester, type, state));
    }
  }
  return findings;
}

function examineState(tester: RouterTester, type: NavigatorType, state: State): State[] {
  const unknown = tester.ask('getStateForAction', { action: { type: 'UNKNOWN_ACTION' }, state });
  if (unknown) {
    const problem = 'In 1 to 4 it must return the state that it was given. Null means handled.';
    tester.judge('unknown-actions', unknown, !sameData(unknown.answer, state) && problem);
  }
  return actionsFor(type, state).flatMap((action) => {
    const call = tester.ask('getStateForAction', { action, state });
    return call?.answer === null ? [] : soundStates(tester, call);
  });
}

function soundStates(tester: RouterTester, call: MethodCall | undefined): State[] {
  const sound =
    call &&
    tester.judge('sound-states', call, whyUnsound(call.answer, SCREENS, 'routeName')) &&
    tester.judgeJson(call);
  return sound ? [call.answer as State] : [];
}

function actionsFor(type: NavigatorType, { routes, index }: State): RawAction[] {
  const key = routes[index]?.key;
  const toEach = (type: string) => SCREENS.map((routeName) => ({ type, routeName }));
  const own: Partial<Record<NavigatorType, RawAction[]>> = {
    stack: [
      ...toEach('Navigation/PUSH'),
      ...toEach('Navigation/REPLACE').map((action) => ({ ...action, key })),
      ...[1, 5].map((n) => ({ type: 'Navigation/POP', n })),
      { type: 'Navigation/POP_TO_TOP' },
      { type: 'Navigation/RESET', index: 0, actions: toEach('Navigation/NAVIGATE').slice(-1) },
    ],
    drawer: ['OPEN', 'CLOSE', 'TOGGLE'].map((verb) => ({ type: `Navigation/${verb}_DRAWER` })),
  };
  return [
    ...toEach('Navigation/NAVIGATE'),
    { type: 'Navigation/NAVIGATE', routeName: 'Details', params: { id: 1 } },
    { type: 'Navigation/NAVIGATE', routeName: 'Elsewhere' },
    { type: 'Navigation/BACK' },
    { type: 'Navigation/SET_PARAMS', key, params: { id: 1 } },
    ...(own[type] ?? []),
  ];
}

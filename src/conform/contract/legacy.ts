import type { NavigatorType } from '../../model/app.js';
import type { RawAction } from '../../model/action-result.js';
import type { Params } from '../../model/json.js';
import type { Findings } from './clauses.js';
import { Examiner, sameData, type Exchange } from './examiner.js';
import { whyUnsound } from './soundness.js';
import { walkStates } from './walk.js';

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
export function examineLegacy(
  factory: (routeConfigs: Params, config: Params) => unknown,
  type: NavigatorType,
): Findings {
  const findings: Findings = new Map();
  const routeConfigs = () => Object.fromEntries(SCREENS.map((name) => [name, { screen() {} }]));
  for (const config of [{}, { initialRouteName: 'List' }]) {
    const create = () => factory(routeConfigs(), { ...config });
    const examiner = Examiner.of(create, config, METHODS, findings);
    if (!examiner) break;
    const start = examiner.ask('getStateForAction', { action: { type: 'Navigation/INIT' } });
    for (const first of soundStates(examiner, start)) {
      walkStates(first, (state) => examineState(examiner, type, state));
    }
  }
  return findings;
}

function examineState(examiner: Examiner, type: NavigatorType, state: State): State[] {
  const unknown = examiner.ask('getStateForAction', { action: { type: 'UNKNOWN_ACTION' }, state });
  if (unknown) {
    const problem = 'In 1 to 4 it must return the state that it was given. Null means handled.';
    examiner.judge('unknown-actions', unknown, !sameData(unknown.answer, state) && problem);
  }
  return actionsFor(type, state).flatMap((action) => {
    const exchange = examiner.ask('getStateForAction', { action, state });
    return exchange?.answer === null ? [] : soundStates(examiner, exchange);
  });
}

function soundStates(examiner: Examiner, exchange: Exchange | undefined): State[] {
  const sound =
    exchange &&
    examiner.judge('sound-states', exchange, whyUnsound(exchange.answer, SCREENS, 'routeName')) &&
    examiner.judgeJson(exchange);
  return sound ? [exchange.answer as State] : [];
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

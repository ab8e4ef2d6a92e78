import type { NavigatorType } from '../../model/app.js';
import type { RouterCall, RouterState } from '../../model/action-result.js';
import { listOf } from '../../model/words.js';
import { requestOf } from './request.js';

const ONLY_FOR: readonly (readonly [types: RegExp, handlers: NavigatorType[], kind: string])[] = [
  [/^(PUSH|POP|POP_TO|POP_TO_TOP|REPLACE)$/, ['stack'], 'a stack'],
  [/^(OPEN|CLOSE|TOGGLE)_DRAWER$/, ['drawer'], 'a drawer'],
  [/^JUMP_TO$/, ['tabs', 'drawer', 'switch'], 'tabs'],
];

/** What was true of a navigator that let an action pass. It follows the navigator's name. */
export function whyDeclined({ action, type: kind, routeNames, before }: RouterCall): string {
  const { type, name, key, resetNames } = requestOf(action);
  const needs = ONLY_FOR.find(([types]) => types.test(type));
  if (needs && !needs[1].includes(kind)) return `is not ${needs[2]}`;
  const unknown = [name ?? [], resetNames].flat().filter((one) => !routeNames.includes(one));
  if (unknown.length > 0) return `has no ${listOf([...new Set(unknown)], 'or')}`;
  const routes = Array.isArray(before.routes) ? (before.routes as RouterState['routes']) : [];
  const lacks = (wanted: unknown) =>
    typeof wanted === 'string' && !routes.some((route) => route?.key === wanted);
  switch (type) {
    case 'GO_BACK':
    case 'POP':
    case 'POP_TO_TOP':
      if (kind === 'stack' && before.index === 0) return 'is on its first screen';
      if (lacks(key) && type === 'GO_BACK') return `has no route with the key ${key}`;
      return kind === 'stack' ? `declined ${type}` : 'has nothing to go back to';
    case 'SET_PARAMS':
    case 'REPLACE_PARAMS':
    case 'PUSH_PARAMS':
    case 'REPLACE':
      if (lacks(action.source ?? key)) return 'does not hold the caller';
      break;
    case 'NAVIGATE':
      if (name === undefined && lacks(key)) return `has no route with the key ${key}`;
      if (name === routes[before.index ?? -1]?.name) return `is already on ${name}`;
  }
  return `declined ${type}`;
}

import type { Condition } from '../../model/condition.js';
import { ALWAYS } from '../evaluate/logic.js';
import type { Code } from '../evaluate/value.js';
import { isCall, isMember, lastName, unwrap } from '../project/syntax.js';
import type { Expected } from './decide.js';

export function decideByNavigationState(
  { node, scope }: Code,
  path: readonly string[],
  expected: Expected,
): Condition | undefined {
  const callee = isCall(node) ? unwrap(node.callee) : undefined;
  if (!callee || !isMember(callee) || path.length > 0 || expected !== undefined) return undefined;
  const isOnNavigation = scope.evaluate(callee.object).kind === 'navigation';
  return isOnNavigation && lastName(callee) === 'isReady' ? ALWAYS : undefined;
}

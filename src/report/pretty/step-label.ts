import { isTargetCall } from '../../model/action.js';
import type { Frame } from '../../model/trace.js';
import { printAction } from '../../scenario/index.js';
import { printable } from '../printable.js';
import { printValue } from './value.js';

/** A step in fewer words than its YAML, such as `navigate: Post { id: 7 } ×2`. */
export function stepLabel({ action, step }: Pick<Frame, 'action' | 'step'>): string {
  if (!action) return step;
  const { from, times = 1, ...bare } = action;
  const words = [printAction(bare)];
  if (isTargetCall(bare)) {
    const { verb, name, params, ...options } = bare;
    if (name !== undefined && params && Object.values(options).every((one) => one === undefined)) {
      words[0] = `${printAction({ verb, name })} ${printValue(params)}`;
    }
  }
  if (from !== undefined) words.push(`from ${from}`);
  if (times > 1) words.push(`×${times}`);
  return printable(words.join(' '));
}

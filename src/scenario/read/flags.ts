import { orError } from '../../model/attempt.js';
import {
  flagsIn,
  leavesOf,
  paramsIn,
  readsNavigation,
  type Condition,
  type Flags,
} from '../../model/condition.js';
import { copyJson, getOwn } from '../../model/json.js';
import { InputError } from '../../model/problem.js';
import { didYouMean } from '../../model/suggest.js';
import { parseCondition } from '../condition.js';
import type { Context } from './context.js';
import { namedIn, valueOffset } from './written.js';

/** Text that looks like a boolean. As text it always holds, even "no". */
const YES_OR_NO = /^(yes|no|on|off|true|false)$/i;

export function checkFlagName(name: string, offset: number, { source, flags }: Context): void {
  if (!flags || Object.hasOwn(flags, name)) return;
  const suggestion =
    didYouMean(name, Object.keys(flags)) ??
    'Declare it with its first value under the app\'s "flags".';
  source.report(offset, `The app has no flag "${name}".`, suggestion);
}

/** New values for declared flags, as in `set` and `start.flags`. */
export function readFlagValues(written: Flags, context: Context): Flags {
  for (const [name, value, offset] of namedIn(written)) {
    checkFlagName(name, offset, context);
    const isBoolean = typeof getOwn(context.flags ?? {}, name) === 'boolean';
    if (isBoolean && typeof value === 'string' && YES_OR_NO.test(value)) {
      const message = `The flag "${name}" is a boolean, but YAML reads "${value}" as text.`;
      context.source.report(valueOffset(written, name), message, 'Write true or false, unquoted.');
    }
  }
  return copyJson(written);
}

export function readCondition<Key extends string>(
  written: Partial<Record<Key, string>>,
  key: Key,
  context: Context,
): Condition | undefined {
  const text = written[key];
  if (text === undefined) return undefined;
  const { source, flags = {} } = context;
  const offset = valueOffset(written, key);
  const isConstant = YES_OR_NO.test(text) && !Object.hasOwn(flags, text);
  const plain = isConstant ? String(/^(y|on|t)/i.test(text)) : text;
  const condition = orError(InputError, () => parseCondition(plain, flags, context.isExpo));
  if (condition instanceof InputError) {
    for (const { message, suggestion } of condition.problems)
      source.report(offset, message, suggestion);
    return undefined;
  }
  for (const name of flagsIn(condition)) checkFlagName(name, offset, context);
  const [param] = context.inScreen ? [] : paramsIn(condition);
  if (param !== undefined) {
    const suggestion =
      "Use a flag. Only a screen's buttons, effects, listeners and preventRemove have params.";
    source.report(offset, `This condition cannot read "params.${param}".`, suggestion);
  }
  if (readsNavigation(condition) && !context.inButton) {
    const suggestion = "Use a flag. Only a screen's buttons can read the navigation state.";
    source.report(offset, 'This condition cannot read "navigation".', suggestion);
  }
  const onTheirOwn = leavesOf(condition).flatMap((leaf) => (leaf.kind === 'flag' ? leaf.name : []));
  for (const name of onTheirOwn) {
    const value = getOwn(flags, name);
    if (typeof value !== 'string' || !YES_OR_NO.test(value)) continue;
    source.report(
      offset,
      `The flag "${name}" is the text "${value}", not a boolean, and any text holds.`,
      `Declare it as true or false, unquoted, or compare it: ${name} == "${value}".`,
    );
  }
  return condition;
}

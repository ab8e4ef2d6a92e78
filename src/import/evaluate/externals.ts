import { getOwn } from '../../model/json.js';
import { arrayMember } from './arrays.js';
import { call } from './functions.js';
import { guessNavigation, isLibrary } from './library.js';
import { lodashFunction } from './lodash.js';
import { OBJECT_FUNCTIONS } from './objects.js';
import type { Program } from './program.js';
import { reactFunction } from './react.js';
import {
  argument,
  arrayOf,
  builtin,
  constant,
  fieldOf,
  mapOptions,
  textOf,
  UNDEFINED,
  UNKNOWN,
  type Builtin,
  type ExternalValue,
  type Lazy,
  type Value,
} from './value.js';

/** A name from a package, or from the globals where `from` is empty. */
export function externalOf(from: string, path: readonly string[], program: Program): Value {
  const explained = program.framework?.exported(from, path, program);
  if (explained) return explained;
  const { platform } = program.project;
  const name = path.slice(-2).join('.');
  if (name === 'Platform.OS') return constant(platform);
  if (name === 'Platform.select') {
    return builtin((args) => {
      const choices = [platform, 'native', 'default'].map((key) => fieldOf(argument(args, 0), key));
      return choices.find(Boolean)?.get() ?? UNDEFINED;
    });
  }
  const [group = '', member = ''] = path.slice(-2);
  if (isLibrary(from) && group.endsWith('Actions') && /^[a-z]/.test(member)) {
    return builtin((args, at) => ({ kind: 'action', name: member, args, ...at }));
  }
  const builtIn =
    from === ''
      ? globalFunction(group, member)
      : (reactFunction(from, path.at(-1)) ?? lodashFunction(from, path));
  if (builtIn) return builtin(builtIn);
  return guessNavigation({ kind: 'external', from, path, program }, path.at(-1) ?? '', true);
}

function globalFunction(group: string, member: string): Builtin | undefined {
  if (group === 'Object') return getOwn(OBJECT_FUNCTIONS, member);
  if (group !== 'Array' || member !== 'from') return undefined;
  return ([given, ...mapper], at) =>
    mapOptions(given?.get() ?? UNKNOWN, (value) => {
      if (value.kind !== 'array') return UNKNOWN;
      const list = { ...value, isMap: undefined };
      return mapper.length > 0 ? call(arrayMember(list, 'map'), mapper, at) : list;
    });
}

/** `new Set(items)` and `new Map(entries)`. */
export function construct({ from, path }: ExternalValue, args: readonly Lazy[]): Value {
  const name = from === '' ? path.join('.') : '';
  if (name !== 'Set' && name !== 'Map') return UNKNOWN;
  return mapOptions(args[0]?.get() ?? arrayOf([]), (list) => {
    if (list.kind !== 'array') return UNKNOWN;
    if (name === 'Map') return { ...list, isMap: true };
    const texts = list.items.map(({ when, value }) =>
      when.length === 0 ? textOf(value.get()) : undefined,
    );
    return {
      ...list,
      items: list.items.filter(
        (_, index) => texts[index] === undefined || texts.indexOf(texts[index]) === index,
      ),
    };
  });
}

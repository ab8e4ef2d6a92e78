import { distinctBy } from '../../model/lists.js';
import { arrayMember } from './arrays.js';
import { staticOf } from './classes.js';
import { externalOf } from './externals.js';
import { call } from './functions.js';
import { guessNavigation, navigationMember, navigatorMember } from './library.js';
import { stringMember } from './objects.js';
import { has } from './operators.js';
import {
  argument,
  builtin,
  candidatesOf,
  known,
  Lazy,
  mapOptions,
  navigationOf,
  possibleValues,
  UNDEFINED,
  UNKNOWN,
  type ArrayValue,
  type ObjectValue,
  type UnknownValue,
  type Value,
} from './value.js';

/** The wrapped value is kept through `styled(Component).attrs(...)` and `match(x).with(...)`. */
const CHAINED = /^(attrs|withConfig|then|catch|with|when|otherwise|exhaustive)$/;

const LIST_METHODS = /^(map|flatMap|filter|slice|sort|toSorted)$/;

export function memberOf(whole: Value, name: string): Value {
  return mapOptions(whole, (value) => {
    const assigned = 'statics' in value ? value.statics?.get(name) : undefined;
    return assigned ? assigned.get() : ownMember(value, name);
  });
}

function ownMember(value: Value, name: string): Value {
  switch (value.kind) {
    case 'constant':
      if (value.value == null) return UNDEFINED;
      return typeof value.value === 'string' ? stringMember(value.value, name) : UNKNOWN;
    case 'object':
      return objectMember(value, name);
    case 'array':
      return arrayMember(value, name);
    case 'module':
      if (name === 'then')
        return builtin(([next], at) => call(next?.get() ?? UNKNOWN, [known(value)], at));
      return value.module.exported(name)?.get() ?? UNKNOWN;
    case 'external':
      if (name === 'default') return value;
      return externalOf(value.from, [...value.path, name], value.program);
    case 'function':
    case 'method':
      return name === 'bind' ? builtin(([, ...bound]) => ({ ...value, bound })) : UNKNOWN;
    case 'class':
      return staticOf(value, name)?.get() ?? UNKNOWN;
    case 'navigation':
      return navigationMember(value, name);
    case 'navigator':
      return navigatorMember(value, name);
    case 'contextOrRef':
      if (name === 'Provider') return value;
      if (name === 'Consumer') return { kind: 'consumer', context: value };
      return name === 'current' && value.holdsContainer ? navigationOf('ref') : UNKNOWN;
    case 'unknown':
      if (LIST_METHODS.test(name)) {
        const list = candidateItems(value);
        if (list.items.length > 0 || /map$/i.test(name)) return arrayMember(list, name);
      }
      if (value.wraps && CHAINED.test(name)) return value;
      return guessNavigation(unknownMember(value, name), name, false);
    default:
      return UNKNOWN;
  }
}

function unknownMember({ origin, candidates }: UnknownValue, name: string): Value {
  if (!origin && !candidates) return UNKNOWN;
  return {
    kind: 'unknown',
    origin: origin && { root: origin.root, path: [...origin.path, name] },
    candidates: candidates && new Lazy(() => memberOf(candidates.get(), name)),
  };
}

/** The items of every list that the value may turn out to be. */
export function candidateItems(value: Value): ArrayValue {
  const lists = possibleValues(candidatesOf(value));
  const items = lists.flatMap((list) => (list.kind === 'array' ? list.items : []));
  const distinct = distinctBy(items, (item) => item.value);
  const open = items.length === 0 || lists.some((list) => list.kind !== 'array' || list.open);
  return { kind: 'array', items: distinct, open, approximate: true };
}

function objectMember(object: ObjectValue, name: string): Value {
  const { fields, rest } = object;
  const field = fields.get(name);
  if (field) return guessNavigation(field.get(), name, false);
  if (name === 'hasOwnProperty') return builtin((args) => has(object, argument(args, 0)));
  if (name === 'then' || name in Object.prototype) return UNKNOWN;
  const inherited = rest.map((source) => memberOf(source, name));
  return (
    inherited.findLast((member) => member.kind !== 'unknown') ??
    (rest.length > 0 ? UNKNOWN : UNDEFINED)
  );
}

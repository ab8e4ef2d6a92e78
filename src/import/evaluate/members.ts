import { staticOf } from './classes.js';
import { arrayMember, stringMember } from './collections.js';
import { call } from './functions.js';
import { externalOf } from './externals.js';
import { guessNavigation, navigationMember, navigatorMember } from './library.js';
import {
  known,
  mapOptions,
  builtin,
  navigationOf,
  UNDEFINED,
  UNKNOWN,
  type FunctionValue,
  type ObjectValue,
  type Origin,
  type Value,
} from './value.js';

/** The wrapped value is kept through `styled(Component).attrs(...)` and `match(x).with(...)`. */
const CHAINED = /^(attrs|withConfig|then|catch|with|when|otherwise|exhaustive)$/;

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
      return name === 'bind'
        ? builtin(([, ...bound]): FunctionValue => ({ ...value, bound }))
        : UNKNOWN;
    case 'method':
      return name === 'bind' ? builtin(() => value) : UNKNOWN;
    case 'class':
      return staticOf(value, name)?.get() ?? UNKNOWN;
    case 'navigation':
      return navigationMember(value, name);
    case 'navigator':
      return navigatorMember(value, name);
    case 'contextOrRef':
      if (name === 'Provider') return value;
      return name === 'current' && value.holdsContainer ? navigationOf('ref') : UNKNOWN;
    case 'unknown':
      if (name === 'map' || name === 'flatMap')
        return arrayMember({ kind: 'array', items: [], open: true }, name);
      if (value.wraps && CHAINED.test(name)) return value;
      return guessNavigation(unknownMember(value.origin, name), name, false);
    default:
      return UNKNOWN;
  }
}

function unknownMember(origin: Origin | undefined, name: string): Value {
  if (!origin) return UNKNOWN;
  return { kind: 'unknown', origin: { root: origin.root, path: [...origin.path, name] } };
}

function objectMember({ fields, rest }: ObjectValue, name: string): Value {
  const field = fields.get(name);
  if (field) return guessNavigation(field.get(), name, false);
  const inherited = rest.map((source) => memberOf(source, name));
  if (name === 'then') return UNKNOWN;
  return (
    inherited.findLast((member) => member.kind !== 'unknown') ??
    (rest.length > 0 ? UNKNOWN : UNDEFINED)
  );
}

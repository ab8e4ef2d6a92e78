import { lastName } from '../project/syntax.js';
import { flatten } from './arrays.js';
import { contextValue } from './context.js';
import { call } from './functions.js';
import { ObjectBuilder } from './literals.js';
import {
  argument,
  arrayOf,
  constant,
  derived,
  isNullish,
  isOpaque,
  known,
  UNKNOWN,
  type Builtin,
  type Code,
  type Lazy,
  type Value,
} from './value.js';

/** The functions of React that pass a value on. */
export function reactFunction(from: string, name: string | undefined): Builtin | undefined {
  if (from !== 'react' && !/^use(Callback|Memo)(One)?$/.test(name ?? '')) return undefined;
  switch (name) {
    case 'useCallback':
    case 'useCallbackOne':
    case 'useEffectEvent':
    case 'memo':
    case 'forwardRef':
      return (args) => argument(args, 0);
    case 'useMemo':
    case 'useMemoOne':
      return (args, at) => call(argument(args, 0), [], at);
    case 'toArray':
      return ([children]) => flatten(arrayOf(children ? [children] : []));
    case 'count':
      return (args) => {
        const children = argument(args, 0);
        const count = isNullish(children) ? 0 : countOf(children);
        return Number.isNaN(count) ? UNKNOWN : constant(count);
      };
    case 'createContext':
      return ([fallback]) => ({ kind: 'contextOrRef', fallback });
    case 'createRef':
    case 'useRef':
      return () => ({ kind: 'contextOrRef' });
    case 'useContext':
    case 'use':
      return (args, at) => contextValue(argument(args, 0), at);
    case 'createElement':
      return createElement;
    default:
      return undefined;
  }
}

/** NaN where it depends on run time. React counts a child that is null or false too. */
function countOf(children: Value): number {
  if (children.kind === 'choice') {
    const [only, other] = new Set(children.options.map(({ value }) => countOf(value)));
    return other === undefined ? (only ?? NaN) : NaN;
  }
  if (children.kind !== 'array') return isOpaque(children) ? NaN : 1;
  const counts = children.items.map(({ when, value }) => (when[0] ? NaN : countOf(value.get())));
  return counts.reduce((sum, count) => sum + count, children.open ? NaN : 0);
}

function createElement(args: readonly Lazy[], at: Code): Value {
  const [type = known(UNKNOWN), , ...children] = args;
  const props = derived(args.slice(1), () => {
    const builder = new ObjectBuilder().spread(argument(args, 1));
    const [only, second] = children;
    if (only)
      builder.fields.set('children', second ? derived(children, () => arrayOf(children)) : only);
    return builder.build();
  });
  const tag = (type.code && lastName(type.code.node)) ?? '';
  return { kind: 'element', tag, type, props, ...at };
}

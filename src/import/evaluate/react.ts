import { lastName } from '../project/syntax.js';
import { call } from './functions.js';
import { ObjectBuilder } from './literals.js';
import {
  argument,
  arrayOf,
  derived,
  known,
  navigationOf,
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
    case 'createContext':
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

function contextValue(context: Value, at: Code): Value {
  const start = at.scope.frame?.owner;
  if (context.kind === 'external' && context.path.at(-1) === 'NavigationContext')
    return navigationOf(start ?? 'nearest');
  for (let owner = start; owner && context.kind === 'contextOrRef'; owner = owner.parent) {
    const value = owner.contexts.get(context);
    if (value) return value.get();
  }
  // A provider whose value has nothing to do with navigation is not traced.
  const name = context.kind === 'contextOrRef' ? context.name : undefined;
  return (name && at.scope.module.program.providers.contextValue(name)?.get()) || UNKNOWN;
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

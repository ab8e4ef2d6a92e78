import { lastName } from '../project/syntax.js';
import { objectFunction } from './collections.js';
import { call } from './functions.js';
import { guessNavigation, isLibrary } from './library.js';
import { ObjectBuilder } from './literals.js';
import type { Program } from './program.js';
import {
  argument,
  arrayOf,
  constant,
  derived,
  fieldOf,
  known,
  builtin,
  navigationOf,
  UNDEFINED,
  UNKNOWN,
  type Code,
  type Lazy,
  type Builtin,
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
    from === '' && group === 'Object' ? objectFunction(member) : reactFunction(from, path.at(-1));
  if (builtIn) return builtin(builtIn);
  return guessNavigation({ kind: 'external', from, path, program }, path.at(-1) ?? '', true);
}

/** The functions of React that pass a value on. State is left unknown. */
function reactFunction(from: string, name: string | undefined): Builtin | undefined {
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
  return UNKNOWN;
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

import { objectFunction } from './collections.js';
import { guessNavigation, isLibrary } from './library.js';
import type { Program } from './program.js';
import { reactFunction } from './react.js';
import { argument, constant, fieldOf, native, UNDEFINED, type Value } from './value.js';

/** A name from a package, or from the globals where `from` is empty. */
export function externalOf(from: string, path: readonly string[], program: Program): Value {
  const { platform } = program.project;
  const name = path.slice(-2).join('.');
  if (name === 'Platform.OS') return constant(platform);
  if (name === 'Platform.select') {
    return native((args) => {
      const choices = [platform, 'native', 'default'].map((key) => fieldOf(argument(args, 0), key));
      return choices.find(Boolean)?.get() ?? UNDEFINED;
    });
  }
  const [group = '', member = ''] = path.slice(-2);
  if (isLibrary(from) && group.endsWith('Actions') && /^[a-z]/.test(member)) {
    return native((args, at) => ({ kind: 'action', name: member, args, ...at }));
  }
  const builtIn =
    from === '' && group === 'Object' ? objectFunction(member) : reactFunction(from, path.at(-1));
  if (builtIn) return native(builtIn);
  return guessNavigation({ kind: 'external', from, path, program }, path.at(-1) ?? '', true);
}

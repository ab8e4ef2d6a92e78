// Recognises arguments that the app's version of the library throws on or can never handle.
import { supports, type Capability } from '../../model/capabilities.js';
import { majorOf } from '../../model/engine-id.js';
import { isLegacy } from '../evaluate/scope.js';
import { fieldOf, type Code, type Lazy, type Value } from '../evaluate/value.js';
import { textIn } from './json-values.js';

interface Mistake {
  readonly reason: string;
  readonly fix: string;
}

/** False where the version is not known. */
function lacks(capability: Capability, { scope }: Code): boolean {
  const { version } = scope.module.program.project;
  return version !== undefined && !supports({ major: majorOf(version) }, capability);
}

/** With the compatibility layer, version 5 takes the arguments of 4 too. */
function takesLegacyArguments(at: Code): boolean {
  const usesCompat = ({ text }: { text: string }) => text.includes('@react-navigation/compat');
  return isLegacy(at) || at.scope.module.program.loaded().some(usesCompat);
}

export function mistakeInTarget(
  verb: string,
  first: Value,
  args: readonly Lazy[],
  at: Code,
): Mistake | undefined {
  if (args.length === 0 && verb === 'navigate' && at.scope.frame?.direct !== true)
    return { reason: 'navigate is given no screen.', fix: "Pass the screen's name." };
  if (first.kind !== 'object' || first.rest.length > 0) return undefined;
  if (verb === 'navigate' && fieldOf(first, 'name')) return undefined;
  if (takesLegacyArguments(at)) return undefined;
  const key = ['name', 'routeName', 'screen', 'key'].find((each) => fieldOf(first, each));
  const name = key && textIn(first, key);
  const fix = `Write ${verb}(${name ? `'${name}'` : 'name'}, params).`;
  if (verb !== 'navigate') return { reason: `${verb} takes a screen's name, not an object.`, fix };
  if (fieldOf(first, 'key') && !lacks('navigateByKey', at)) return undefined;
  return { reason: `navigate is given ${key ? `"${key}" in place of "name"` : 'no "name"'}.`, fix };
}

export function mistakeInReset(state: Value, at: Code): Mistake | undefined {
  if (state.kind !== 'object' || state.rest.length > 0) return undefined;
  const routes = fieldOf(state, 'routes')?.get();
  const isEmpty = !routes || (routes.kind === 'array' && !routes.open && routes.items.length === 0);
  if (!isEmpty || takesLegacyArguments(at)) return undefined;
  return { reason: 'reset is given no routes.', fix: 'Write reset({ routes: [{ name }] }).' };
}

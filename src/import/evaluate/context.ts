import { navigationOf, UNKNOWN, type Code, type Value } from './value.js';

/** What a React context gives to this code. */
export function contextValue(context: Value, at: Code): Value {
  const start = at.scope.frame?.owner;
  if (context.kind === 'external' && context.path.at(-1) === 'NavigationContext')
    return navigationOf(start ?? 'nearest');
  if (context.kind !== 'contextOrRef') return UNKNOWN;
  for (let owner = start; owner; owner = owner.parent) {
    const value = owner.contexts.get(context);
    if (value) return value.get();
  }
  // A provider whose value has nothing to do with navigation is not traced.
  const provided = at.scope.module.program.providers.contextValue(context.name ?? '');
  if (provided) return provided.get();
  // A provider may have been missed, so the default is only what it may be.
  const { fallback } = context;
  const isUnprovided = at.scope.module.program.providers.valuesFor(context.name ?? '').length === 0;
  return fallback && isUnprovided ? { kind: 'unknown', candidates: fallback } : UNKNOWN;
}

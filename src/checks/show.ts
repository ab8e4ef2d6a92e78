import { inspect } from 'node:util';

/** A value as one line of JSON, or as Node prints it where JSON cannot. */
export function show(value: unknown): string {
  try {
    const isLossy = typeof value === 'number' && !Number.isFinite(value);
    return (isLossy ? undefined : JSON.stringify(value)) ?? inspect(value);
  } catch {
    return inspect(value, { breakLength: Infinity, compact: true, depth: 4 });
  }
}

/** A route's name, which a faulty router may have made anything. */
export function showName(name: unknown): string {
  return typeof name === 'string' ? name : show(name);
}

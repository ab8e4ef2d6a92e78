import { cached, memoize } from '../../model/cached.js';
import { isRelevant } from '../evaluate/relevance.js';
import type { Lazy, Value } from '../evaluate/value.js';

const MAX_DEPTH = 5;
const MAX_ENTRIES = 40;
let count = 0;

export const idOf = memoize<object, number>(() => ++count);

/** The same for arguments that lead to the same navigation calls. */
export function signatureOf(lazy: Lazy, depth = 0): string {
  return describe(lazy.get(), lazy, depth);
}

function describe(value: Value, holder: Lazy, depth: number): string {
  const fits = (size: number) => depth < MAX_DEPTH && size <= MAX_ENTRIES;
  const parts = (values: readonly Value[]) =>
    values.map((part) => describe(part, holder, depth + 1)).join();
  if (value.kind === 'unknown' && value.template?.includes('/')) return value.template;
  switch (value.kind) {
    case 'constant':
      return String(JSON.stringify(value.value));
    case 'choice':
      return `(${parts(value.options.map((option) => option.value))})`;
    case 'object': {
      if (!fits(value.fields.size)) break;
      const fields = [...value.fields].map(([key, field]) => key + signatureOf(field, depth + 1));
      return `{${fields.join()};${parts(value.rest)}}`;
    }
    case 'array':
      if (!fits(value.items.length)) break;
      return `[${value.items.map((item) => signatureOf(item.value, depth + 1)).join()};${value.open}]`;
    case 'navigation': {
      const { owner, parents, methods, guess = '' } = value;
      if (methods) break;
      return `@${guess}${typeof owner === 'string' ? owner : idOf(owner)}${JSON.stringify(parents)}`;
    }
    case 'method':
      return value.name + parts([value.navigation]);
    case 'unknown':
    case 'external':
    case 'element':
    case 'function':
      if (!isRelevant(holder) || isData(value)) return '?';
  }
  return `#${idOf(value)}`;
}

const checked = new WeakMap<Value, boolean>();

/** What a call gave, where nothing that went into that call can navigate. */
function isData(value: Value, depth = 0): boolean {
  if (value.kind === 'choice') return value.options.every((option) => isData(option.value, depth));
  if (value.kind !== 'unknown') return value.kind === 'constant';
  const isPlain = (input: Lazy) =>
    !isRelevant(input) || (depth < MAX_DEPTH && isData(input.get(), depth + 1));
  return !value.wraps || cached(checked, value, () => Boolean(value.wraps?.every(isPlain)));
}

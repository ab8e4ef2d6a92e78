import { isObject } from '../model/json.js';
import { toPlain } from '../model/params.js';

/** Any other key, such as a custom router's `1`, could be a plain word unless it is in quotes. */
const UNMISTAKABLE = /-|.{8}/;
const WORD_SIGN = /[\p{L}\p{N}_-]/u;

/** Gives the library's generated keys stable names, `Home-1` and so on, in order of appearance. */
export class KeyNames {
  private readonly names = new Map<string, string>();
  private readonly counts = new Map<string, number>();
  private readonly kept = new Set<string>();
  private readonly lengths = new Set<number>();

  /** Leaves as they are the keys that the user wrote anywhere in this action or state. */
  keepWritten(value: unknown): void {
    if (typeof value !== 'object' || value === null) return;
    for (const [field, inner] of Object.entries(value)) {
      if (typeof inner !== 'string') this.keepWritten(inner);
      else if (/^(key|newKey)$/.test(field) && !this.isGiven(inner)) this.kept.add(inner);
    }
  }

  /** The same key always gets the same name, so that duplicates stay visible. */
  of(key: string, routeName: string): string {
    const known = this.names.get(key);
    if (known !== undefined) return known;
    if (!key || this.kept.has(key) || key === routeName) {
      this.names.set(key, key);
      this.kept.add(key);
      return key;
    }
    let count = (this.counts.get(routeName) ?? 0) + 1;
    while (this.kept.has(`${routeName}-${count}`)) count++;
    const name = `${routeName}-${count}`;
    this.counts.set(routeName, count);
    this.names.set(key, name);
    this.lengths.add(String(key).length);
    return name;
  }

  /** Names the keys that only the library's own state shows, such as those of navigators. */
  learnFrom(state: unknown, seen = new Set<unknown>()): void {
    if (!isObject(state) || seen.has(state)) return;
    seen.add(state);
    const name = state.name ?? state.routeName ?? state.type;
    if (typeof state.key === 'string') this.of(state.key, typeof name === 'string' ? name : 'root');
    for (const inner of [state.routes, state.preloadedRoutes, state.history, state.state].flat()) {
      this.learnFrom(inner, seen);
    }
  }

  inText(text: string): string {
    const lengths = [...this.lengths].sort((a, b) => b - a);
    let renamed = '';
    let copied = 0;
    for (let start = 0; start < text.length; start++) {
      if (WORD_SIGN.test(text.charAt(start - 1))) continue;
      const length = lengths.find((length) => this.isKeyAt(text, start, start + length));
      if (length === undefined) continue;
      renamed += text.slice(copied, start) + this.names.get(text.slice(start, start + length));
      copied = start + length;
      start = copied - 1;
    }
    return renamed + text.slice(copied);
  }

  private isKeyAt(text: string, start: number, end: number): boolean {
    if (end > text.length || WORD_SIGN.test(text.charAt(end))) return false;
    if (!this.names.has(text.slice(start, end))) return false;
    return UNMISTAKABLE.test(text.slice(start, end)) || /["'`]/.test(text.charAt(start - 1));
  }

  private isGiven(key: string): boolean {
    const [, routeName = '', count] = /^(.*)-(\d+)$/s.exec(key) ?? [];
    return Number(count) <= (this.counts.get(routeName) ?? -1);
  }
}

const NAME_FIELD = /^(name|routeName|routeNames|type)$/;
/** The drawer router of 3 draws these from a global counter, as it does keys. */
const COUNTER_FIELD = /^(open|close|toggle)Id$/;

/** A plain copy of any of the library's states or actions, with stable names for its keys. */
export function withStableKeys(value: unknown): unknown {
  const keys = new KeyNames();
  const names = new Map<unknown, string>();
  const text = JSON.stringify(toPlain(value), (_, inner: unknown) => {
    const { key, name, routeName, type } = Object(inner) as Record<string, unknown>;
    if (key) names.set(key, keys.of(String(key), String(name ?? routeName ?? type ?? 'key')));
    return inner;
  });
  const rename = (inner: unknown, field: string): unknown => {
    if (Array.isArray(inner)) return inner.map((item) => rename(item, field));
    if (COUNTER_FIELD.test(field)) return 0;
    if (isObject(inner)) {
      const fields = Object.entries(inner);
      return Object.fromEntries(fields.map(([at, one]) => [names.get(at) ?? at, rename(one, at)]));
    }
    const mayBeKey = typeof inner === 'string' ? !NAME_FIELD.test(field) : field === 'key';
    return (mayBeKey && names.get(inner)) || inner;
  };
  return rename(JSON.parse(text), '');
}

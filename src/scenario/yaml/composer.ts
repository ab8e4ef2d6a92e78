import { didYouMean } from '../../model/suggest.js';
import { withCommas } from '../../model/words.js';
import { LIMITS } from '../limits.js';
import { isBlank, isScalar, sameNode } from './node.js';
import type { Entry, YamlProblem, Scalar, YamlNode } from './node.js';

/** Stops all reading of the file. */
export class LimitError extends Error {
  constructor(readonly problem: YamlProblem) {
    super(problem.message);
  }
}

export function tooDeep(offset: number): LimitError {
  const message = `Lists and maps are nested deeper than the limit of ${LIMITS.nesting}.`;
  return new LimitError({ offset, message, suggestion: 'Flatten the structure.' });
}

export function tooLong(offset: number): LimitError {
  const message = `This text is longer than the limit of ${withCommas(LIMITS.textLength)} characters.`;
  return new LimitError({ offset, message, suggestion: 'Shorten it.' });
}

interface Open {
  readonly kind: 'list' | 'map';
  readonly offset: number;
  readonly anchor: string | undefined;
  readonly valuesBefore: number;
  /** In a map, keys and values by turns. */
  readonly children: YamlNode[];
  height: number;
}

interface Anchored {
  readonly node: YamlNode;
  readonly values: number;
  readonly height: number;
}

const MOST_SHARED_TEXTS = 10_000;

/** Builds nodes from a parser's events: resolves aliases and merge keys, and keeps the limits. */
export class Composer {
  readonly documents: YamlNode[] = [];
  readonly problems: YamlProblem[] = [];
  private readonly open: Open[] = [];
  private readonly anchors = new Map<string, Anchored>();
  /** A long scenario repeats a few words, and one copy of each saves a third of the heap. */
  private readonly texts = new Map<string, string>();

  /** `values` is how many the file's earlier documents hold. */
  constructor(public values: number) {}

  scalar(kind: Scalar['kind'], text: string, offset: number, anchor?: string): void {
    if (text.length > LIMITS.textLength) throw tooLong(offset);
    const shared = this.texts.get(text);
    if (shared === undefined && this.texts.size < MOST_SHARED_TEXTS) this.texts.set(text, text);
    const node = { kind, offset, text: shared ?? text };
    // Long text counts for more, or aliases could multiply it without bound.
    const values = 1 + (text.length >> 7);
    if (anchor !== undefined) this.anchors.set(anchor, { node, values, height: 0 });
    this.count(this.awaitsKey() ? values - 1 : values, offset);
    this.add(node, 0);
  }

  begin(kind: Open['kind'], offset: number, anchor?: string): void {
    if (this.open.length >= LIMITS.nesting) throw tooDeep(offset);
    if (anchor !== undefined) this.anchors.delete(anchor);
    this.open.push({ kind, offset, anchor, valuesBefore: this.values, children: [], height: 1 });
    this.count(1, offset);
  }

  end(): void {
    const closed = this.open.pop();
    if (!closed) return this.anchors.clear();
    const { kind, offset, anchor, children, height } = closed;
    // A copy has no spare capacity.
    const node: YamlNode =
      kind === 'list'
        ? { kind, offset, items: children.slice() }
        : { kind, offset, entries: this.entriesOf(children).slice() };
    const values = this.values - closed.valuesBefore;
    if (anchor !== undefined) this.anchors.set(anchor, { node, values, height });
    this.add(node, height);
  }

  alias(name: string, offset: number): void {
    const anchored = this.anchors.get(name);
    if (!anchored) {
      this.report(offset, ...this.unknownAlias(name));
      return this.scalar('plain', '', offset);
    }
    if (this.open.length + anchored.height > LIMITS.nesting) throw tooDeep(offset);
    this.count(anchored.values, offset);
    this.add({ ...anchored.node, offset }, anchored.height);
  }

  report(offset: number, message: string, suggestion: string): void {
    if (this.problems.length <= LIMITS.problems)
      this.problems.push({ offset, message, suggestion });
  }

  private unknownAlias(name: string): [message: string, suggestion: string] {
    if (this.open.some(({ anchor }) => anchor === name)) {
      return [`The alias *${name} is inside its own anchor.`, 'A value cannot contain itself.'];
    }
    const near = this.problems.length < 10 ? didYouMean(name, this.anchors.keys()) : undefined;
    return [
      `YAML reads *${name} as an alias, and this document has no anchor &${name} above it.`,
      near ?? 'If it is text, put it in quotes. In a shape, "*" follows the name: Home* | Feed.',
    ];
  }

  awaitsItem(): boolean {
    return this.open.at(-1)?.kind === 'list';
  }

  private awaitsKey(): boolean {
    const parent = this.open.at(-1);
    return parent?.kind === 'map' && parent.children.length % 2 === 0;
  }

  private count(values: number, offset: number): void {
    this.values += values;
    if (this.values <= LIMITS.values) return;
    throw new LimitError({
      offset,
      message: `The file passes the limit of ${withCommas(LIMITS.values)} values here, counting each alias in full.`,
      suggestion: 'Split it into several files, or use fewer aliases.',
    });
  }

  private add(node: YamlNode, height: number): void {
    const parent = this.open.at(-1);
    (parent?.children ?? this.documents).push(node);
    if (parent) parent.height = Math.max(parent.height, height + 1);
  }

  private entriesOf(children: readonly YamlNode[]): Entry[] {
    const entries = new Map<string, Entry>();
    let merged: Set<string> | undefined;
    for (let index = 0; index < children.length; index += 2) {
      const [key, value] = [children[index], children[index + 1]];
      if (!key || !value) break;
      if (!isScalar(key)) {
        this.report(key.offset, 'A key must be a name.', 'If this is text, put it in quotes.');
      } else if (key.kind === 'plain' && key.text === '<<') {
        for (const entry of this.entriesToMerge(value)) {
          if (entries.has(entry.key)) continue;
          entries.set(entry.key, entry);
          (merged ??= new Set()).add(entry.key);
        }
      } else {
        const earlier = merged?.delete(key.text) ? undefined : entries.get(key.text);
        if (earlier && !sameNode(earlier.value, value)) {
          const message = `Duplicate key "${key.text}": it appears twice in this map, with different values.`;
          this.report(
            key.offset,
            message,
            'Keep one. If a new list item starts here, add its "-".',
          );
        } else {
          const placed = isBlank(value) ? { ...value, offset: key.offset } : value;
          entries.set(key.text, { key: key.text, offset: key.offset, value: placed });
        }
      }
    }
    return [...entries.values()];
  }

  private entriesToMerge(value: YamlNode): readonly Entry[] {
    return (value.kind === 'list' ? value.items : [value]).flatMap((source) => {
      if (source.kind === 'map') return source.entries;
      if (!isBlank(source)) {
        this.report(source.offset, 'The merge key "<<" takes maps.', 'Write <<: *anchor.');
      }
      return [];
    });
  }
}

import { InputError, type Position, type Problem } from '../../model/problem.js';
import { LIMITS } from '../limits.js';
import { isBlank, lastOffsetIn, type Entry, type YamlNode } from '../yaml/node.js';
import { parseYaml } from '../yaml/parse.js';

const LONGEST_EXCERPT = 500;

/** Gathers what is wrong in a file and in those it names, to report it all at once. */
export class Problems {
  private readonly found = new Map<string, Problem>();

  add(problem: Problem): void {
    this.found.set(JSON.stringify([problem.at, problem.message]), problem);
    if (this.found.size < LIMITS.problems) return;
    const message = `navsim stopped reading after ${LIMITS.problems} problems.`;
    throw new InputError([...this.sorted(), { message }]);
  }

  throwIfAny(): void {
    if (this.found.size > 0) throw new InputError(this.sorted());
  }

  private sorted(): Problem[] {
    const problems = [...this.found.values()];
    const files = problems.map(({ at }) => at?.file);
    return problems.sort(
      ({ at: a }, { at: b }) =>
        files.indexOf(a?.file) - files.indexOf(b?.file) ||
        (a && b ? a.line - b.line || a.column - b.column : 0),
    );
  }
}

/** A parsed file, which turns offsets into positions and problems. */
export class Source {
  readonly documents: readonly YamlNode[];
  /** Whether the YAML itself has an error, so that parts may be missing. */
  readonly damaged: boolean;
  private readonly written: Lines;
  private readonly parsed: Lines;
  /** Whatever else seems wrong on a line with bad YAML is only a consequence. */
  private readonly damagedLines = new Set<number>();

  constructor(
    readonly file: string,
    text: string,
    readonly problems: Problems,
  ) {
    const { documents, problems: inYaml, text: fixed } = parseYaml(text);
    this.documents = documents;
    this.damaged = inYaml.length > 0;
    this.written = new Lines(text);
    this.parsed = fixed === text ? this.written : new Lines(fixed);
    for (const { offset, message, suggestion } of inYaml) {
      this.report(offset, message, suggestion);
      this.damagedLines.add(this.positionAt(offset).line);
    }
  }

  positionAt(offset: number): Position {
    const index = this.parsed.indexAt(offset);
    const added = this.parsed.lengthOf(index) - this.written.lengthOf(index);
    const column = Math.max(1, offset - this.parsed.startOf(index) - added + 1);
    return { file: this.file, line: index + 1, column };
  }

  /** Whether the YAML has an error on one of the node's lines. */
  isDamagedIn(node: YamlNode): boolean {
    const first = this.positionAt(node.offset).line;
    const last = this.positionAt(lastOffsetIn(node)).line;
    return [...this.damagedLines].some((line) => line >= first && line <= last);
  }

  /** In `{ id:7 }` and `{ title: Hello, world }`, YAML sees a key that was never meant as one. */
  lacksColon({ key, offset, value }: Entry): boolean {
    const { text } = this.parsed;
    if (!isBlank(value) || !text.startsWith(key, offset)) return false;
    return /^ *[,}]/.test(text.slice(offset + key.length));
  }

  report(offset: number, message: string, suggestion?: string): undefined {
    const at = this.positionAt(offset);
    if (this.damagedLines.has(at.line)) return;
    const line = this.written.textOf(at.line - 1);
    const excerpt = at.column > LONGEST_EXCERPT ? undefined : line.slice(0, LONGEST_EXCERPT);
    this.problems.add({
      message: shortened(message),
      suggestion: suggestion && shortened(suggestion),
      at,
      excerpt,
    });
  }
}

/** Messages quote the user's text, which can be of any length. */
function shortened(text: string): string {
  return text.length > LONGEST_EXCERPT ? `${text.slice(0, 300)}…${text.slice(-100)}` : text;
}

class Lines {
  private readonly starts: Uint32Array;

  constructor(readonly text: string) {
    let count = 1;
    for (let at = -1; (at = text.indexOf('\n', at + 1)) >= 0;) count++;
    this.starts = new Uint32Array(count);
    for (let index = 1; index < count; index++) {
      this.starts[index] = text.indexOf('\n', this.startOf(index - 1)) + 1;
    }
  }

  startOf(index: number): number {
    return this.starts[index] ?? this.text.length + 1;
  }

  lengthOf(index: number): number {
    return this.startOf(index + 1) - this.startOf(index) - 1;
  }

  textOf(index: number): string {
    return this.text.slice(this.startOf(index), this.startOf(index + 1) - 1);
  }

  indexAt(offset: number): number {
    let [low, high] = [0, this.starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.startOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

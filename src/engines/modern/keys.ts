const GENERATED = /~(\d+)"/g;

/** Stands in for the library's random ids, so that a run is the same every time. */
export class KeySource {
  constructor(private last = 0) {}

  /** Starts after the highest generated id in a saved state. */
  static after(saved: unknown): KeySource {
    if (saved === undefined) return new KeySource();
    const used = [...JSON.stringify(saved).matchAll(GENERATED)];
    return new KeySource(used.reduce((last, [, id]) => Math.max(last, Number(id)), 0));
  }

  activate(): void {
    active.source = this;
  }

  next(): string {
    return `~${++this.last}`;
  }

  fork(): KeySource {
    return new KeySource(this.last);
  }
}

const active = { source: new KeySource() };

export function nanoid(): string {
  return active.source.next();
}

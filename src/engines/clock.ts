interface Timer {
  readonly id: number;
  readonly due: number;
  readonly run: () => void;
}

/** What `Date.now()` gives when an app starts. Not 0, which a debounce would take for "just now". */
const EPOCH = Date.UTC(2020, 0, 1);
const MAX_ROUNDS = 1000;

/** A session's virtual time. It moves only in `advance`. */
export class Clock {
  now = EPOCH;
  private timers: readonly Timer[] = [];
  private lastId = 0;

  /** Makes this the clock behind `TIME_GLOBALS`. Sessions share the library, so call it first. */
  activate(): void {
    active.clock = this;
  }

  setTimeout(run: () => void, delay = 0): number {
    const id = ++this.lastId;
    this.timers = [...this.timers, { id, due: this.now + Math.max(0, delay || 0), run }];
    return id;
  }

  clearTimeout(id: number | undefined): void {
    this.timers = this.timers.filter((timer) => timer.id !== id);
  }

  clearAll(): void {
    this.timers = [];
  }

  /** Alternates `render` and the timers that are due, until neither has anything left. */
  settle(render: () => void): void {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      render();
      if (this.timers.length === 0) return;
      const due = this.timers.filter((timer) => timer.due <= this.now);
      if (due.length === 0) return;
      for (const timer of due) {
        if (!this.timers.includes(timer)) continue;
        this.clearTimeout(timer.id);
        timer.run();
      }
    }
    throw new Error('Zero-delay timers keep setting new ones.');
  }

  advance(milliseconds: number, render: () => void): void {
    const end = this.now + milliseconds;
    do {
      this.now = this.timers.reduce((next, { due }) => Math.min(next, due), end);
      this.settle(render);
    } while (this.now < end);
  }

  fork(): Clock {
    const copy = new Clock();
    copy.now = this.now;
    copy.timers = this.timers;
    copy.lastId = this.lastId;
    return copy;
  }
}

const active = { clock: new Clock() };

const VirtualDate = new Proxy(Date, {
  construct: (target, args) =>
    Reflect.construct(target, args.length > 0 ? args : [active.clock.now]) as Date,
  get: (target, key) => (key === 'now' ? () => active.clock.now : Reflect.get(target, key)),
});

/** For `evaluateModule`: puts published code and users' modules on the active clock. */
export const TIME_GLOBALS = {
  Date: VirtualDate,
  setTimeout: (run: (...args: unknown[]) => void, delay?: number, ...args: unknown[]) =>
    active.clock.setTimeout(() => run(...args), delay),
  clearTimeout: (id?: number) => active.clock.clearTimeout(id),
};

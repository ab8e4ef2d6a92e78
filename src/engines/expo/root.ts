import type { ReactNode } from 'react';
import { NEVER_SETTLES } from '../adapter.js';
import { messageOf } from '../../model/problem.js';
import type { Library } from './library.js';

/** React's errors for an update that keeps causing another. A production build gives their numbers. */
const ENDLESS_UPDATES = /Minified React error #(185|301)\b/;

/** The React root of one session. Once a render has thrown, the app is gone. */
export class MountedRoot {
  crash: { readonly error: unknown } | undefined;
  isClosed = false;
  private readonly root;

  constructor(private readonly library: Library) {
    this.root = library.renderer.createRoot((error) => this.fail(error));
  }

  get isRunning(): boolean {
    return !this.crash && !this.isClosed;
  }

  render(element: ReactNode): void {
    this.root.render(element);
  }

  fail(error: unknown): void {
    this.crash ??= {
      error: ENDLESS_UPDATES.test(messageOf(error)) ? new Error(NEVER_SETTLES) : error,
    };
  }

  /** Renders until nothing is pending, and throws what stopped the app. */
  flush(): void {
    this.flushQuietly();
    if (!this.crash) return;
    this.unmount();
    throw this.crash.error;
  }

  close(): void {
    this.isClosed = true;
    if (!this.crash) this.unmount();
  }

  private unmount(): void {
    this.root.render(null);
    this.flushQuietly();
  }

  private flushQuietly(): void {
    try {
      this.library.renderer.flush();
    } catch (error) {
      this.fail(error);
    }
  }
}

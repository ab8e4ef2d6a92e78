import { setImmediate } from 'node:timers/promises';

const INTERVAL_MILLISECONDS = 50;

/** For a long search to await often. Now and then, it lets Ctrl-C and a progress line through. */
export function yieldRegularly(onYield?: () => void): () => Promise<void> {
  let yieldedAt = performance.now();
  return async () => {
    if (performance.now() - yieldedAt < INTERVAL_MILLISECONDS) return;
    onYield?.();
    await setImmediate();
    yieldedAt = performance.now();
  };
}

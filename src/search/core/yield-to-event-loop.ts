import { setImmediate } from 'node:timers/promises';

const INTERVAL_MILLISECONDS = 50;
let yieldedAt = 0;

/** For long work to await often. Now and then it lets Ctrl-C through, and calls `onYield`. */
export async function yieldToEventLoop(onYield?: () => void): Promise<void> {
  if (performance.now() - yieldedAt < INTERVAL_MILLISECONDS) return;
  onYield?.();
  await setImmediate();
  yieldedAt = performance.now();
}

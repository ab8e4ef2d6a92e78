import { setImmediate } from 'node:timers/promises';

const BREATH_MILLISECONDS = 50;

/** For a long search to await often. Now and then, it lets Ctrl-C and a progress line through. */
export function createBreather(onBreath?: () => void): () => Promise<void> {
  let breathAt = performance.now();
  return async () => {
    if (performance.now() - breathAt < BREATH_MILLISECONDS) return;
    onBreath?.();
    await setImmediate();
    breathAt = performance.now();
  };
}

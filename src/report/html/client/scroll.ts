import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** Keeps a list's current item in view. `scrollIntoView` would move the whole page too. */
export function useCurrentInView<List extends HTMLElement>(
  current: unknown,
): RefObject<List | null> {
  const ref = useRef<List>(null);
  useLayoutEffect(() => {
    const list = ref.current;
    const item = list?.querySelector('[aria-current="true"]')?.getBoundingClientRect();
    if (!list || !item) return;
    const { top, bottom } = list.getBoundingClientRect();
    const margin = Math.min(item.height, (bottom - top - item.height) / 2);
    list.scrollTop +=
      Math.min(0, item.top - margin - top) || Math.max(0, item.bottom + margin - bottom);
  }, [current]);
  return ref;
}

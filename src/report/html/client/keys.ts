import { useLayoutEffect } from 'preact/hooks';
import { getOwn } from '../../../model/json.js';

/** Shortcuts for the whole page, by `KeyboardEvent.key`. They rest while someone types. */
export function useKeys(actions: Readonly<Record<string, () => void>>): void {
  useLayoutEffect(() => {
    const listener = (event: KeyboardEvent) => {
      const action = getOwn(actions, event.key);
      const typing = event.target instanceof HTMLInputElement && event.target.type === 'search';
      if (!action || typing || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      action();
    };
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  });
}

/** Stable ids of the checks that only `fuzz` and `explore` make. `fuzz.ignore` can name them. */
export const SEARCH_CHECK_IDS = [
  'back-exits',
  'restart-restores',
  'unhandled-button',
  'no-throw',
  'no-hang',
] as const;

export type SearchCheckId = (typeof SEARCH_CHECK_IDS)[number];

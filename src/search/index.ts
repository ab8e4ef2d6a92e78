export { explore, type ExploreOptions, type ExploreResult } from './explore/explore.js';
export type { Finding } from './findings/confirm.js';
export { saveFinding, type SavedFinding } from './findings/save.js';
export { fuzz, type FuzzOptions, type FuzzResult } from './fuzz/fuzz.js';

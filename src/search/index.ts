export { explore, type ExploreResult } from './explore/explore.js';
export type { Finding } from './findings/confirm.js';
export { saveFinding, type SavedFinding } from './findings/save.js';
export { fuzz, type FuzzResult } from './fuzz/fuzz.js';

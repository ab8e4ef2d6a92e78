/*
 * The searches. `fuzz` makes long random walks, and `explore` visits states nearest first (core/).
 * Both step a CheckedSession, which runs the invariants and the checks in faults/ after each move.
 * What they see is shrunk (shrink/), then confirmed on the real engine and saved (findings/).
 */
export { explore, type ExploreResult } from './explore/explore.js';
export { saveFinding, type Finding, type SearchResult } from './findings/confirm.js';
export { fuzz, type FuzzResult } from './fuzz/fuzz.js';

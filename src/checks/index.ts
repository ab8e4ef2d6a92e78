export { createChecker, type Checker } from './checker.js';
export { INVARIANTS } from './invariants.js';
export { judge } from './judge.js';
export { match } from './matchers.js';

/*
 * What is checked after every step: the built-in invariants, the app's rules and the step's own
 * expectations. A fuzzer runs this code for each action, so it skips state that has not changed.
 */
export { createChecker, type Checker } from './checker.js';
export { stepFailures } from './step-failures.js';

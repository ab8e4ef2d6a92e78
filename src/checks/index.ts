export { createChecker, type Checker } from './checker.js';
export { judge } from './judge.js';

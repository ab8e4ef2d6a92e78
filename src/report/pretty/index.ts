/* Text for people: traces, trees and problems, wrapped to the width of the terminal. */
export { describeEngines } from './engines.js';
export { renderProblems } from './problems.js';
export { renderTrace, renderTraces } from './scenario.js';
export { hanging, indent, narrowed, padEnd, truncate, widthOf, wrap } from './text.js';
export { renderTree } from './tree.js';
export { printValue } from './value.js';

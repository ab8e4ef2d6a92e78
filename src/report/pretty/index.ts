export { describeEngines, engineList } from './engines.js';
export { renderExcerpt, renderProblems } from './problems.js';
export { renderTrace, renderTraces, type TraceStyle } from './scenario.js';
export { hanging, indent, narrowed, padEnd, truncate, widthOf, wrap } from './text.js';
export { renderTree } from './tree.js';
export { printValue } from './value.js';

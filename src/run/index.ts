export { nameAdvice } from './advice.js';
export { treeChanges, type RouteChange, type TreeChanges } from './changes.js';
export { explain, type Moment } from './explain/step.js';
export { toPlain } from './plain.js';
export { replay, runScenario, skippedTrace, type RunOptions } from './replay.js';
export { startTracing, type Tracing } from './tracing.js';

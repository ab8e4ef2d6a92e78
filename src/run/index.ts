export { treeChanges } from './step-changes.js';
export { explain } from './explain/step.js';
export { toPlain } from './plain.js';
export { replay, runScenario, skippedTrace } from './replay.js';
export { startTracing, type Tracing } from './tracing.js';

/* Replays a scenario on one engine, and records each step as a frame with an explanation. */
export { treeChanges } from './step-changes.js';
export { withNavigatorsAsked } from './explain/router-calls.js';
export { explain } from './explain/step.js';
export { replay, runScenario, skippedTrace } from './replay.js';
export { startTracing, type Tracing } from './tracing.js';

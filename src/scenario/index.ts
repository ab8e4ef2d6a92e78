/*
 * Reads and prints scenario and app files. yaml/ parses text into nodes that keep their positions,
 * and read/ checks them against definition.ts, so that every error names its line.
 */
export { findScenarioFiles, hasScenarios } from './find-files.js';
export {
  filesReadBy,
  loadApp,
  loadDocuments,
  loadScenarios,
  parseAction,
  parseJson,
  parseScenarios,
  parseStart,
  parseStep,
} from './load.js';
export { printAction } from './print/action.js';
export { printApp, printScenario } from './print/scenario.js';
export { readText } from './read-text.js';

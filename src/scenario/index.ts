export { findScenarioFiles } from './find-files.js';
export {
  filesReadBy,
  loadApp,
  loadAppOrScenarios,
  loadScenarios,
  parseAction,
  parseScenarios,
  parseStart,
  parseStep,
  readJson,
} from './load.js';
export { printAction } from './print/action.js';
export { printApp, printScenario } from './print/scenario.js';
export { readText } from './read-text.js';

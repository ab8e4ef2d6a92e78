export { findScenarioFiles } from './find-files.js';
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

import type { Scenario } from '../model/scenario.js';
import { Loader } from '../scenario/read/loader.js';

/** A file's scenarios. An app comes as a scenario with no steps. */
export function loadDocuments(file: string): Scenario[] {
  const loader = new Loader();
  const documents = loader.readDocuments(loader.open(file));
  loader.problems.throwIfAny();
  return documents;
}

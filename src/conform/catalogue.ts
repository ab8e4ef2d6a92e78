import type { Version } from '../model/capabilities.js';
import type { Scenario } from '../model/scenario.js';
import { loadScenarios } from '../scenario/index.js';
import { packagePath } from '../system/package-root.js';

/** The files of assets/behaviours, in the order of the matrix. */
const AREAS = [
  'stack',
  'tabs',
  'drawer',
  'switch',
  'bubbling',
  'params',
  'keys',
  'links',
  'persistence',
  'guards',
];

const EXPO_AREAS = ['expo-hrefs', 'expo-tabs', 'expo-guards'];

export interface Behaviour {
  readonly area: string;
  readonly name: string;
  readonly statement: string;
  /** More than one where versions spell the same thing differently, each with its `engines`. */
  readonly scenarios: readonly Scenario[];
}

/** A behaviour is a scenario named `stable-name: Statement.` */
export function loadCatalogue(family?: Version['family']): Behaviour[] {
  const behaviours = new Map<string, Behaviour>();
  for (const area of family ? EXPO_AREAS : AREAS) {
    for (const scenario of loadScenarios(packagePath('assets', 'behaviours', `${area}.yaml`))) {
      const [name = '', statement = ''] = scenario.name.split(/: (.*)/);
      const earlier = behaviours.get(name)?.scenarios ?? [];
      behaviours.set(name, { area, name, statement, scenarios: [...earlier, scenario] });
    }
  }
  return [...behaviours.values()];
}

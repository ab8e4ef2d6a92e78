import { readdirSync } from 'node:fs';
import { test } from 'vitest';
import { loadScenarios } from '../../../src/scenario/index.js';
import { packagePath } from '../../../src/system/package-root.js';
import { expectToPass } from './support.js';

const scenarios = readdirSync(packagePath('scenarios', 'classic')).flatMap((file) =>
  loadScenarios(packagePath('scenarios', 'classic', file)),
);

test.each(scenarios)('$name', async (scenario) => {
  for (const id of scenario.engines) await expectToPass(scenario, id);
});

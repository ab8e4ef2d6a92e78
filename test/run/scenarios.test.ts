import { relative } from 'node:path';
import { expect, test } from 'vitest';
import { defaultEngineOf } from '../../src/model/engine-id.js';
import { renderTrace } from '../../src/report/pretty/index.js';
import { PLAIN } from '../../src/report/terminal.js';
import { runScenario } from '../../src/run/index.js';
import { findScenarioFiles, loadScenarios } from '../../src/scenario/index.js';
import { packagePath } from '../../src/system/package-root.js';
import { engineOf } from '../support/traces.js';

async function expectToPass(scenario, id, simulate) {
  const trace = await runScenario(scenario, await engineOf(id, simulate));
  expect.soft(trace.status, renderTrace(trace, PLAIN)).toBe('passed');
  return trace.frames;
}

/** The simulator has words of its own for an error in a render. */
const story = (frames) =>
  frames.map(({ explanation }) => explanation.replace(/(?<=it threw): .*/, ''));

const files = findScenarioFiles([packagePath('scenarios')]);

test.each(files.map((file) => [relative(packagePath(), file), file]))(
  '%s passes, and the simulator explains it alike',
  async (_name, file) => {
    for (const scenario of loadScenarios(file)) {
      for (const id of scenario.engines ?? [defaultEngineOf(scenario)]) {
        const real = await expectToPass(scenario, id, false);
        const simulated = await expectToPass(scenario, id, true);
        expect(story(simulated)).toEqual(story(real));
      }
    }
  },
);

test.each(['auth.yaml', 'shop.yaml'])('%s passes on 5, 6 and 8 too', async (name) => {
  const [scenario] = loadScenarios(packagePath('scenarios', name));
  for (const id of ['5', '6', '8']) await expectToPass(scenario, id, false);
});

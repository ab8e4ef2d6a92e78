import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse as parseWithAnotherReader } from 'yaml';
import * as loader from '../../src/scenario/index.js';
import { printFlow } from '../../src/scenario/print/yaml.js';
import { packagePath } from '../../src/system/package-root.js';
import { tempFolder } from '../support/cli.js';
import { name, scenario } from './arbitraries.js';
import { HEAD, parse, withoutPositions } from './support.js';

const reloaded = (made) => withoutPositions(parse(loader.printScenario(made, { folder: '.' })));

test('a printed scenario loads as the same scenario, and so does each printed action', () => {
  fc.assert(
    fc.property(scenario, (made) => {
      expect(reloaded(made)).toEqual(withoutPositions(made));
      for (const action of made.steps.flatMap((step) => step.action ?? [])) {
        const line = loader.printAction(action);
        expect(line).not.toContain('\n');
        expect(withoutPositions(loader.parseAction(line, made.app))).toEqual(
          withoutPositions(action),
        );
      }
    }),
    { seed: 1, numRuns: 1000, endOnFailure: true },
  );
});

test('another YAML reader sees the same text in what is printed', () => {
  fc.assert(
    fc.property(name, (text) => {
      expect(parseWithAnotherReader(`a: ${printFlow(text)}`).a).toBe(text);
      expect(parseWithAnotherReader(printFlow([text, text]))).toEqual([text, text]);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('the documented recordings survive printing', () => {
  const recorded = loader.loadScenarios(packagePath('fixtures', 'recorded', 'documented.yaml'));
  expect(recorded.map(reloaded)).toEqual(withoutPositions(recorded));
});

test('steps are printed as people write them', () => {
  const steps = '  - goBack\n  - goBack:\n    times: 2\n    expect: { shape: Home > Details }\n';
  for (const written of [steps, '  - pop\n  - goBack\n']) {
    const text = loader.printScenario(parse(HEAD + written), {
      folder: 'out',
      appFile: 'app.yaml',
    });
    expect(text).toBe(`name: test.yaml\napp: ../app.yaml\nsteps:\n${written}`);
  }
});

test('a module is named relative to where the text will be saved', () => {
  const folder = tempFolder({ 'a/app.yaml': 'type: stack\nrouter: r.js', 'a/r.js': '' });
  const { app } = loader.loadApp(join(folder, 'a/app.yaml'));
  expect(loader.printApp(app, { folder: join(folder, 'b') })).toContain('router: ../a/r.js\n');
});

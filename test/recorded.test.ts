import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { openEngine } from '../src/engines/index.js';
import { renderTrace } from '../src/report/pretty/index.js';
import { PLAIN } from '../src/report/terminal.js';
import { runScenario } from '../src/run/index.js';
import { loadScenarios } from '../src/scenario/index.js';
import { packagePath } from '../src/system/package-root.js';

const FOLDER = packagePath('fixtures', 'recorded');

describe.each(readdirSync(FOLDER))('%s', (file) => {
  const scenarios = loadScenarios(packagePath('fixtures', 'recorded', file));
  const ids = [...new Set(scenarios.flatMap(({ engines }) => engines))].sort();
  const runs = ids.flatMap((id) => [
    { id, kind: 'real' },
    ...(/^[5-8]$/.test(id) ? [{ id, kind: 'simulator' }] : []),
  ]);

  test.each(runs)('passes on engine $id, $kind', async ({ id, kind }) => {
    const engine = await openEngine(id, { simulate: kind === 'simulator' });
    expect(engine.info.kind).toBe(kind);
    for (const scenario of scenarios.filter(({ engines }) => engines.includes(id))) {
      const trace = await runScenario(scenario, engine);
      const report = trace.status === 'passed' ? scenario.name : renderTrace(trace, PLAIN);
      expect.soft(trace.status, report).toBe('passed');
      expect.soft(trace.frames.length, report).toBe(scenario.steps.length + 1);
    }
  });
});

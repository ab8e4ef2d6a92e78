import { join } from 'node:path';
import { expect } from 'vitest';
import { openEngine } from '../../../src/engines/index.js';
import { printShape } from '../../../src/model/shape.js';
import { renderTrace } from '../../../src/report/pretty/index.js';
import { PLAIN } from '../../../src/report/terminal.js';
import { runScenario } from '../../../src/run/index.js';
import { parseAction, parseScenarios } from '../../../src/scenario/index.js';

export const LEGACY = ['1', '2', '3', '4'];

const engines = new Map();

export function engineOf(id) {
  if (!engines.has(id)) engines.set(id, openEngine(id));
  return engines.get(id);
}

/** Starts the app of a scenario with no steps. `step` takes one line of YAML. */
export async function launch(id, yaml, folder = '.') {
  const [{ app, start }] = parseScenarios(`${yaml}\nsteps: [wait: 1]`, join(folder, 'app.yaml'));
  const loaded = await (await engineOf(id)).load(app);
  const session = loaded.start(start);
  return {
    loaded,
    session,
    step: (text) => session.perform(parseAction(text, app)),
    shape: () => printShape(session.tree()),
    mounted: () => session.mounted().map(({ name }) => name),
  };
}

export function eventsOf({ events }) {
  return events.map(({ type, screen }) => `${type} ${screen}`);
}

export async function expectToPass(scenario, id) {
  const trace = await runScenario(scenario, await engineOf(id));
  expect(trace.status, renderTrace(trace, PLAIN)).toBe('passed');
}

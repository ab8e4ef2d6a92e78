import { join } from 'node:path';
import { printShape } from '../../../src/model/shape.js';
import { parseAction, parseScenarios } from '../../../src/scenario/index.js';
import { engineOf } from '../../support/traces.js';

export const LEGACY = ['1', '2', '3', '4'];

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

import { diffApp } from '../../src/compare/app/diff-app.js';
import { diffScenario } from '../../src/compare/diff-scenario.js';
import { openEngine } from '../../src/engines/index.js';
import { parseScenarios, printAction } from '../../src/scenario/index.js';
import { packagePath } from '../../src/system/package-root.js';

export const fixture = (name) => packagePath('fixtures', 'compare', name);

export async function enginesOf(from, to, options) {
  return { from: await openEngine(`${from}`, options), to: await openEngine(`${to}`, options) };
}

/** `app` is YAML text or plain data. */
export function scenarioOf(app, steps = '[]') {
  const text = typeof app === 'string' ? app.replaceAll('\n', '\n  ') : JSON.stringify(app);
  return parseScenarios(`app: ${text}\nsteps: ${steps}`, 'test.yaml')[0];
}

export async function searched(app, from, to) {
  return diffApp(scenarioOf(app), await enginesOf(from, to));
}

export async function stepped(app, steps, from, to) {
  return diffScenario(scenarioOf(app, steps), await enginesOf(from, to));
}

/** Each difference as its path, such as `Cart, Done`. */
export function waysOf({ differences }) {
  return differences.map(({ actions }) =>
    actions.map((action) => action.label ?? printAction(action)).join(', '),
  );
}

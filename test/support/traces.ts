import { openEngine } from '../../src/engines/index.js';
import { runScenario } from '../../src/run/index.js';
import { parseScenarios } from '../../src/scenario/index.js';

export const STACK = '{ type: stack, screens: [Home, List, Details] }';
export const NESTED = `{ type: stack, screens: {
    Main: { type: tabs, screens: {
      FeedTab: { type: stack, screens: [Feed, Post] },
      AccountTab: { type: stack, screens: [Account, Settings] } } },
    Promo: {} } }`;

const engines = new Map();

export function engineOf(id, simulate = false) {
  const key = `${id} ${simulate}`;
  if (!engines.has(key)) engines.set(key, openEngine(id, { simulate }));
  return engines.get(key);
}

export function scenarioOf(app, steps, file = 'test.yaml') {
  return parseScenarios(`app: ${app}\nsteps: ${steps}\n`, file)[0];
}

export async function traceOf(app, steps, { engine = '7', simulate, file, keepGoing } = {}) {
  return runScenario(scenarioOf(app, steps, file), await engineOf(engine, simulate), { keepGoing });
}

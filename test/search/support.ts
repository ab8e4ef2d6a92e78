import { join } from 'node:path';
import { loadApp, parseAction, printAction } from '../../src/scenario/index.js';
import { createContext, modeOf } from '../../src/search/context.js';
import { packagePath } from '../../src/system/package-root.js';
import { tempFolder } from '../support/cli.js';
import { engineOf } from '../support/traces.js';

export const SHOP = packagePath('scenarios', 'apps', 'shop.yaml');
export const FAULTY_AUTH = packagePath('fixtures', 'apps', 'faulty-auth.yaml');

export const CHAIN = `{ flags: { beta: false, seen: false }, type: stack, screens: {
  Home: { buttons: { A: { push: A }, B: { push: B }, See: { set: { seen: true } } } },
  A: { buttons: { B: { push: B }, Labs: { push: Labs } } },
  B: { buttons: { Again: { push: B }, Secret: { push: Secret, if: seen } } },
  Labs: { if: beta }, Secret: {} } }`;
export const BROKEN_AT_LAUNCH = CHAIN.replace(
  '{',
  '{ rules: [{ name: r, expect: { focused: A } }],',
);

export function faultyRouter(name) {
  return packagePath('fixtures', 'faulty-routers', `${name}.yaml`);
}

/** Files may refer to each other. */
export function appOf(text, files = {}) {
  return loadApp(join(tempFolder({ 'app.yaml': text, ...files }), 'app.yaml')).app;
}

/** On the simulator of 7. */
export async function contextOf(text, files) {
  const app = appOf(text, files);
  return createContext({ app, mode: modeOf(app) }, await (await engineOf('7', true)).load(app));
}

export function sessionAfter({ loaded, app }, ...steps) {
  const session = loaded.start();
  for (const step of steps) session.perform(parseAction(step, app));
  return session;
}

export function stepsOf({ scenario }) {
  return scenario.steps.map(({ action }) => action && printAction(action));
}

/** A stack router whose `getStateForAction` runs `body` first. */
export function stackRouter(body, prelude = '') {
  return `import { StackRouter } from '@react-navigation/routers';
    export default (options) => {
      const router = StackRouter(options);
      ${prelude}
      return { ...router, getStateForAction(state, action, config) {
        ${body}
        return router.getStateForAction(state, action, config);
      } };
    };`;
}

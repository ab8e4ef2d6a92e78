import { join } from 'node:path';
import { loadApp, printAction } from '../../src/scenario/index.js';
import { packagePath } from '../../src/system/package-root.js';
import { tempFolder } from '../support/cli.js';

export const SHOP = packagePath('scenarios', 'apps', 'shop.yaml');
export const FAULTY_AUTH = packagePath('fixtures', 'apps', 'faulty-auth.yaml');

export function faultyRouter(name) {
  return packagePath('fixtures', 'faulty-routers', `${name}.yaml`);
}

/** Files may refer to each other. */
export function appOf(text, files = {}) {
  return loadApp(join(tempFolder({ 'app.yaml': text, ...files }), 'app.yaml')).app;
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

/* The package's exports, for use in a test runner. They never change, so there are few. */
import { openEngine } from '../engines/index.js';
import { defaultEngineOf } from '../model/engine-id.js';
import { InputError } from '../model/problem.js';
import { refuseUnsupported } from '../model/support.js';
import { loadApp as loadAppFile, parseStart } from '../scenario/index.js';
import { asJson, checkOptions, engineIdOf, rethrow } from './arguments.js';
import { fuzzApp } from './fuzz.js';
import { Session } from './session.js';
import type { App, LoadOptions } from './types.js';

export { NavsimError } from './error.js';
export type {
  App,
  Expectation,
  Finding,
  Flags,
  FuzzOptions,
  FuzzResult,
  LoadOptions,
  Outcome,
  Params,
  Route,
  Session,
  Start,
  State,
  Step,
  StepResult,
} from './types.js';

/** Loads an app file, or the app of a scenario. A relative path starts at the working folder. */
export function loadApp(file: string, options: LoadOptions = {}): Promise<App> {
  return load(file, options).catch(rethrow);
}

async function load(file: string, options: LoadOptions): Promise<App> {
  if (typeof file !== 'string') {
    throw new InputError({ message: 'loadApp takes the path of an app file or a scenario.' });
  }
  checkOptions(options, ['engine']);
  const { app, start, engines } = loadAppFile(file);
  const engine = await openEngine(engineIdOf(options.engine ?? defaultEngineOf({ app, engines })), {
    app,
  });
  refuseUnsupported(app, engine.info);
  const loaded = await engine.load(app);
  return {
    release: engine.info.release,
    start(given) {
      try {
        return new Session(loaded, given === undefined ? start : parseStart(asJson(given), app));
      } catch (error) {
        return rethrow(error);
      }
    },
    fuzz: (fuzzOptions = {}) => fuzzApp({ file, loaded, start }, fuzzOptions).catch(rethrow),
  };
}

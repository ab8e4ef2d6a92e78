/* Times one driver on the fuzzer's own runs, in a process of its own. Prints a Sample as JSON. */
import { openEngine } from '../src/engines/index.js';
import { loadLibrary } from '../src/engines/modern/library.js';
import { findRelease } from '../src/engines/releases/find.js';
import { isTargetCall, leafActions, type Action } from '../src/model/action.js';
import type { RawAction } from '../src/model/action-result.js';
import { allScreens, type App } from '../src/model/app.js';
import { defaultEngineOf } from '../src/model/engine-id.js';
import { isExpoApp } from '../src/model/routes.js';
import type { Start } from '../src/model/scenario.js';
import { splitColdStart } from '../src/moves/cold-start.js';
import { BACK } from '../src/moves/move.js';
import { loadApp } from '../src/scenario/index.js';
import { createContext } from '../src/search/context.js';
import { pathsToScreens } from '../src/search/core/novelty-search.js';
import { DEFAULT_STEPS } from '../src/search/fuzz/fuzz.js';
import { RandomWalker } from '../src/search/fuzz/random-walk.js';
import { ShapeCounter } from '../src/search/fuzz/shape-counter.js';
import { SEED, type Sample } from './sample.js';

type Run = readonly Action[];
/** Performs the run with this number, and says how many actions that took. */
type Driver = (run: number) => number;

const RUNS = 500;
const EXPO_RUNS = 100;
const STACK_ACTIONS: Readonly<Record<string, string>> = {
  navigate: 'NAVIGATE',
  push: 'PUSH',
  replace: 'REPLACE',
  popTo: 'POP_TO',
  goBack: 'GO_BACK',
  hardwareBack: 'GO_BACK',
  pop: 'POP',
  popToTop: 'POP_TO_TOP',
  setParams: 'SET_PARAMS',
};

const lengthOf = (run: Run) => run.reduce((sum, { times = 1 }) => sum + times, 0);

/** The first runs of `navsim fuzz`, each with the presses of back that end it. */
async function recordRuns(app: App): Promise<Run[]> {
  const engine = await openEngine(defaultEngineOf({ app }), { simulate: true });
  const context = createContext({ app, mode: 'api' }, await engine.load(app));
  const settings = { seed: SEED, steps: DEFAULT_STEPS, prefixes: await pathsToScreens(context) };
  const runs = new RandomWalker(context, settings, new ShapeCounter());
  return Array.from({ length: isExpoApp(app) ? EXPO_RUNS : RUNS }, (_, run) => {
    const { actions, count } = runs.perform(run);
    return [...actions, ...Array<Action>(count - lengthOf(actions)).fill(BACK.action)];
  });
}

function replaying(
  runs: readonly Run[],
  start: (given?: Start) => { perform(action: Action): unknown; close(): void },
): Driver {
  return (run) => {
    const all = runs[run % runs.length] ?? [];
    const { start: given, actions } = splitColdStart(all);
    const session = start(given);
    for (const action of actions) session.perform(action);
    session.close();
    return lengthOf(all);
  };
}

/** The actions that a stack knows, on one stack that has all of the app's screens. */
async function bareRouter(app: App, runs: readonly Run[]): Promise<Driver> {
  const router = loadLibrary(await findRelease('7')).core.StackRouter({});
  const routeNames = allScreens(app).map(({ name }) => name);
  const options = { routeNames, routeParamList: {}, routeGetIdList: {} };
  const raw = runs.map((run) =>
    run.flatMap(leafActions).flatMap((call): RawAction[] => {
      const type = STACK_ACTIONS[call.verb];
      const payload = isTargetCall(call) ? call : { count: 1, ...call };
      return type ? Array<RawAction>(call.times ?? 1).fill({ type, payload }) : [];
    }),
  );
  return (run) => {
    const actions = raw[run % raw.length] ?? [];
    let state = router.getInitialState(options);
    for (const action of actions) state = router.getStateForAction(state, action, options) ?? state;
    return actions.length;
  };
}

async function driverNamed(name: string, app: App, runs: readonly Run[]): Promise<Driver> {
  if (name === 'router') return bareRouter(app, runs);
  if (name === 'baseline' && isExpoApp(app)) {
    const launch = await (await import('./expo/baseline.js')).baselineOf(app);
    return replaying(runs, (start) => launch(start?.url));
  }
  if (name === 'baseline') {
    const { Baseline } = await import('./baseline.js');
    return replaying(runs, () => new Baseline());
  }
  const engine = await openEngine(defaultEngineOf({ app }), { simulate: name === 'simulator' });
  const loaded = await engine.load(app);
  return replaying(runs, (start) => loaded.start(start));
}

function time(driver: Driver, seconds: number): Sample {
  const [began, cpu] = [performance.now(), process.cpuUsage()];
  let count = 0;
  for (let run = 0; performance.now() - began < seconds * 1000; run++) count += driver(run);
  const { user, system } = process.cpuUsage(cpu);
  return { count, seconds: (performance.now() - began) / 1000, cpuSeconds: (user + system) / 1e6 };
}

const [name = '', file = '', seconds] = process.argv.slice(2);
const { app } = loadApp(file);
const driver = await driverNamed(name, app, await recordRuns(app));
time(driver, Number(seconds) / 5);
console.log(JSON.stringify(time(driver, Number(seconds))));

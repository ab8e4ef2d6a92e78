/*
 * The app diff's second search. The app's own calls may all agree while the library has changed, so
 * every method and flag is tried at random on the app's navigators too.
 */
import { join, parse, resolve } from 'node:path';
import { openEngine } from '../../engines/index.js';
import { withNavigators, withScreens, type App } from '../../model/app.js';
import { withRoutes } from '../../model/routes.js';
import type { Engine } from '../../model/session.js';
import { saveApp } from '../../scenario/save.js';
import { STOCK } from '../../search/fuzz/fuzzed-engine.js';
import type { Both, ComparedApp } from '../lockstep.js';
import { saveDifference } from './confirm-kinds.js';
import { fuzzAgainst, type AgainstResult } from './fuzz-against.js';

const IN_ONE_MAJOR = { rounds: 1, mostKinds: 10 };
/** Majors differ in dozens of ways, which the first few runs show. */
const ACROSS_MAJORS = { rounds: 0.1, mostKinds: 3 };

/** Undefined for an engine and itself. The result is the same on every run. */
export async function findLibraryDifferences(
  { app, start }: ComparedApp,
  { from, to }: Both<Engine>,
): Promise<AgainstResult | undefined> {
  if (from.info.id === to.info.id) return undefined;
  const [tested, other] = to.info.id === STOCK ? [from, to] : [to, from];
  const open = ({ info }: Engine) => openEngine(info.id, { simulate: true, app });
  const result = await fuzzAgainst(
    withoutOwnCalls(app),
    await open(tested),
    other.info.id === STOCK ? STOCK : await open(other),
    {
      start,
      seed: 1,
      simulate: true,
      ...(from.info.major === to.info.major ? IN_ONE_MAJOR : ACROSS_MAJORS),
    },
  );
  // A difference at the start is among the app's own.
  return { ...result, differences: result.differences.filter(({ actions }) => actions.length > 0) };
}

/** So that no difference is the doing of a button or an effect. */
function withoutOwnCalls(app: App): App {
  const bare = { ...app, buttons: [], rules: [], fuzz: undefined, review: undefined };
  const routes = app.routes?.map(({ effects, ...file }) => ({ ...file, buttons: [] }));
  if (routes) return withRoutes(bare, routes);
  return withNavigators(bare, (navigator) =>
    withScreens(navigator, ({ effects, listeners, ...screen }) => ({ ...screen, buttons: [] })),
  );
}

/** Saves the navigators as an app file, and a scenario on it for each difference. */
export function saveLibraryDifferences(result: AgainstResult, folder: string, appPath: string) {
  const app = result.differences[0]?.scenario.app;
  if (!app) return result;
  const appFile = saveApp(app, join(folder, `${parse(resolve(appPath)).name}-navigators.yaml`));
  const differences = result.differences.map((one) => saveDifference(one, folder, appFile));
  return { ...result, differences };
}

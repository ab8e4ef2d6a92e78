import { CONTAINER_REF } from '../../model/action.js';
import {
  withScreens,
  type App,
  type Navigator,
  type ReviewItem,
  type Screen,
} from '../../model/app.js';
import type { Condition } from '../../model/condition.js';
import { groupBy } from '../../model/group-by.js';
import { unlessEmpty } from '../../model/lists.js';
import type { Program } from '../evaluate/program.js';
import { fieldOf, UNDEFINED } from '../evaluate/value.js';
import type { GuardTest, SourceCall } from '../source-call.js';
import { booleanIn } from '../trace/json-values.js';
import type { ScreenTrace } from '../trace/screen-trace.js';
import type { AppTrace } from '../trace/trace-app.js';
import { actionsOf } from './actions.js';
import { copyOfTaken, type TakenLabels } from './buttons.js';
import { ScreenCalls } from './calls.js';
import { chooseFlags } from './flags.js';
import { GuardReader } from './guards.js';
import { linkSourcesOf } from './link-sources.js';
import { readLinking } from './linking.js';
import { oneWayFlagsOf } from './one-way-flags.js';
import { GivenParams } from './params.js';
import { callOf, isEffect, keyOfPath, mergePaths, type Path, type PathCall } from './paths.js';
import { Review } from './review.js';
import { pathsOfScreen } from './screen-paths.js';
import { listSourceCalls } from './source-calls.js';
import { StepBuilder } from './steps.js';
import { structuralConditions, Structure } from './structure.js';

/** A call on the container ref that more screens than this can make is taken to come from anywhere. */
const MAX_SCREENS_FOR_A_REF_CALL = 12;

export interface BuiltApp {
  readonly app: App;
  readonly calls: readonly SourceCall[];
  /** The parts of each step's `guard`. */
  readonly guards: ReadonlyMap<string, readonly GuardTest[]>;
  /** The screens of the navigators that were left out. */
  readonly detachedScreens: readonly string[];
  readonly linkSources: ReadonlyMap<string, string>;
  /** How the app as a whole differs from its source, which `check` always says. */
  readonly caveats?: readonly ReviewItem[];
}

export function buildApp(found: AppTrace, program: Program, keepUnknownTargets = false): BuiltApp {
  const { root, unreached } = found;
  const structure = new Structure();
  const bare = structure.navigatorsOf([{ trace: root, when: [] }]);
  const detached = [...found.detached, ...leftOutUnder(root)];
  const appTrace = { ...found, detached };
  const flags = chooseFlags(bare);
  const linking = readLinking(root);
  const review = new Review();
  const isIncomplete = noteStructure(appTrace, review) || program.unreadable.length > 0;
  const builder = new StepBuilder(bare, isIncomplete && !keepUnknownTargets);
  const traces = [root, unreached, ...detached].flatMap((trace) => trace.descendants());
  const guards = new GuardReader(flags, structuralConditions(bare), new GivenParams(traces));
  const { paths, visits } = new ScreenCalls(appTrace, builder, guards, review);
  const pathsOf = (traces: readonly ScreenTrace[]) => pathsOfScreen(traces, paths, guards);
  const common = commonRefCalls(
    [...structure.traces.values()].map(pathsOf),
    servicesIn(program),
    guards,
  );
  const hoisted = [...common.values()].flat().map(withoutFrom);
  const outermost = copyOfTaken();
  const own = mergePaths([...pathsOf([root, unreached, ...detached]), ...hoisted], guards);
  const allFlags = { ...flags };
  const { buttons } = actionsOf(own, { guards, flags: allFlags, taken: outermost });

  const fill = (screen: Screen, around: TakenLabels): Screen => {
    const kept = pathsOf(structure.traces.get(screen) ?? []).filter(
      (path) => !common.has(keyOfPath(path)) || !canHoist(path, guards),
    );
    const taken = copyOfTaken(around);
    return {
      ...screen,
      ...actionsOf(kept, { guards, flags: allFlags, taken, screen: screen.name }),
      navigators: fillAll(screen.navigators, taken),
    };
  };
  const fillAll = (navigators: readonly Navigator[], around: TakenLabels): Navigator[] =>
    navigators.map((navigator) => withScreens(navigator, (screen) => fill(screen, around)));

  const app = {
    navigators: fillAll(bare, outermost),
    flags: allFlags,
    oneWayFlags: oneWayFlagsOf(flags, structuralConditions(bare), program),
    linking,
    buttons,
    rules: [],
  };
  const calls = listSourceCalls(visits, appTrace, review);
  const items = [...found.caveats, ...program.unreadable, ...review.items()];
  return {
    app: {
      reactNavigation: program.project.version,
      navigationInChildEnabled: booleanIn(root.container ?? UNDEFINED, 'navigationInChildEnabled'),
      ...app,
      review: unlessEmpty(items),
    },
    calls,
    guards: guards.quoted,
    detachedScreens: screenNamesIn(detached),
    linkSources: linkSourcesOf(root),
    caveats: found.caveats,
  };
}

/** The trees of navigators that some screen renders, but that the app cannot hold. */
export function leftOutUnder(root: ScreenTrace): ScreenTrace[] {
  return root.descendants().flatMap(({ leftOut }) => leftOut);
}

export function screenNamesIn(trees: readonly ScreenTrace[]): string[] {
  return trees.flatMap((tree) => tree.descendants()).flatMap(({ name }) => name ?? []);
}

/** Returns whether screens may be missing. */
function noteStructure({ root, detached }: AppTrace, review: Review): boolean {
  const notes = root.descendants().flatMap((trace) => trace.notes);
  for (const { reason, code } of notes) review.add(reason, code);
  const initialState = fieldOf(root.container ?? UNDEFINED, 'initialState')?.code;
  if (initialState) review.add("The container's initialState is not imported.", initialState);
  const detachedTraces = detached.flatMap(({ navigators }) => navigators);
  const beside = leftOutUnder(root).flatMap(({ navigators }) => navigators);
  for (const navigator of detachedTraces) {
    const reason = beside.includes(navigator)
      ? 'This navigator is rendered beside or in place of a larger one, so its screens are left out.'
      : 'No screen was found that renders this navigator, so its screens are left out.';
    review.addNavigator(reason, navigator);
  }
  return detachedTraces.length > 0 || notes.some(({ hidesScreens }) => hidesScreens);
}

/** The files with no component or hook in them, whose functions can be called from anywhere. */
function servicesIn(program: Program): Set<string> {
  const services = program.loaded().filter(({ text }) => !/\buse[A-Z]|\/>|<\//.test(text));
  return new Set(services.map(({ name }) => name));
}

/** The calls on the container ref that belong to the app, and not to the screens that make them. */
function commonRefCalls(
  byScreen: readonly Path[][],
  services: ReadonlySet<string>,
  guards: GuardReader,
): Map<string, Path[]> {
  const groups = groupBy(
    byScreen.flat().filter((path) => canHoist(path, guards)),
    keyOfPath,
  );
  const isInService = (call: PathCall) => services.has(callOf(call).site.scope.module.name);
  return new Map(
    [...groups].filter(
      ([, same]) => same.length > MAX_SCREENS_FOR_A_REF_CALL || same[0]?.calls.every(isInService),
    ),
  );
}

/** The app has no params or navigator of its own for a condition to read. */
function canHoist(path: Path, guards: GuardReader): boolean {
  const { calls } = path;
  if (path.canRunItself && isEffect(path)) return false;
  const fits = (part: Condition) => guards.readsOnlyFlags(part) || !guards.isDecided(part);
  return calls.every(({ action, when }) => action?.from === CONTAINER_REF && when.every(fits));
}

function withoutFrom(path: Path): Path {
  const calls = path.calls.map((call) => ({
    ...call,
    action: call.action && { ...call.action, from: undefined },
  }));
  return { ...path, calls, canRunItself: false };
}

import { CONTAINER_REF } from '../../model/action.js';
import { allButtons, withScreens, type App, type Navigator, type Screen } from '../../model/app.js';
import type { Program } from '../evaluate/program.js';
import { fieldOf, UNDEFINED } from '../evaluate/value.js';
import { booleanIn } from '../trace/json-values.js';
import type { ScreenTrace } from '../trace/screen-trace.js';
import type { AppTrace } from '../trace/trace-app.js';
import { callsIn, distinctSteps, keyOfSteps, labelled, type Steps } from './buttons.js';
import { stepsByScreen } from './calls.js';
import { chooseFlags } from './flags.js';
import { readLinking } from './linking.js';
import { Review } from './review.js';
import { StepBuilder } from './steps.js';
import { Structure } from './structure.js';
import { reviewUnlistedCalls } from './unlisted-calls.js';

/** A call on the container ref that more screens than this can make is taken to come from anywhere. */
const MAX_SCREENS_FOR_A_REF_CALL = 12;

export function buildApp(found: AppTrace, program: Program): App {
  const { root, unreached } = found;
  const structure = new Structure();
  const bare = structure.navigatorsOf([{ trace: root, when: [] }]);
  const detached = [...found.detached, ...root.descendants().flatMap(({ leftOut }) => leftOut)];
  const appTrace = { ...found, detached };
  const flags = chooseFlags(bare);
  const linking = readLinking(root);
  const review = new Review();
  const isIncomplete = noteStructure(appTrace, review) || program.unreadable.length > 0;
  const steps = stepsByScreen(appTrace, new StepBuilder(bare, isIncomplete), flags, review);
  const stepsOf = (traces: readonly ScreenTrace[]) =>
    distinctSteps(traces.flatMap((trace) => steps.get(trace) ?? []));
  const common = commonRefCalls([...structure.traces.values()].map(stepsOf), servicesIn(program));
  const hoisted = [...common.values()].map((list) =>
    list.map((step) => ({ ...step, from: undefined })),
  );
  const buttons = labelled(
    distinctSteps([...stepsOf([root, unreached, ...detached]), ...hoisted]),
    new Set(),
  );

  // A label hides the same one further out, so each screen avoids those around it.
  const fill = (screen: Screen, around: ReadonlySet<string>): Screen => {
    const lists = stepsOf(structure.traces.get(screen) ?? []).filter(
      (list) => !common.has(keyOfSteps(list)),
    );
    const own = labelled(lists, around);
    const taken = new Set([...around, ...own.map(({ label }) => label)]);
    return { ...screen, buttons: own, navigators: fillAll(screen.navigators, taken) };
  };
  const fillAll = (navigators: readonly Navigator[], around: ReadonlySet<string>): Navigator[] =>
    navigators.map((navigator) => withScreens(navigator, (screen) => fill(screen, around)));

  const navigators = fillAll(bare, new Set(buttons.map(({ label }) => label)));
  const app = { navigators, flags, linking, buttons, rules: [] };
  const sources = allButtons(app).flatMap((button) => button.steps.map(({ source }) => source));
  reviewUnlistedCalls(appTrace, sources, review);
  const items = [...program.unreadable, ...review.items()];
  return {
    reactNavigation: program.project.version,
    navigationInChildEnabled: booleanIn(root.container ?? UNDEFINED, 'navigationInChildEnabled'),
    ...app,
    review: items.length > 0 ? items : undefined,
  };
}

/** Returns whether screens may be missing. */
function noteStructure({ root, detached }: AppTrace, review: Review): boolean {
  const notes = root.descendants().flatMap((trace) => trace.notes);
  for (const { reason, code } of notes) review.add(reason, code);
  const initialState = fieldOf(root.container ?? UNDEFINED, 'initialState')?.code;
  if (initialState) review.add("The container's initialState is not imported.", initialState);
  const detachedTraces = detached.flatMap(({ navigators }) => navigators);
  const beside = root
    .descendants()
    .flatMap(({ leftOut }) => leftOut.flatMap((trace) => trace.navigators));
  for (const navigator of detachedTraces) {
    const reason = beside.includes(navigator)
      ? 'This navigator is rendered beside or in place of a larger one, so its screens are left out.'
      : 'No screen was found that renders this navigator, so its screens are left out.';
    const names = navigator.screens.map(({ name }) => name);
    review.add(reason, navigator.code, undefined, names);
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
  byScreen: readonly Steps[][],
  services: ReadonlySet<string>,
): Map<string, Steps> {
  const counts = new Map<string, number>();
  const common = new Map<string, Steps>();
  for (const steps of byScreen.flat()) {
    const calls = callsIn(steps);
    if (calls.some(({ from }) => from !== CONTAINER_REF)) continue;
    const key = keyOfSteps(steps);
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    const isService = calls.every(({ source = '' }) => services.has(source.replace(/:\d+$/, '')));
    if (isService || count > MAX_SCREENS_FOR_A_REF_CALL) common.set(key, steps);
  }
  return common;
}

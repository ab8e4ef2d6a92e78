import { CONTAINER_REF } from '../../model/action.js';
import { allButtons, type App, type Navigator, type Screen } from '../../model/app.js';
import { fieldOf } from '../evaluate/members.js';
import type { Program } from '../evaluate/program.js';
import { UNDEFINED } from '../evaluate/value.js';
import { switchIn } from '../trace/data.js';
import type { Host } from '../trace/findings.js';
import type { Survey } from '../trace/survey.js';
import { callsIn, distinctSteps, keyOfSteps, labelled, type Steps } from './buttons.js';
import { sortCalls } from './calls.js';
import { chooseFlags } from './flags.js';
import { reviewLeftovers } from './leftovers.js';
import { readLinking } from './linking.js';
import { Review } from './review.js';
import { Placer } from './steps.js';
import { Structure } from './structure.js';

/** A call on the container ref that more screens than this can make is taken to come from anywhere. */
const MOST_SCREENS_FOR_A_REF_CALL = 12;

export function buildApp(found: Survey, program: Program): App {
  const { root, loose } = found;
  const structure = new Structure();
  const bare = structure.navigatorsOf([{ host: root, when: [] }]);
  const detached = [...found.detached, ...root.tree().flatMap(({ leftOut }) => leftOut)];
  const survey = { ...found, detached };
  const flags = chooseFlags(bare);
  const linking = readLinking(root);
  const review = new Review();
  const isIncomplete = noteStructure(survey, review) || program.unreadable.length > 0;
  const steps = sortCalls(survey, new Placer(bare, isIncomplete), flags, review);
  const stepsOf = (hosts: readonly Host[]) =>
    distinctSteps(hosts.flatMap((host) => steps.get(host) ?? []));
  const common = commonRefCalls([...structure.hosts.values()].map(stepsOf), servicesIn(program));
  const hoisted = [...common.values()].map((list) =>
    list.map((step) => ({ ...step, from: undefined })),
  );
  const buttons = labelled(
    distinctSteps([...stepsOf([root, loose, ...detached]), ...hoisted]),
    new Set(),
  );

  // A label hides the same one further out, so each screen avoids those around it.
  const fill = (screen: Screen, around: ReadonlySet<string>): Screen => {
    const lists = stepsOf(structure.hosts.get(screen) ?? []).filter(
      (list) => !common.has(keyOfSteps(list)),
    );
    const own = labelled(lists, around);
    const taken = new Set([...around, ...own.map(({ label }) => label)]);
    return { ...screen, buttons: own, navigators: fillAll(screen.navigators, taken) };
  };
  const fillAll = (navigators: readonly Navigator[], around: ReadonlySet<string>): Navigator[] =>
    navigators.map((navigator) => ({
      ...navigator,
      screens: navigator.screens.map((screen) => fill(screen, around)),
      groups: navigator.groups.map((group) => ({
        ...group,
        screens: group.screens.map((screen) => fill(screen, around)),
      })),
    }));

  const navigators = fillAll(bare, new Set(buttons.map(({ label }) => label)));
  const app = { navigators, flags, linking, buttons, rules: [] };
  const sources = allButtons(app).flatMap((button) => button.steps.map(({ source }) => source));
  reviewLeftovers(survey, sources, review);
  const items = [...program.unreadable, ...review.items()];
  return {
    reactNavigation: program.project.version,
    navigationInChildEnabled: switchIn(root.container ?? UNDEFINED, 'navigationInChildEnabled'),
    ...app,
    review: items.length > 0 ? items : undefined,
  };
}

/** Returns whether screens may be missing. */
function noteStructure({ root, detached }: Survey, review: Review): boolean {
  const notes = root.tree().flatMap((host) => host.notes);
  for (const { reason, code } of notes) review.add(reason, code);
  const initialState = fieldOf(root.container ?? UNDEFINED, 'initialState')?.code;
  if (initialState) review.add("The container's initialState is not imported.", initialState);
  const strays = detached.flatMap(({ navigators }) => navigators);
  const beside = root.tree().flatMap(({ leftOut }) => leftOut.flatMap((host) => host.navigators));
  for (const navigator of strays) {
    const reason = beside.includes(navigator)
      ? 'This navigator is rendered beside or in place of a larger one, so its screens are left out.'
      : 'No screen was found that renders this navigator, so its screens are left out.';
    const names = navigator.screens.map(({ name }) => name);
    review.add(reason, navigator.code, undefined, names);
  }
  return strays.length > 0 || notes.some(({ hidesScreens }) => hidesScreens);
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
    if (isService || count > MOST_SCREENS_FOR_A_REF_CALL) common.set(key, steps);
  }
  return common;
}

import { concernsNavigation, isRelevant } from '../evaluate/relevance.js';
import { isLegacy } from '../evaluate/scope.js';
import {
  argument,
  candidatesOf,
  fieldOf,
  fieldsOf,
  irrelevant,
  known,
  navigationOf,
  objectAmong,
  objectOf,
  optionsOf,
  possibleValues,
  UNKNOWN,
  type Code,
  type ElementValue,
  type Lazy,
  type NavigatorValue,
  type Value,
} from '../evaluate/value.js';
import { conditionsOfNavigator, IN_OPTIONS } from './assumptions.js';
import { traceListeners } from './listeners.js';
import { ScreenList } from './screen-lists.js';
import { ScreenTrace, type FoundNavigator, type ScreenDefinition } from './screen-trace.js';
import type { TraceContext } from './trace-context.js';
import type { Tracer } from './tracer.js';

/** A navigator that holds itself is followed this far. */
const MAX_REPEATS = 3;
const NOT_OPTIONS = new Set([
  'children',
  'screens',
  'groups',
  'screen',
  'getScreen',
  'component',
  'getComponent',
  'if',
  'linking',
  'listeners',
  'screenListeners',
]);
/** These are rendered by the navigator, outside any of its screens. */
const OUTSIDE_SCREENS = new Set(['tabBar', 'drawerContent', 'layout']);

/** Records a navigator in the screen that renders it, and follows each of its screens. */
export function mountNavigator(
  tracer: Tracer,
  made: NavigatorValue,
  context: TraceContext,
  element?: ElementValue,
): void {
  const { trace } = context;
  const code: Code = element ?? made;
  const list = new ScreenList(code);
  const config = element ? element.props.get() : readConfig(made, list);
  if (element) list.addChildren(fieldOf(config, 'children'));
  tracer.mounted.add(code.node).add(made.node);
  trace.mounts++;
  if (context.callsOnly) return;
  const names = (screens: readonly ScreenDefinition[]) => screens.map(({ name }) => name).join();
  const around = trace
    .ancestors()
    .flatMap(({ inside }) => (inside?.code.node === code.node ? inside : []));
  if (
    around.length >= MAX_REPEATS ||
    around.some(({ screens }) => names(screens) === names(list.screens))
  ) {
    const reason = 'This navigator is nested in itself. Only the outer one is kept.';
    trace.notes.push({ reason, code });
    return;
  }
  trace.notes.push(...list.notes);
  if (made.custom) {
    const reason = `${made.custom} is a custom navigator. It was taken for the library's ${made.type} navigator.`;
    trace.notes.push({ reason, code: made });
  }
  if (list.screens.length === 0) return;
  const navigator: FoundNavigator = {
    code,
    type: made.type,
    mountsAll: made.mountsAll,
    isCustom: made.custom !== undefined,
    when: conditionsOfNavigator(context.when),
    config,
    screens: [],
  };
  trace.navigators.push(navigator);
  for (const screen of list.screens)
    navigator.screens.push({ ...screen, trace: new ScreenTrace(trace, navigator, screen.name) });
  for (const screen of navigator.screens) followScreen(tracer, screen, screen.trace);
  navigator.shared = new ScreenTrace(trace, navigator);
  followOptions(tracer, config, navigator.shared, code);
}

function readConfig(made: NavigatorValue, list: ScreenList): Value {
  const first = argument(made.args, 0);
  if (!isLegacy(made) && (fieldOf(first, 'screens') || fieldOf(first, 'groups'))) {
    list.addConfig(first);
    return first;
  }
  if (made.args[0]) list.addMap(made.args[0]);
  return objectAmong(argument(made.args, 1)) ?? objectOf([]);
}

function followScreen(
  tracer: Tracer,
  { name, component, config, groups, code }: ScreenDefinition,
  trace: ScreenTrace,
): void {
  code.scope.module.program.project.onProgress?.(`Reading the screen ${name}`);
  const context = { trace, when: [], caller: code };
  if (component) {
    // How a component gets here may hide from its code that it has to do with navigation.
    const value = candidatesOf(component.get());
    const navigates = optionsOf(value).some(
      (option) => 'node' in option.value && concernsNavigation(option.value),
    );
    if (navigates || isRelevant(component))
      tracer.copies.follow(trace, value, () => tracer.traceValue(value, context, propsFor(trace)));
  }
  if (!component || !isReadable(component.get(), 0)) {
    const reason = `The component of ${name} could not be read, so its calls and any navigator in it are missing.`;
    trace.notes.push({ reason, code, hidesScreens: true });
  }
  tracer.copies.followDeclaration(trace, () => {
    for (const source of [config, ...groups.map((group) => group.config)])
      followOptions(tracer, source, trace, code);
    const forAll = trace.inside && fieldOf(trace.inside.config, 'screenListeners');
    for (const listeners of [forAll, fieldOf(config, 'listeners')])
      traceListeners(tracer, listeners, { ...context, hasNewProps: true }, propsFor(trace));
  });
}

export function isReadable(component: Value, depth: number): boolean {
  return optionsOf(component).some(({ value }) => {
    if (value.kind === 'external') return value.from === 'react-native';
    if (value.kind !== 'unknown') return true;
    const candidates = possibleValues(value.candidates?.get() ?? UNKNOWN);
    if (candidates.every(({ kind }) => kind === 'function' || kind === 'class')) return true;
    return (
      depth < 8 &&
      (value.wraps ?? []).some(
        (input) =>
          !/^(constant|object|array)$/.test(input.get().kind) && isReadable(input.get(), depth + 1),
      )
    );
  });
}

/** Headers, listeners and tab bars make calls too. */
export function followOptions(
  tracer: Tracer,
  config: Value,
  trace: ScreenTrace,
  caller: Code,
): void {
  for (const [key, field] of fieldsOf(config)) {
    if (NOT_OPTIONS.has(key) || !isRelevant(field)) continue;
    const owner = OUTSIDE_SCREENS.has(key) && trace.name === undefined ? trace.parent : trace;
    const when = /^(screenO|o)ptions$/.test(key) ? [IN_OPTIONS] : [];
    tracer.traceValue(field.get(), { trace, owner, when, caller }, propsFor(trace));
  }
}

function propsFor(trace: ScreenTrace): Lazy {
  const fields = { navigation: known(navigationOf(trace)), route: irrelevant(trace.route) };
  return irrelevant(objectOf(Object.entries(fields), [UNKNOWN]));
}

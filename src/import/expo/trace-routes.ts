// Follows the component of each route file, from the root layout inwards, so that a page sees the
// contexts that its layouts provide. A file in an array group is followed once, for all its copies.
import { screensOf, type Navigator, type Screen } from '../../model/app.js';
import {
  isLayoutFile,
  ROOT_LAYOUT,
  withRoutes,
  type DeclaredScreen,
  type LayoutType,
} from '../../model/routes.js';
import type { Module } from '../evaluate/module.js';
import type { Program } from '../evaluate/program.js';
import {
  constant,
  irrelevant,
  known,
  objectOf,
  UNKNOWN,
  withFields,
  type Code,
  type Lazy,
} from '../evaluate/value.js';
import { followOptions, isReadable } from '../trace/navigators.js';
import { ScreenTrace, type FoundNavigator } from '../trace/screen-trace.js';
import { DeclaredScreens } from './declared-screens.js';
import type { ExpoTracer, RenderedLayout } from './expo-tracer.js';
import { notePage } from './location.js';

export interface TracedRoute {
  /** Its key in `routes`. */
  readonly file: string;
  readonly trace: ScreenTrace;
  /** Absent if the file could not be parsed, and for a root layout that the app does without. */
  readonly module?: Module;
  readonly isUnread: boolean;
  /** Its Screen in its layout. */
  readonly declaration?: DeclaredScreen;
  readonly layout?: TracedLayout;
}

export interface TracedLayout {
  readonly type: LayoutType;
  readonly navigator: FoundNavigator;
  /** Absent where no navigator was seen in the file. */
  readonly rendered?: RenderedLayout;
  readonly declared: DeclaredScreens;
}

/** The root layout comes first. `files` has each route's path on disk, and `anywhere` is any code of the app. */
export function traceRoutes(
  files: ReadonlyMap<string, string>,
  tracer: ExpoTracer,
  program: Program,
  anywhere: Code,
): [root: TracedRoute, ...others: TracedRoute[]] {
  const traced = new Map<string, TracedRoute>();

  const traceFile = (
    file: string,
    trace: ScreenTrace,
    folder: string,
    inside?: Navigator,
  ): TracedRoute => {
    const path = files.get(file);
    const module = path === undefined ? undefined : program.load(path);
    if (!inside) notePage(trace, file);
    const isUnread = module ? !traceComponent(module, trace, tracer) : path !== undefined;
    for (const plain of [...trace.navigators]) trace.leaveOut(plain);
    const code = module?.code ?? anywhere;
    const layout =
      inside && mountLayout(trace, folder, code, tracer, module?.exported('default') !== undefined);
    return { file, trace, module, isUnread: isUnread || layout?.isGuess === true, layout };
  };

  const traceChildren = (parent: TracedRoute, navigator: Navigator | undefined): void => {
    const declared = parent.layout?.declared.read() ?? [];
    for (const screen of navigator ? screensOf(navigator) : []) {
      const { file = '', name, navigators } = screen;
      const known = traced.get(file);
      const declaration = declared.find((one) => declares(one.name, screen));
      const route = known ?? {
        ...traceFile(file, addScreen(parent, name), name, navigators[0]),
        declaration,
      };
      traced.set(file, route);
      for (const { name, config, code } of parent.layout?.declared.screens ?? [])
        if (declares(name, screen)) followOptions(tracer, config, route.trace, code);
      traceChildren(route, navigators[0]);
    }
  };

  const [outermost] = outlineOf([...files.keys()]);
  const root = traceFile(ROOT_LAYOUT, new ScreenTrace(), '', outermost);
  traceChildren(root, outermost);
  return [root, ...traced.values()];
}

/** Which file is in which layout. */
export function outlineOf(files: readonly string[]): readonly Navigator[] {
  const layout = { type: 'slot', screens: [] } as const;
  const routes = files.map((file) => ({
    file,
    buttons: [],
    ...(isLayoutFile(file) && { layout }),
  }));
  return withRoutes({ flags: {}, rules: [], buttons: [] }, routes).navigators;
}

/** Returns whether it could be read. A file with no component is an empty route. */
function traceComponent(module: Module, trace: ScreenTrace, tracer: ExpoTracer): boolean {
  const type = module.exported('default');
  if (!type || isStyles(module)) return true;
  // A file that is only a component is a route too. What others give it as props is unknown here.
  const props = irrelevant(objectOf([], [UNKNOWN]));
  const caller = module.code;
  tracer.traceValue(
    { kind: 'element', tag: '', type, props, ...caller },
    { trace, when: [], caller },
  );
  return isRouters(type) || isReadable(type.get(), 0);
}

/** Many apps keep these beside their pages, which makes them routes. */
function isStyles({ text }: Module): boolean {
  return text.includes('StyleSheet.create') && !/<\/|\/>|createElement/.test(text);
}

function isRouters(component: Lazy): boolean {
  const value = component.get();
  return value.kind === 'external' && value.from.startsWith('expo-router');
}

function mountLayout(
  trace: ScreenTrace,
  folder: string,
  file: Code,
  tracer: ExpoTracer,
  hasComponent: boolean,
) {
  const rendered = mainLayoutOf(trace, tracer);
  const code = rendered?.element ?? file;
  const isGuess = !rendered && hasComponent;
  const type = rendered?.type ?? (isGuess ? guessType(folder) : 'slot');
  if (isGuess) {
    const reason = `No Stack, Tabs, Drawer or Slot was found in this layout. It was taken for ${type === 'tabs' ? type : `a ${type}`}.`;
    trace.notes.push({ reason, code });
  }
  const props = rendered?.element.props.get() ?? objectOf([]);
  const navigator: FoundNavigator = {
    code,
    type: type === 'slot' ? 'stack' : type === 'nativeTabs' ? 'tabs' : type,
    when: rendered?.when ?? [],
    // The router gives each navigator its folder as an id.
    config: withFields(props, [['id', known(constant(`/${folder}`))]]),
    screens: [],
  };
  trace.navigators.push(navigator);
  navigator.shared = new ScreenTrace(trace, navigator);
  const declared = new DeclaredScreens(code, rendered);
  trace.notes.push(...declared.notes);
  if (!rendered?.isHeadless) followOptions(tracer, props, navigator.shared, code);
  for (const other of declared.others) tracer.traceValue(other, { trace, when: [], caller: other });
  return { type, navigator, rendered, declared, isGuess };
}

/** A layout may render one navigator while it loads and another after. The fullest is kept. */
function mainLayoutOf(trace: ScreenTrace, tracer: ExpoTracer): RenderedLayout | undefined {
  const all = tracer.layoutsIn(trace);
  const sizeOf = ({ element: { node } }: RenderedLayout) => (node.end ?? 0) - (node.start ?? 0);
  const main = all.toSorted((a, b) => sizeOf(a) - sizeOf(b)).at(-1);
  for (const { element, type } of all) {
    if (element.node === main?.element.node || type === 'slot') continue;
    const reason = 'This layout renders more than one navigator. This one is left out.';
    trace.notes.push({ reason, code: element });
  }
  return main;
}

function guessType(folder: string): LayoutType {
  const name = /[^/]*$/.exec(folder)?.[0] ?? '';
  return /drawer/i.test(name) ? 'drawer' : /tabs/i.test(name) ? 'tabs' : 'stack';
}

function addScreen({ trace: parent, layout }: TracedRoute, name: string): ScreenTrace {
  const trace = new ScreenTrace(parent, layout?.navigator, name);
  const definition = { name, when: [], groups: [], config: objectOf([]), component: undefined };
  layout?.navigator.screens.push({ ...definition, code: layout.navigator.code, trace });
  return trace;
}

function declares(name: string, { localName }: Screen): boolean {
  return localName === name || localName === `${name}/index`;
}

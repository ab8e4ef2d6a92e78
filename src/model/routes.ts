/*
 * An Expo Router app is the files of its app folder. `withRoutes` also lays them out as navigators
 * and screens, so that code which walks an app needs no case for it. Only the published router
 * matches hrefs and navigates.
 */
import type { App, Button, ButtonStep, Navigator, NavigatorType, Screen } from './app.js';
import type { Condition } from './condition.js';
import type { Effect, Listeners } from './effects.js';
import { groupBy } from './group-by.js';
import type { JsonObject } from './json.js';
import { unlessEmpty } from './lists.js';
import type { Position } from './problem.js';

export const LAYOUT_TYPES = ['stack', 'tabs', 'nativeTabs', 'drawer', 'slot'] as const;
export type LayoutType = (typeof LAYOUT_TYPES)[number];

export const ROOT_LAYOUT = '_layout';
export const NOT_FOUND = '+not-found';
/** The screens that the router adds to every app. */
export const BUILT_IN_SCREENS: readonly string[] = [NOT_FOUND, '_sitemap'];

export interface RouteFile {
  /** The path from the app folder, without its extension. */
  readonly file: string;
  /** Present in every `_layout`. */
  readonly layout?: Layout;
  /** Each is a `replace`. The first whose `if` holds is rendered as a Redirect, and nothing else is. */
  readonly redirects?: readonly ButtonStep[];
  /** Those of the root layout are the app's own. */
  readonly buttons: readonly Button[];
  readonly effects?: readonly Effect[];
  readonly preventRemove?: Condition;
  /** The importer could not follow its component. */
  readonly unread?: boolean;
  /** Where the file is in the app's own code. */
  readonly source?: string;
  readonly at?: Position;
}

export interface Layout {
  readonly type: LayoutType;
  /** It renders nothing until this holds. */
  readonly if?: Condition;
  /** The file's `unstable_settings`. */
  readonly settings?: JsonObject;
  readonly screens: readonly DeclaredScreen[];
  readonly initialRouteName?: string;
  readonly backBehavior?: string;
  readonly defaultStatus?: 'open' | 'closed';
  readonly screenOptions?: JsonObject;
}

/** A `Screen` or `Trigger` child of a layout. Its name may match no file. */
export interface DeclaredScreen {
  readonly name: string;
  /** The guard of the `Protected` around it. */
  readonly if?: Condition;
  readonly redirectTo?: string;
  /** The prop that leaves the screen out. */
  readonly redirect?: boolean;
  readonly dangerouslySingular?: boolean;
  readonly initialParams?: JsonObject;
  readonly options?: JsonObject;
  readonly listeners?: Listeners;
  readonly source?: string;
  readonly at?: Position;
}

const NAVIGATOR_OF: Record<LayoutType, NavigatorType> = {
  stack: 'stack',
  slot: 'stack',
  tabs: 'tabs',
  nativeTabs: 'tabs',
  drawer: 'drawer',
};

/** What the router renders for an app that has no root layout. */
const DEFAULT_ROOT: RouteFile = {
  file: ROOT_LAYOUT,
  layout: { type: 'slot', screens: [] },
  buttons: [],
};

export function isExpoApp(app: Pick<App, 'routes'>): boolean {
  return app.routes !== undefined;
}

/** Takes a screen's name, or an href that asks for that screen. */
export function isNotFound(name = ''): boolean {
  return name.endsWith(NOT_FOUND);
}

export function isLayoutFile(file: string): boolean {
  return file === ROOT_LAYOUT || file.endsWith(`/${ROOT_LAYOUT}`);
}

export function layoutIn(file: string | undefined, { routes }: App): Layout | undefined {
  return routes?.find((route) => route.file === file)?.layout;
}

/** `(a,b)/user` stands for `(a)/user` and `(b)/user`. */
export function expandGroups(file: string): string[] {
  const [whole, groups] = /\(([^/()]*,[^/()]*)\)/.exec(file) ?? [];
  if (whole === undefined || groups === undefined) return [file];
  return groups
    .split(',')
    .flatMap((one) => expandGroups(file.replace(whole, () => `(${one.trim()})`)));
}

/** The app with these files, and with the navigators that they make. */
export function withRoutes(app: Omit<App, 'navigators'>, routes: readonly RouteFile[]): App {
  const copies = routes.flatMap((route) =>
    expandGroups(route.file).map((path) => ({ route, name: screenNameOf(path) })),
  );
  const folders = new Set(copies.filter(({ route }) => route.layout).map(({ name }) => name));
  const belowRoot = copies.filter(({ name }) => name !== '');
  const children = groupBy(belowRoot, ({ name }) => nearestLayout(name, folders));
  const root = copies.find(({ name }) => name === '') ?? { route: DEFAULT_ROOT, name: '' };
  return { ...app, routes, navigators: navigatorsOf(root, children) };
}

/** A file, or one of the copies that an array group makes of it. */
interface Copy {
  readonly route: RouteFile;
  readonly name: string;
}

/** A layout goes by its folder. */
function screenNameOf(path: string): string {
  return isLayoutFile(path) ? path.slice(0, -`/${ROOT_LAYOUT}`.length) : path;
}

function nearestLayout(name: string, folders: ReadonlySet<string>): string {
  for (let end = name.lastIndexOf('/'); end > 0; end = name.lastIndexOf('/', end - 1)) {
    if (folders.has(name.slice(0, end))) return name.slice(0, end);
  }
  return '';
}

function navigatorsOf({ route, name }: Copy, children: ReadonlyMap<string, Copy[]>): Navigator[] {
  if (!route.layout) return [];
  const { type, screens: declared, backBehavior, defaultStatus, screenOptions } = route.layout;
  const placed = (children.get(name) ?? []).map((child) => {
    const localName = name === '' ? child.name : child.name.slice(name.length + 1);
    const position = declared.findIndex((one) =>
      [one.name, `${one.name}/index`].includes(localName),
    );
    const { file, buttons, preventRemove, unread, source, at } = child.route;
    const { if: guard, initialParams, options, listeners } = declared[position] ?? {};
    const screen: Screen = {
      ...{ name: child.name, localName, file, buttons, preventRemove, unread, source, at },
      ...{ if: guard, initialParams, options, listeners, effects: effectsOf(child.route) },
      navigators: navigatorsOf(child, children),
    };
    return { screen, order: position < 0 ? declared.length : position };
  });
  const screens = placed.sort((a, b) => a.order - b.order).map(({ screen }) => screen);
  const anchor = anchorOf(route.layout, name);
  return [
    {
      ...{ type: NAVIGATOR_OF[type], screens, groups: [], at: route.at, source: route.source },
      ...{ backBehavior, defaultStatus, screenOptions },
      initialRouteName: screens.find(({ localName }) => localName === anchor)?.name,
    },
  ];
}

/** The name that the settings of the layout in this folder give as its anchor. */
export function anchorOf({ settings }: Layout, folder: string): string | undefined {
  const group = /.*\(([^/]+)\)/.exec(folder)?.[1];
  const own = group === undefined ? undefined : settings?.[group];
  for (const given of [own, settings] as (JsonObject | undefined)[]) {
    const anchor = given?.anchor ?? given?.initialRouteName;
    if (typeof anchor === 'string') return anchor;
  }
  return undefined;
}

/** A Redirect is a focus effect. Each fires only if the ones before it do not. */
function effectsOf({ redirects = [], effects = [] }: RouteFile): readonly Effect[] | undefined {
  return unlessEmpty([
    ...redirects.map((step): Effect => ({ hook: 'useFocusEffect', steps: [step] })),
    ...effects,
  ]);
}

/** The root layout in the form of a screen, for its effects. */
export function rootLayoutOf({
  routes,
  navigators,
}: Pick<App, 'routes' | 'navigators'>): Screen | undefined {
  const root = routes?.find(({ file }) => file === ROOT_LAYOUT);
  if (!root) return undefined;
  const { file, at } = root;
  return { name: file, file, navigators, buttons: [], effects: effectsOf(root), at };
}

import { thrownIn } from '../../model/action-result.js';
import { allScreens, type App } from '../../model/app.js';
import { supports } from '../../model/capabilities.js';
import { isGroup } from '../../model/route-paths.js';
import { anchorOf, BUILT_IN_SCREENS, rootLayoutOf } from '../../model/routes.js';
import type { DeclaredScreen, Layout, RouteFile } from '../../model/routes.js';
import { nearest } from '../../model/suggest.js';
import { listOf } from '../../model/words.js';
import type { Rule, RuleContext, RuleReport } from '../rule.js';
import { findLine, sourceOf } from '../source.js';
import { isComputed } from '../targets.js';

/** A layout file, and the routes of one of the copies that an array group makes of it. */
interface Copy {
  readonly folder: string;
  readonly names: readonly string[];
}

export const screenWithoutFile: Rule = {
  id: 'screen-without-file',
  description: 'A Screen, a guard or an anchor of a layout names no file in it.',
  severity: 'error',

  inspect: (context) =>
    layoutsOf(context.app).flatMap(({ route, layout }) => {
      const names = [...new Set(copiesOf(route, context.app).flatMap((copy) => copy.names))];
      return layout.screens.flatMap((screen) => reportScreen(screen, layout, names, context) ?? []);
    }),

  // Whether a wrong anchor or initialRouteName stops the app depends on the SDK.
  watch({ result }, context) {
    const thrown = thrownIn(result) ?? '';
    if (!WRONG_FIRST_ROUTE.test(thrown)) return [];
    return layoutsOf(context.app).flatMap(({ route, layout }) =>
      copiesOf(route, context.app).flatMap(({ folder, names }) =>
        [anchorOf(layout, folder), layout.initialRouteName].flatMap((name) =>
          name === undefined || names.includes(name) || !thrown.includes(name)
            ? []
            : reportFirstRoute(route, name, names, context),
        ),
      ),
    );
  },
};

/** What the router and the navigators throw for these. */
const WRONG_FIRST_ROUTE = /initialRouteName|\banchor\b/;

function layoutsOf({ routes = [] }: App) {
  return routes.flatMap((route) =>
    route.layout && !route.unread ? { route, layout: route.layout } : [],
  );
}

function copiesOf({ file }: RouteFile, app: App): Copy[] {
  const hosts = [rootLayoutOf(app) ?? [], allScreens(app)]
    .flat()
    .filter((host) => host.file === file);
  return hosts.map(({ name, navigators }) => ({
    folder: name,
    names: navigators[0]?.screens.flatMap(({ localName }) => localName ?? []) ?? [],
  }));
}

function reportScreen(
  screen: DeclaredScreen,
  layout: Layout,
  names: readonly string[],
  { app, engine }: RuleContext,
): RuleReport | undefined {
  const { name } = screen;
  const namesIndex = supports(engine, 'screenNamesIndex') && names.includes(`${name}/index`);
  if (names.includes(name) || namesIndex || BUILT_IN_SCREENS.includes(name) || isComputed(name))
    return undefined;
  const undeclared = names.filter((one) => !layout.screens.some((other) => other.name === one));
  const inner = allScreens(app).find((one) => one.name.endsWith(name) && one.localName !== name);
  const nested = inner && names.find((one) => name.startsWith(`${one}/`));
  const isGuarded = layout.screens.some((one) => one.name === nested && one.if);
  const meant = nested ? (isGuarded ? [] : [name]) : likelyFiles(name, undeclared);
  const quoted = listOf(meant.map((one) => `"${one}"`));
  const isOpen = screen.if !== undefined && meant.length > 0;
  return {
    source: sourceOf(screen),
    subject: name,
    message: isOpen
      ? `This guard names "${name}", which is no route of its layout, so ${quoted} can be opened whatever the guard says.`
      : `This layout has no route named "${name}", so the Screen and its options are ignored.`,
    fix: nested ? `Declare it in ${nested}/_layout, or remove it.` : fixFor(name, meant, quoted),
    severity: isOpen ? undefined : 'warning',
  };
}

function fixFor(name: string, meant: readonly string[], quoted: string): string | undefined {
  if (meant.length < 2) return meant[0] && `Did you mean ${quoted}?`;
  const isFolder = meant.every((one) => one.startsWith(`${name}/`));
  return isFolder ? `Add ${name}/_layout, or declare each of ${quoted}.` : `Declare ${quoted}.`;
}

/** The files of a folder that has no layout, a name with its groups or folder wrong, or a typo. */
function likelyFiles(name: string, files: readonly string[]): string[] {
  const bare = (path: string) =>
    path
      .replace(/^\.?\/|\.[jt]sx?$|\/(index|_layout)$/g, '')
      .split('/')
      .filter((segment, at, all) => !isGroup(segment) || at === all.length - 1)
      .join('/')
      .replace(/[()]|(?<=\[)[^\]]*/g, '');
  const inFolder = files.filter((file) => file.startsWith(`${name}/`));
  if (inFolder.length > 0) return inFolder;
  const same = files.filter((file) => `/${bare(file)}`.endsWith(`/${bare(name)}`));
  const typo = nearest(name, files);
  return same.length > 0 ? same : typo ? [typo] : [];
}

function reportFirstRoute(
  route: RouteFile,
  name: string,
  names: readonly string[],
  context: RuleContext,
): RuleReport {
  const [meant] = likelyFiles(name, names);
  const word = /[\p{L}\d_$-]+/u.exec(name)?.[0] ?? '';
  return {
    source: findLine(sourceOf(route), word, context, WRONG_FIRST_ROUTE),
    subject: name,
    message: `This layout starts on "${name}", which is none of its routes, so the router throws.`,
    fix: meant && `Did you mean "${meant}"?`,
  };
}

// Tells the evaluator what the exports of expo-router are.
import type { LayoutType } from '../../model/routes.js';
import type { Framework, Program } from '../evaluate/program.js';
import { excerptOf } from '../evaluate/scope.js';
import { argument, builtin, navigationOf, optionsOf, textOf } from '../evaluate/value.js';
import type {
  Builtin,
  Code,
  ExternalValue,
  Lazy,
  NavigationValue,
  Value,
} from '../evaluate/value.js';
import { decideByLocation, pathnameAt, segmentsAt } from './location.js';
import { ROUTER_METHODS } from './read-router-call.js';

const PACKAGE = /^expo-router($|\/)/;
const ROUTER: NavigationValue = { ...navigationOf('nearest'), methods: ROUTER_METHODS };
const NAVIGATES =
  /^(router|useRouter|use(Root)?Navigation(ContainerRef)?|Link|Redirect|TabTrigger|withLayoutContext)$/;

/** The components that render a layout's children. */
export const LAYOUTS: Readonly<Record<string, LayoutType>> = {
  Stack: 'stack',
  ExperimentalStack: 'stack',
  Tabs: 'tabs',
  TopTabs: 'tabs',
  NativeTabs: 'nativeTabs',
  Drawer: 'drawer',
  Slot: 'slot',
  SplitView: 'slot',
};
const DEFAULT_EXPORTS: Readonly<Record<string, string>> = {
  stack: 'Stack',
  tabs: 'Tabs',
  drawer: 'Drawer',
};

const FUNCTIONS = new Map<string, Builtin>([
  ['useRouter', () => ROUTER],
  ['useNavigation', useNavigation],
  ['useRootNavigation', () => navigationOf('ref')],
  ['useSegments', (_, at) => segmentsAt(at)],
  ['usePathname', (_, at) => pathnameAt(at)],
  ['useLocalSearchParams', searchParams],
  ['useGlobalSearchParams', searchParams],
]);

export const EXPO_ROUTER_EXPORTS: Framework = {
  decide: decideByLocation,
  conventions: new Map([['router', ROUTER]]),
  navigates: (from, name) =>
    PACKAGE.test(from) &&
    (NAVIGATES.test(name) || Object.hasOwn(LAYOUTS, name) || name === 'default'),
  exported(from, [name = '', ...members], program) {
    if (!PACKAGE.test(from) || members.length > 0) return undefined;
    if (name === 'router') return ROUTER;
    if (/^(withLayoutContext|(unstable_)?integrateWithRouter)$/.test(name))
      return builtin((args, at) => customLayout(args, at, program));
    const known = FUNCTIONS.get(name);
    return known && builtin(known);
  },
};

/** The name of the router's component that this is, such as `Link` or `Stack.Screen`. */
export function componentName({ from, path }: ExternalValue): string | undefined {
  if (!PACKAGE.test(from)) return undefined;
  return path.length > 0 ? path.join('.') : DEFAULT_EXPORTS[/\w+$/.exec(from)?.[0] ?? ''];
}

/** Its argument names a layout further out, by its path or as `../`. */
function useNavigation(args: readonly Lazy[], { scope }: Code): Value {
  const own = navigationOf(scope.frame?.owner ?? 'nearest');
  if (args.length === 0) return own;
  const parent = textOf(argument(args, 0)) ?? '<parent>';
  const levels = parent.match(/\.\./g);
  return { ...own, parents: levels ? levels.map(() => null) : [parent] };
}

function searchParams(_: readonly Lazy[], at: Code): Value {
  return { kind: 'unknown', origin: { root: at.scope.frame?.owner ?? at, path: [] } };
}

/** Another package's navigator stands for the router's own of the same kind. */
function customLayout(args: readonly Lazy[], at: Code, program: Program): Value {
  const given = optionsOf(argument(args, 0))[0]?.value;
  const words = given?.kind === 'navigatorPart' ? given.navigator.type : excerptOf(at, 400);
  const name = /drawer/i.test(words) ? 'Drawer' : /tab|pager/i.test(words) ? 'Tabs' : 'Stack';
  return { kind: 'external', from: 'expo-router', path: [name], program };
}

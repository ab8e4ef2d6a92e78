/*
 * Light views for the published navigators. They keep what the real ones do to state: which screens
 * are mounted, what a press dispatches, `popToTopOnBlur`, and a drawer's back button.
 */
import type { Context, ReactNode } from 'react';
import type { Outcome } from '../../model/action.js';
import type { RawAction } from '../../model/action-result.js';
import { supports, type Version } from '../../model/capabilities.js';
import type { Params } from '../../model/json.js';
import type { RawRoute, RawState } from '../modern/types.js';
import { isDrawerOpen } from '../modern/views.js';
import type { ReactModule } from '../react/bindings.js';
import type { Device } from './device.js';

/** Where a layout's view leaves the way to press its items. */
export interface Items {
  /** Undefined if the view shows no item of that name. */
  press?(name: string): Outcome | undefined;
  isNative?: boolean;
}

export interface Views {
  readonly ItemsContext: Context<Items>;
  readonly components: object;
  /** While an earlier state is restored, the files that were mounted in it. */
  readonly restoring: { mounted?: ReadonlySet<string> };
}

interface Descriptor {
  readonly route: { readonly key?: string };
  readonly options: Params;
  render(): ReactNode;
}

interface Emitter {
  emit(event: object): { readonly defaultPrevented?: boolean };
}

interface Dispatcher extends Emitter {
  dispatch(action: RawAction): void;
  dispatchSync?(action: RawAction): void;
  isFocused(): boolean;
}

interface ViewProps {
  readonly state: RawState;
  readonly descriptors: Readonly<Record<string, Descriptor>>;
  describe?(route: RawRoute, placeholder: boolean): Descriptor;
  readonly defaultStatus?: string;
  /** From SDK 58, tabs get the three props after it in its place. */
  readonly navigation: Dispatcher;
  readonly emitter?: Emitter;
  navigateToTab?(key: string): void;
  popNestedStackToTop?(key: string): void;
}

interface NativeTab {
  readonly routeKey: string;
  readonly name: string;
  contentRenderer(): ReactNode;
}

interface NativeTabsProps {
  /** SDK 54 has this, and later ones the rest. */
  readonly builder?: ViewProps;
  readonly tabs?: readonly NativeTab[];
  readonly provenance?: number;
  onTabChange?(selected: unknown): void;
}

export function createViews(React: ReactModule, device: Device, version: Version): Views {
  const tabsOnDemand = supports(version, 'tabsOnDemand');
  const { createElement: h, Fragment, useContext, useEffect, useRef } = React;
  const ItemsContext = React.createContext<Items>({});
  const restoring: Views['restoring'] = {};
  const scene = (key: string, content: ReactNode) => h(Fragment, { key }, content);

  function usePress(press: Items['press'], isNative = false): void {
    const items = useContext(ItemsContext);
    React.useLayoutEffect(() => {
      Object.assign(items, { press, isNative });
      return () => void (items.press = undefined);
    });
  }

  function NativeStackView({ state, descriptors, describe }: ViewProps) {
    const routes = state.preloadedRoutes?.length
      ? [...state.routes, ...state.preloadedRoutes]
      : state.routes;
    return routes.map((route) =>
      scene(route.key, (descriptors[route.key] ?? describe?.(route, true))?.render()),
    );
  }

  /** A tab that has no route yet has a descriptor with no key. */
  function useLazyScenes(props: ViewProps): ReactNode {
    const { state, descriptors } = props;
    const focusedKey = state.routes[state.index]?.key ?? '';
    const visited = useRef(new Set<string>());
    if (restoring.mounted) visited.current = new Set(restoring.mounted);
    const loaded = visited.current.add(focusedKey);
    const previous = useRef(focusedKey);
    useEffect(() => {
      const blurred = previous.current;
      previous.current = focusedKey;
      if (
        !restoring.mounted &&
        blurred !== focusedKey &&
        descriptors[blurred]?.options.popToTopOnBlur
      )
        popNestedStack(props, blurred);
    });
    return state.routes.map(({ key }) => {
      const descriptor = descriptors[key];
      const isLazy = !tabsOnDemand && descriptor?.options.lazy !== false;
      const isPutOff = isLazy && !loaded.has(key) && !state.preloadedRouteKeys?.includes(key);
      return isPutOff || descriptor?.route.key === undefined
        ? null
        : scene(key, descriptor.render());
    });
  }

  function BottomTabView(props: ViewProps) {
    usePress((name) => pressTab(props, name));
    return useLazyScenes(props);
  }

  function DrawerView(props: ViewProps) {
    const { state, descriptors, navigation, defaultStatus = 'closed' } = props;
    const isOpen = isDrawerOpen({ ...state, default: defaultStatus });
    const { drawerType } = descriptors[state.routes[state.index]?.key ?? '']?.options ?? {};
    const isToggled = isOpen !== (defaultStatus === 'open') && drawerType !== 'permanent';
    const target = state.key;
    useEffect(() => {
      if (!isToggled) return undefined;
      const restore = { type: isOpen ? 'CLOSE_DRAWER' : 'OPEN_DRAWER', target };
      return device.listen(device.backListeners, () => {
        if (!navigation.isFocused()) return false;
        (navigation.dispatchSync ?? navigation.dispatch)(restore);
        return true;
      }).remove;
    }, [isToggled, isOpen, navigation, target]);
    usePress((name) => pressDrawerItem(props, name));
    return useLazyScenes(props);
  }

  function NativeTabsView({ builder, tabs = visibleTabs(builder), ...props }: NativeTabsProps) {
    usePress((name) => {
      const tab = tabs.find((one) => one.name === name);
      if (!tab) return undefined;
      const { provenance, onTabChange } = props;
      const selectedKey = tabsOnDemand ? name : tab.routeKey;
      onTabChange?.(
        provenance === undefined ? selectedKey : { selectedKey, provenance, isNativeAction: true },
      );
      builder?.navigation.dispatch({
        type: 'JUMP_TO',
        target: builder.state.key,
        payload: { name },
      });
      return 'handled';
    }, true);
    return tabs.map((tab) => scene(tab.name, tab.contentRenderer()));
  }

  return {
    ItemsContext,
    restoring,
    components: { NativeStackView, BottomTabView, DrawerView, NativeTabsView },
  };
}

function visibleTabs(builder: ViewProps | undefined): NativeTab[] {
  return (builder?.state.routes ?? []).flatMap(({ key, name }) => {
    const descriptor = builder?.descriptors[key];
    if (descriptor?.options.hidden !== false) return [];
    return { routeKey: key, name, contentRenderer: () => descriptor.render() };
  });
}

function popNestedStack({ state, navigation, popNestedStackToTop }: ViewProps, key: string): void {
  if (popNestedStackToTop) return popNestedStackToTop(key);
  const stack = state.routes.find((route) => route.key === key)?.state;
  if (stack?.type === 'stack' && stack.key)
    navigation.dispatch({ type: 'POP_TO_TOP', target: stack.key });
}

function navigateTo({ name, params }: RawRoute, { key }: RawState): RawAction {
  return { type: 'NAVIGATE', payload: { name, params }, target: key };
}

function isPrevented(emitter: Emitter, event: object): boolean | undefined {
  return emitter.emit({ ...event, canPreventDefault: true }).defaultPrevented;
}

function pressTab(props: ViewProps, name: string): Outcome | undefined {
  const { state, navigation, emitter = navigation, navigateToTab } = props;
  const route = state.routes.find((one) => one.name === name);
  if (!route) return undefined;
  const isFocused = route === state.routes[state.index];
  const data = { behavior: { scrollToTop: isFocused, popToTop: isFocused } };
  if (isPrevented(emitter, { type: 'tabPress', target: route.key, data })) return 'prevented';
  if (isFocused) return 'handled';
  if (navigateToTab) navigateToTab(route.key);
  else navigation.dispatch(navigateTo(route, state));
  return 'handled';
}

function pressDrawerItem({ state, navigation }: ViewProps, name: string): Outcome | undefined {
  const route = state.routes.find((one) => one.name === name);
  if (!route) return undefined;
  if (isPrevented(navigation, { type: 'drawerItemPress', target: route.key })) return 'prevented';
  const isFocused = route === state.routes[state.index];
  navigation.dispatch(
    isFocused ? { type: 'CLOSE_DRAWER', target: state.key } : navigateTo(route, state),
  );
  return 'handled';
}

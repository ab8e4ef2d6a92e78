/* The app as a Jest test would drive it: core 7 in development mode, react-test-renderer and act. */
import { createRequire } from 'node:module';
import type { ReactElement } from 'react';
import type { ContainerRef, Navigation, ReactCore } from '../src/engines/react/bindings.js';
import type { Core, RawState, RouterFactory } from '../src/engines/modern/types.js';
import { argumentsOf } from '../src/engines/modern/call-arguments.js';
import { viewTraits } from '../src/engines/modern/traits.js';
import { CONTAINER_REF, type Action, type Call } from '../src/model/action.js';
import { MODALS, stacksOf, USUAL_SCREENS } from './app.js';

interface TestRenderer {
  create(element: ReactElement): { unmount(): void };
}

const require = createRequire(import.meta.url);
const React = require('react') as typeof import('react');
const renderer = require('react-test-renderer') as TestRenderer;
const core = require('core-7') as ReactCore & Core;
const { createElement: h, act } = React;
const { Screen } = core.createNavigatorFactory(React.Fragment)();

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
// Development mode logs each unhandled action, and that is not what is being timed.
console.error = console.warn = () => {};

const navigations = new Map<string, Navigation>();

function navigator(router: RouterFactory, screens: Record<string, () => ReactElement | null>) {
  const children = Object.entries(screens).map(([name, Content]) => {
    function component({ route, navigation }: { route: { key: string }; navigation: Navigation }) {
      navigations.set(route.key, navigation);
      return h(Content);
    }
    return h(Screen, { key: name, name, component });
  });
  return function Navigator() {
    const { state, descriptors, NavigationContent } = core.useNavigationBuilder(router, {
      children,
    });
    const seen = React.useRef(new Set<string | undefined>()).current;
    seen.add(state.routes[state.index]?.key);
    for (const key of state.preloadedRouteKeys ?? []) seen.add(key);
    const shown = state.routes.filter(({ key }) => router === core.StackRouter || seen.has(key));
    const scenes = shown.map(({ key }) => descriptors[key]?.render());
    return h(NavigationContent ?? React.Fragment, null, scenes);
  };
}

const plain = (names: readonly string[]) =>
  Object.fromEntries(names.map((name) => [name, () => null]));
const stacks = Object.entries(stacksOf(USUAL_SCREENS)).map(([tab, names]) => [
  tab,
  navigator(core.StackRouter, plain(names)),
]);
const Main = navigator(core.TabRouter, Object.fromEntries(stacks));
const Root = navigator(core.StackRouter, { Main, ...plain(MODALS) });

/** One life of the app, from its launch to the end of a run. */
export class Baseline {
  private readonly ref = React.createRef<ContainerRef>();
  private root: ReturnType<TestRenderer['create']> | undefined;

  constructor() {
    this.mount(undefined);
  }

  perform(action: Action): void {
    if (action.verb === 'restart') {
      const saved = JSON.stringify(this.ref.current?.getRootState());
      this.close();
      return this.mount(JSON.parse(saved) as RawState);
    }
    const handler = this.bind(action);
    for (let left = action.times ?? 1; left > 0; left--) act(handler);
  }

  close(): void {
    act(() => this.root?.unmount());
    navigations.clear();
  }

  private mount(initialState: RawState | undefined): void {
    const app = h(core.BaseNavigationContainer, { ref: this.ref, initialState }, h(Root));
    act(() => void (this.root = renderer.create(app)));
  }

  private bind(action: Action): () => void {
    const ref = this.ref.current as ContainerRef;
    const levels: RawState[] = [];
    for (let state = ref.getRootState(); state; state = state.routes[state.index]?.state) {
      levels.unshift(state);
    }
    const named = (name: string | undefined) =>
      levels
        .flatMap(({ routes, index }) => [...routes.slice(0, index + 1).reverse(), ...routes])
        .filter((route) => name === undefined || route.name === name)
        .map(({ key }) => navigations.get(key))
        .find(Boolean);
    const caller = action.from === CONTAINER_REF ? ref : named(action.from);
    const call = (step: Action) => {
      const method = (step.verb === 'resetRoot' ? ref : caller)?.[step.verb];
      if (typeof method === 'function')
        method(...argumentsOf(step as Call, viewTraits({ major: 7 })));
    };
    switch (action.verb) {
      case 'hardwareBack':
        return () => void (ref.canGoBack() && call({ verb: 'goBack' }));
      case 'tabPress': {
        const [stack, tabs] = levels;
        const isFocused = tabs?.routes[tabs.index]?.name === action.name;
        const pressed = isFocused
          ? { type: 'POP_TO_TOP', target: stack?.key }
          : { type: 'NAVIGATE', payload: { name: action.name }, target: tabs?.key };
        return () => call({ verb: 'dispatch', action: pressed } as Action);
      }
      case 'batch':
        return () => action.actions.forEach(call);
      default:
        return () => call(action);
    }
  }
}

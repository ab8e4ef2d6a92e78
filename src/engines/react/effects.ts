/* A screen's `effects` and `listeners`, as the real hooks and the real prop. */
import { holds, type Flags, type RouteValues } from '../../model/condition.js';
import { dependenciesOf, LISTENER_EVENTS } from '../../model/effects.js';
import type { Effect, Listeners } from '../../model/effects.js';
import type { ScreenEffects, ScreenRef } from '../adapter.js';
import type { NavigationEvent, ReactModule } from './bindings.js';

interface Subscribable {
  addListener(type: string, listener: (event: NavigationEvent) => void): () => void;
}

/** What one render of a screen closes over. */
export interface ScreenScope<Navigation> {
  readonly runner: ScreenEffects<Navigation>;
  readonly screen: ScreenRef<Navigation>;
  readonly flags: Flags;
  readonly route: RouteValues;
}

type EffectCallback = () => () => void;

/** Gives a function that makes one element for each effect. The elements draw nothing. */
export function createEffectComponents<Navigation extends Subscribable>(
  React: ReactModule,
  useFocusEffect: (effect: EffectCallback) => void,
) {
  interface Props {
    readonly effect: Effect;
    readonly scope: ScreenScope<Navigation>;
  }

  function useEffectCallback({ effect, scope }: Props, extraDependency?: unknown): EffectCallback {
    const { runner, screen, flags, route } = scope;
    const run = () => {
      if (effect.hook === 'addListener') {
        const listeners = Object.entries(listenersFor(effect.listeners, effect.hook, scope));
        const stops = listeners.map(([type, one]) => screen.navigation.addListener(type, one));
        return () => stops.forEach((stop) => stop());
      }
      const steps = effect.steps.filter((step) => holds(step.if, flags, route));
      runner.run({ screen, hook: effect.hook, effect, steps });
      return () => runner.cleanUp(screen.key, effect);
    };
    return React.useCallback(run, [extraDependency, ...dependenciesOf(effect, flags, route)]);
  }

  // A preloaded screen in 7 gets a new navigation object when it is shown. That renews a
  // subscription, but does not count as a new mount.
  const components: Record<Effect['hook'], (props: Props) => null> = {
    useEffect: function UseEffect(props) {
      const callback = useEffectCallback(props);
      React.useEffect(callback, [callback]);
      return null;
    },
    useFocusEffect: function UseFocusEffect(props) {
      useFocusEffect(useEffectCallback(props, props.scope.screen.navigation));
      return null;
    },
    addListener: function AddListener(props) {
      const callback = useEffectCallback(props, props.scope.screen.navigation);
      React.useEffect(callback, [callback]);
      return null;
    },
  };

  return (effects: readonly Effect[], scope: ScreenScope<Navigation>) =>
    effects.map((effect, key) =>
      React.createElement(components[effect.hook], { key, effect, scope }),
    );
}

/** A map of event to function, as the `listeners` prop takes. */
export function listenersFor<Navigation>(
  listeners: Listeners,
  hook: 'listeners' | 'addListener',
  { runner, screen, flags, route }: ScreenScope<Navigation>,
): Record<string, (event: NavigationEvent) => void> {
  const entries = LISTENER_EVENTS.filter((event) => listeners[event]).map((event) => {
    const listener = (emitted: NavigationEvent) => {
      const steps = listeners[event]?.filter((step) => holds(step.if, flags, route)) ?? [];
      if (runner.run({ screen, hook, event, steps })) emitted.preventDefault();
    };
    return [event, listener] as const;
  });
  return Object.fromEntries(entries);
}

/* Stands in for react-native and the expo modules: an iPhone that draws nothing. */
import type { ReactNode } from 'react';

type Listener<Event> = (event: Event) => unknown;

/** What the router can see of the device, and what it has asked of it. */
export class Device {
  scheme = '';
  /** The link that started the app. */
  initialUrl: string | null = null;
  readonly urlListeners = new Set<Listener<{ url: string }>>();
  /** The latest is asked first, until one returns true. */
  readonly backListeners = new Set<Listener<void>>();
  onExternalUrl: (url: string) => void = () => {};

  listen<Event>(listeners: Set<Listener<Event>>, listener: Listener<Event>) {
    listeners.add(listener);
    return { remove: () => void listeners.delete(listener) };
  }
}

/** What React or an interop helper reads to learn what kind of thing it has. */
const PROBED = /^(then|defaultProps|contextTypes?|childContextTypes|getDerived.*|\$\$typeof|_.*)$/;

/** As a component it renders its children, as a function it does nothing, and it has any member. */
const INERT: unknown = new Proxy(
  (props?: { children?: ReactNode } | string) =>
    typeof props === 'string' ? INERT : props?.children,
  { get: (target, key) => inertMember(target, key) },
);

function inertMember(target: object, key: string | symbol): unknown {
  const isKnown = typeof key === 'symbol' || key === 'prototype' || key in target;
  return isKnown || (PROBED.test(key) && !key.startsWith('_internal'))
    ? Reflect.get(target, key)
    : INERT;
}

/** A module with these exports, and an inert one of every other name. */
export function standIn(exports: object = {}): object {
  // Interop helpers copy a module's own exports, but keep its prototype.
  const rest = new Proxy({ __esModule: true }, { get: inertMember });
  return Object.create(rest, Object.getOwnPropertyDescriptors(exports)) as object;
}

/** The native modules whose answers matter to navigation. Any other is `standIn()`. */
export function nativeModules(
  device: Device,
  resolved: (value: unknown) => unknown,
): Record<string, object> {
  const Platform = {
    OS: 'ios',
    Version: '18.0',
    select: (choices: Record<string, unknown>) => choices.ios ?? choices.native ?? choices.default,
  };
  const linking = {
    getInitialURL: () => resolved(device.initialUrl),
    getLinkingURL: () => device.initialUrl,
    unwrapDevLaunchURL: (url: string) => url,
    createURL: (path: string) => `${device.scheme}://${path}`,
    openURL: (url: string) => resolved(device.onExternalUrl(url)),
    addEventListener: (_type: string, listener: Listener<{ url: string }>) =>
      device.listen(device.urlListeners, listener),
  };
  return {
    'react-native': standIn({
      Platform,
      Linking: linking,
      BackHandler: {
        addEventListener: (_type: string, listener: Listener<void>) =>
          device.listen(device.backListeners, listener),
      },
      I18nManager: { isRTL: false, getConstants: () => ({ isRTL: false }) },
      StyleSheet: standIn({
        create: (styles: object) => styles,
        flatten: (style: unknown) => style,
      }),
    }),
    'expo-linking': standIn(linking),
    'expo-modules-core': standIn({ Platform }),
    'expo-constants': standIn({ default: { expoConfig: {} } }),
    'expo/dom': standIn({ IS_DOM: false }),
  };
}

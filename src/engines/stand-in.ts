/* What a user's router gets for a package that cannot run here, such as react-native. */

const WINDOW = { width: 390, height: 844, scale: 3, fontScale: 1 };

/** What a router might decide by. It answers as an iPhone would. */
const REACT_NATIVE = {
  Platform: {
    OS: 'ios',
    Version: '18.0',
    isPad: false,
    isTV: false,
    select: (choices: Record<string, unknown>) =>
      choices[['ios', 'native'].find((key) => key in choices) ?? 'default'],
  },
  Dimensions: { get: () => WINDOW, addEventListener: () => inert },
  I18nManager: { isRTL: false, getConstants: () => ({ isRTL: false }) },
  StyleSheet: { create: (styles: unknown) => styles, flatten: () => ({}), hairlineWidth: 1 },
};

/** Any property of it, any call and any `new` gives itself. As text or a number it is empty. */
const inert: object = new Proxy(function () {}, {
  get(target, key) {
    if (key === Symbol.toPrimitive) return () => '';
    if (key === Symbol.iterator) return function* () {};
    if (key === 'prototype') return target.prototype as unknown;
    return typeof key === 'symbol' || key === 'then' || key === 'toJSON' ? undefined : inert;
  },
  set: () => true,
  apply: () => inert,
  construct: () => inert,
});

export function standInFor(name: string): object {
  // The bundler copies a module's own properties, and keeps its prototype.
  const exports = Object.assign(() => inert, name === 'react-native' ? REACT_NATIVE : {});
  return Object.setPrototypeOf(exports, inert) as object;
}

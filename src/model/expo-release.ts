/* How Expo's SDKs, the releases of expo-router and engine ids name one another. */

export const EXPO_ROUTER = 'expo-router';

/** The release of expo-router that each `expo-NN` engine runs. */
export const SDK_RELEASES: Readonly<Record<number, string>> = {
  52: '4.0.22',
  53: '5.1.11',
  54: '6.0.24',
  55: '55.0.18',
  56: '56.2.22',
  57: '57.0.32',
  58: '58.1.1',
  59: '59.0.1',
};

export const SDKS = Object.keys(SDK_RELEASES).map(Number);
export const BUNDLED_SDK = 59;

/** The packages of `@react-navigation` that SDK 52 to 55 run on. Later ones have a copy inside. */
export const NAVIGATION_PACKAGES = [
  'native',
  'core',
  'routers',
  'native-stack',
  'bottom-tabs',
  'drawer',
] as const;

export type NavigationVersions = Partial<Record<(typeof NAVIGATION_PACKAGES)[number], string>>;

export interface ExpoRelease {
  readonly sdk: number;
  /** Of expo-router. */
  readonly version: string;
  /** The releases of React Navigation that were named along with it, as a lockfile does. */
  readonly navigation: NavigationVersions;
}

const EXACT = /^\d+\.\d+\.\d+(-[\dA-Za-z][\dA-Za-z.-]*)?$/;

export function sdkEngineId(sdk: number): string {
  return `expo-${sdk}`;
}

/** Takes a release of expo-router or a range. Before 55 its major was not the SDK's number. */
export function sdkOf(version: string): number | undefined {
  const major = Number(/\d+/.exec(version)?.[0]);
  const sdk = major >= 4 && major <= 6 ? major + 48 : major;
  return SDKS.includes(sdk) ? sdk : undefined;
}

/** Reads `expo-54`, `expo-router@6.0.24` or `expo-router@6.0.24+native@7.1.8+core@7.9.1`. */
export function parseExpoRelease(id: string): ExpoRelease | undefined {
  const named = SDKS.find((sdk) => sdkEngineId(sdk) === id);
  if (named) return { sdk: named, version: SDK_RELEASES[named] ?? '', navigation: {} };
  const parts = id.split('+').map((part) => part.split('@'));
  if (parts.some((part) => part.length !== 2 || !EXACT.test(part[1] ?? ''))) return undefined;
  const [[name, version = ''] = [], ...others] = parts;
  const sdk = sdkOf(version);
  const isKnown = others.every(([other]) => NAVIGATION_PACKAGES.some((known) => known === other));
  if (name !== EXPO_ROUTER || !sdk || !isKnown) return undefined;
  return { sdk, version, navigation: Object.fromEntries(others) as NavigationVersions };
}

export function exactEngineId(version: string, navigation: NavigationVersions = {}): string {
  const others = NAVIGATION_PACKAGES.filter((name) => navigation[name]);
  return [`${EXPO_ROUTER}@${version}`, ...others.map((one) => `${one}@${navigation[one]}`)].join(
    '+',
  );
}

/** The engine for an app's `expoRouter`: the exact release if it names one, or else its SDK. */
export function expoEngineFor(expoRouter = ''): string {
  const exact = parseExpoRelease(`${EXPO_ROUTER}@${expoRouter}`);
  if (exact) return exactEngineId(exact.version, exact.navigation);
  return sdkEngineId(sdkOf(expoRouter) ?? BUNDLED_SDK);
}

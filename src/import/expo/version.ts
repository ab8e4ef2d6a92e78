import { exactEngineId, EXPO_ROUTER, sdkOf, SDKS } from '../../model/expo-release.js';
import { installedRelease, lockedRelease, lowestRelease } from '../project/version.js';

/** The last SDK that depends on React Navigation. Later ones have a copy inside. */
const LAST_SDK_ON_PACKAGES = 55;

/** The app's `expoRouter`. For one that navsim does not run, the nearest SDK, and a note that says so. */
export function expoRouterVersion(folder: string): {
  version?: string;
  note?: string;
  isOlder?: boolean;
} {
  const version = declaredVersion(folder);
  if (version === undefined || sdkOf(version) !== undefined) return { version };
  const isOlder = Number(/\d+/.exec(version)?.[0]) < Math.min(...SDKS);
  const sdk = isOlder ? Math.min(...SDKS) : Math.max(...SDKS);
  const note = `This app is on ${isOlder ? 'an older' : 'a newer'} Expo SDK than navsim runs. It is taken for SDK ${sdk}, whose router may differ.`;
  return { version: String(sdk), note, isOlder };
}

/**
 * A lockfile gives the exact release, with those of React Navigation under
 * it, which change what it does. Otherwise only the SDK is known, from the router's range or Expo's.
 */
function declaredVersion(folder: string): string | undefined {
  const locked = lockedRelease(folder, EXPO_ROUTER);
  if (locked !== undefined) {
    if ((sdkOf(locked) ?? Infinity) > LAST_SDK_ON_PACKAGES) return locked;
    const under = (...names: string[]) =>
      lockedRelease(folder, EXPO_ROUTER, ...names.map((name) => `@react-navigation/${name}`));
    const navigation = {
      native: under('native'),
      core: under('native', 'core'),
      routers: under('native', 'core', 'routers'),
      'native-stack': under('native-stack'),
      'bottom-tabs': under('bottom-tabs'),
      drawer: lockedRelease(folder, '@react-navigation/drawer'),
    };
    return exactEngineId(locked, navigation).slice(`${EXPO_ROUTER}@`.length);
  }
  const lowest = lowestRelease(folder, EXPO_ROUTER) ?? installedRelease(folder, EXPO_ROUTER);
  if (lowest !== undefined) return `~${lowest}`;
  return (lockedRelease(folder, 'expo') ?? lowestRelease(folder, 'expo'))?.split('.')[0];
}

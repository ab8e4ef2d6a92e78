import { bundleExpoRouter, bundleRelease, type Bundle } from '../src/engines/releases/bundle.js';
import { BUNDLED_VERSIONS_FILE, bundledFile } from '../src/engines/releases/bundled.js';
import { findInstalled, type Installed } from '../src/engines/releases/installed.js';
import { MAJORS } from '../src/model/engine-id.js';
import { BUNDLED_SDK, sdkEngineId } from '../src/model/expo-release.js';
import { packagePath } from '../src/system/package-root.js';
import { writeFileAtomically } from '../src/system/write-file.js';
import { withPlainSpreads } from './plain-spreads.js';

function devDependency(alias: string): Installed {
  const installed = findInstalled(alias, packagePath());
  if (!installed) throw new Error(`${alias} is not installed. Run npm ci.`);
  return installed;
}

/** Writes dist/engines, and returns the paths of all the files that went into the bundles. */
export async function buildEngines(): Promise<string[]> {
  const versions: Record<string, string> = {};
  const allInputs: string[] = [];
  const write = (id: string, { manifest }: Installed, { code, inputs }: Bundle) => {
    writeFileAtomically(bundledFile(id), withPlainSpreads(code));
    versions[id] = manifest.version;
    allInputs.push(...inputs);
  };
  for (const major of MAJORS.map(Number)) {
    const main = devDependency(major <= 4 ? `navigation-${major}` : `core-${major}`);
    const drawer = major === 4 ? devDependency('navigation-4-drawer') : undefined;
    write(String(major), main, await bundleRelease({ main, drawer }));
  }
  const router = devDependency(sdkEngineId(BUNDLED_SDK));
  write(router.specifier, router, await bundleExpoRouter(router));
  writeFileAtomically(BUNDLED_VERSIONS_FILE, JSON.stringify(versions));
  return allInputs;
}

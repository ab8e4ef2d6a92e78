/* `native@7.1.6` names the core that this release of @react-navigation/native was published with. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import validVersion from 'semver/functions/valid.js';
import { NATIVE_PREFIX } from '../../model/engine-id.js';
import { cacheFolder, storeInCache } from './cache.js';
import { CORE } from './installed.js';

const fileOf = (id: string) => join(cacheFolder(), 'native', `${id}.txt`);

/** The id of that core, if it has been looked up before. Any other id is returned as it is. */
export function withKnownCore(id: string): string {
  if (!id.startsWith(NATIVE_PREFIX) || !existsSync(fileOf(id))) return id;
  return validVersion(readFileSync(fileOf(id), 'utf8')) ?? id;
}

export async function findCoreOf(id: string, onProgress: (message: string) => void) {
  const known = withKnownCore(id);
  if (known !== id) return known;
  const { inScratchFolder, lowestAllowed, unpackExact } = await import('./fetch-packages.js');
  const spec = ['@react-navigation/native', id.slice(NATIVE_PREFIX.length)] as const;
  onProgress(`Fetching ${spec.join(' ')}`);
  const native = await inScratchFolder((scratch) => unpackExact(spec, scratch));
  const range = native.manifest.dependencies?.[CORE] ?? `>=${spec[1]}`;
  const [, version] = await lowestAllowed([CORE, range], native);
  storeInCache({ file: fileOf(id) }, version);
  return version;
}

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { parseTar } from 'nanotar';
import { isObject } from '../../model/json.js';
import { writeError } from '../../system/write-file.js';
import { findInstalled, type Installed } from './installed.js';
import { npm } from './npm.js';
import { ReleaseError } from './release-error.js';

export type PackageSpec = readonly [name: string, range: string];

const NEVER_BUNDLED = /\.(map|png|snap|d\.ts)$/;

/** Downloads packages, without their dependencies, into `folder`'s node_modules. */
export async function unpack(
  packages: readonly PackageSpec[],
  folder: string,
): Promise<Installed[]> {
  const wanted = packages.map((one) => one.join(' ')).join(', ');
  const specs = packages.map((one) => one.join('@'));
  const printed = await npm(['pack', ...specs, '--pack-destination', folder], wanted);
  const packed = Object.values(printed ?? {}).filter(isObject);
  return packages.map(([name]) => {
    const version = packed.find((one) => one.name === name)?.version;
    if (version !== undefined) {
      // Some versions of npm report a file name other than the one that they write.
      const tarball = `${name.replace('@', '').replace('/', '-')}-${version}.tgz`;
      extract(readFileSync(join(folder, tarball)), join(folder, 'node_modules', name));
    }
    const installed = version === undefined ? undefined : findInstalled(name, folder);
    if (installed) return installed;
    const message = `Cannot fetch ${wanted}: npm gave no tarball of ${name}.`;
    throw new ReleaseError('unreachable', message, `Check that this works: npm pack ${name}`);
  });
}

function extract(tarball: Buffer, folder: string): void {
  for (const { name, type, data } of parseTar(gunzipSync(tarball))) {
    const file = join(folder, name.replace(/^[^/]*\//, ''));
    if (type !== 'file' || !file.startsWith(folder + sep) || NEVER_BUNDLED.test(file)) continue;
    try {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, data ?? '');
    } catch (error) {
      throw writeError(file, error);
    }
  }
}

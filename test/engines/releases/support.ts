import { evaluateRelease } from '../../../src/engines/releases/release.js';

/** The files of a small package under `folder`. */
export function packageFiles(folder, manifest, files = {}) {
  const all = { 'package.json': JSON.stringify({ main: 'index.js', ...manifest }), ...files };
  return Object.fromEntries(Object.entries(all).map(([name, text]) => [`${folder}/${name}`, text]));
}

/** A core that says which it is, and which routers it found. */
export function coreFiles(folder, version, routersRange = `^${version}`) {
  const dependencies = { '@react-navigation/routers': routersRange, nanoid: '^3' };
  return packageFiles(
    folder,
    { name: '@react-navigation/core', version, dependencies, license: 'MIT' },
    {
      'index.js': `export * from '@react-navigation/routers'; export const core = '${version}';`,
      LICENSE: 'The licence of core.',
    },
  );
}

export function routersFiles(folder, version) {
  return packageFiles(
    folder,
    { name: '@react-navigation/routers', version },
    { 'index.js': `export const routers = '${version}';` },
  );
}

export function exportsOf(release) {
  return { ...evaluateRelease(release, { require: () => ({}) }) };
}

import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { findInstalled } from '../../../src/engines/releases/installed.js';
import { bundleProject } from '../../../src/engines/releases/project.js';
import { packagePath } from '../../../src/system/package-root.js';
import { navsim, tempFolder } from '../../support/cli.js';
import { coreFiles, exportsOf, packageFiles, routersFiles } from './support.js';

const SCOPE = 'node_modules/@react-navigation';

beforeEach(() => void vi.stubEnv('NAVSIM_CACHE_DIR', tempFolder()));
afterEach(() => vi.unstubAllEnvs());

function nativeFiles(folder, version) {
  const dependencies = { '@react-navigation/core': `^${version}` };
  return packageFiles(folder, { name: '@react-navigation/native', version, dependencies });
}

function link(folder, path, target) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  symlinkSync(resolve(folder, target), join(folder, path), 'junction');
}

test('the core that /native uses wins over a hoisted one', async () => {
  const folder = tempFolder({
    'src/screens/Home.js': '',
    ...nativeFiles(`${SCOPE}/native`, '7.1.0'),
    ...coreFiles(`${SCOPE}/native/${SCOPE}/core`, '7.2.0'),
    ...coreFiles(`${SCOPE}/core`, '6.0.0'),
    ...routersFiles(`${SCOPE}/routers`, '7.3.0'),
  });
  const release = await bundleProject(join(folder, 'src/screens'));
  expect(release).toMatchObject({ major: 7, version: '7.2.0' });
  expect(exportsOf(release)).toEqual({ core: '7.2.0', routers: '7.3.0' });
});

test("pnpm's links are followed", async () => {
  const store = (name) => `node_modules/.pnpm/${name}/${SCOPE}`;
  const folder = tempFolder({
    ...nativeFiles(`${store('native')}/native`, '6.1.0'),
    ...coreFiles(`${store('core')}/core`, '6.4.0'),
    ...routersFiles(`${store('routers')}/routers`, '6.1.9'),
  });
  link(folder, `${SCOPE}/native`, `${store('native')}/native`);
  link(folder, `${store('native')}/core`, `${store('core')}/core`);
  link(folder, `${store('core')}/routers`, `${store('routers')}/routers`);
  expect(exportsOf(await bundleProject(folder))).toEqual({ core: '6.4.0', routers: '6.1.9' });
});

test('in a hoisted monorepo, each app gets the version that it declares', async () => {
  const folder = tempFolder({
    ...packageFiles('apps/new', { dependencies: { '@react-navigation/native': '7' } }),
    ...packageFiles('apps/old', { dependencies: { 'react-navigation': '1' } }),
    ...nativeFiles(`${SCOPE}/native`, '7.1.0'),
    ...coreFiles(`${SCOPE}/core`, '7.2.0'),
    ...routersFiles(`${SCOPE}/routers`, '7.3.0'),
  });
  link(folder, 'node_modules/react-navigation', packagePath('node_modules/navigation-1'));
  expect((await bundleProject(join(folder, 'apps/new'))).version).toBe('7.2.0');
  expect((await bundleProject(join(folder, 'apps/old'))).version).toBe('1.5.0');
});

test('a patch to the files that Metro reads is seen at once', async () => {
  const folder = tempFolder({
    ...coreFiles(`${SCOPE}/core`, '6.4.0'),
    ...packageFiles(
      `${SCOPE}/routers`,
      { version: '6.1.9', 'react-native': 'src/index.tsx' },
      { 'src/index.tsx': "export const routers: string = 'published';" },
    ),
  });
  expect(exportsOf(await bundleProject(folder)).routers).toBe('published');
  writeFileSync(join(folder, SCOPE, 'routers/src/index.tsx'), "export const routers = 'patched';");
  expect(exportsOf(await bundleProject(folder)).routers).toBe('patched');
});

test('a patched project on 1 runs from the command line', () => {
  const cwd = tempFolder({
    'tap.yaml': `
app: { type: stack, screens: [Home, Details] }
steps: [{ navigate: Details, expect: { shape: Home > Details } }]`,
  });
  const library = findInstalled('navigation-1', packagePath());
  const pathToRegexp = findInstalled('path-to-regexp', library.folder);
  cpSync(library.folder, join(cwd, 'node_modules/react-navigation'), { recursive: true });
  link(cwd, 'node_modules/path-to-regexp', pathToRegexp.folder);
  expect(navsim(['run', 'tap.yaml', '--engine', 'project'], { cwd }).status).toBe(0);

  const router = join(cwd, 'node_modules/react-navigation/src/routers/StackRouter.js');
  const pushes = 'action.type === NavigationActions.NAVIGATE ||';
  writeFileSync(router, readFileSync(router, 'utf8').replace(pushes, ''));
  expect(navsim(['run', 'tap.yaml', '--engine', 'project'], { cwd }).status).toBe(1);
  expect(navsim(['engines'], { cwd }).stdout).toMatch(/^project +react-navigation 1\.5\.0/m);
});

test.each([
  [{}, "Run navsim in your app's folder"],
  [{ '.pnp.cjs': '' }, "Plug'n'Play is not supported"],
  [{ '.pnp.js': '' }, "Plug'n'Play is not supported"],
  [{ 'package.json': '{' }, 'package.json is not a valid manifest'],
  [coreFiles(`${SCOPE}/core`, '9.0.0'), 'navsim runs versions 1 to 8'],
])('a project that cannot be used says why: %#', async (files, text) => {
  await expect(bundleProject(tempFolder(files))).rejects.toThrow(text);
});

test('react-native is neither installed nor locked', () => {
  const { packages } = JSON.parse(readFileSync(packagePath('package-lock.json'), 'utf8'));
  expect(Object.keys(packages).filter((path) => path.endsWith('/react-native'))).toEqual([]);
  expect(existsSync(packagePath('node_modules', 'react-native'))).toBe(false);
});

import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterEach, expect, test, vi } from 'vitest';
import { findRelease } from '../../../src/engines/releases/find.js';
import { listPublishedReleases } from '../../../src/engines/releases/published.js';
import { routersOf } from '../../../src/engines/releases/release.js';
import { navsim, tempFolder } from '../../support/cli.js';
import { coreFiles, exportsOf, packageFiles, routersFiles } from './support.js';

const FAKE_NPM = fileURLToPath(new URL('fake-npm.js', import.meta.url));

afterEach(() => vi.unstubAllEnvs());

/** Puts a fake npm on the PATH, with an empty cache. */
function useFakeRegistry() {
  const folder = tempFolder({
    'bin/npm': `#!/bin/sh\nexec "${process.execPath}" "${FAKE_NPM}" "$@"\n`,
    'bin/npm.cmd': `@"${process.execPath}" "${FAKE_NPM}" %*\r\n`,
    'npm.log': '',
    ...coreFiles('core-1', '7.0.1', '^7.0.0'),
    ...coreFiles('broken', '7.0.3', '^7.0.0'),
    'broken/index.js': "import 'missing';",
    ...packageFiles('native', {
      name: '@react-navigation/native',
      version: '7.1.6',
      dependencies: { '@react-navigation/core': '^7.0.0' },
    }),
    ...routersFiles('routers-0', '7.0.0'),
    ...routersFiles('routers-5', '7.5.0'),
    ...packageFiles(
      'legacy',
      {
        name: 'react-navigation',
        version: '1.6.1',
        main: 'src/index.js',
        dependencies: { 'react-native-tab-view': 'github:someone/fork', 'react-native': '*' },
      },
      {
        'src/routers/StackRouter.js': 'export default (name: string) => `flow ${name}`;',
      },
    ),
  });
  chmodSync(join(folder, 'bin/npm'), 0o755);
  const at = (name) => join(folder, name);
  const registry = {
    '@react-navigation/core': {
      '3.7.9': '',
      '7.0.0-rc.1': '',
      '7.0.1': at('core-1'),
      '7.0.3': at('broken'),
      '8.0.0-alpha.1': '',
    },
    '@react-navigation/native': { '7.1.6': at('native') },
    '@react-navigation/routers': { '7.5.0': at('routers-5'), '7.0.0': at('routers-0') },
    'react-navigation': { '1.6.1': at('legacy'), '4.4.4': '', '5.0.0': '' },
  };
  vi.stubEnv('PATH', `${at('bin')}${delimiter}${process.env.PATH}`);
  vi.stubEnv('FAKE_REGISTRY', JSON.stringify(registry));
  vi.stubEnv('FAKE_NPM_LOG', at('npm.log'));
  vi.stubEnv('NAVSIM_CACHE_DIR', at('cache'));
  return { cache: at('cache'), log: () => readFileSync(at('npm.log'), 'utf8') };
}

test('a release is paired with its lowest routers, keeps its notices, and then works offline', async () => {
  const { log } = useFakeRegistry();
  const progress = [];
  const release = await findRelease('7.0.1', (message) => progress.push(message));
  expect(exportsOf(release)).toEqual({ core: '7.0.1', routers: '7.0.0' });
  expect(progress[0]).toBe('Fetching @react-navigation/core 7.0.1');
  expect(readFileSync(release.file, 'utf8')).toContain('The licence of core.');
  for (const line of log().trim().split('\n')) expect(line).toContain('--ignore-scripts');

  vi.stubEnv('FAKE_NPM_ERROR', 'ENOTFOUND');
  expect(await findRelease('7.0.1')).toEqual(release);
});

test('native@ names the lowest core that it allows, and then works offline', async () => {
  useFakeRegistry();
  const release = await findRelease('@react-navigation/native@7.1.6');
  expect([release.version, routersOf(release)]).toEqual(['7.0.1', '7.0.0']);
  vi.stubEnv('FAKE_NPM_ERROR', 'ENOTFOUND');
  expect(await findRelease('native@7.1.6')).toEqual(release);
  await expect(findRelease('native@^7.1.6')).rejects.toThrow('the one in your lockfile');
});

test("the views' dependencies are never fetched, so one from git does no harm", async () => {
  const { log } = useFakeRegistry();
  expect(exportsOf(await findRelease('1.6.1')).StackRouter('stripped')).toBe('flow stripped');
  expect(log()).not.toContain('react-native');
});

test('two fetches at once leave one whole bundle', async () => {
  const { cache } = useFakeRegistry();
  const [release] = await Promise.all([findRelease('7.0.1'), findRelease('7.0.1')]);
  expect(exportsOf(release).core).toBe('7.0.1');
  expect(readdirSync(cache, { recursive: true })).toHaveLength(2);
});

test('the exact number of a bundled release needs no fetch', async () => {
  const { log } = useFakeRegistry();
  const bundled = await findRelease('2');
  expect(await findRelease(bundled.version)).toEqual(bundled);
  expect(log()).toBe('');
});

test.each([
  ['7.0.2', '', 'unknown', 'The nearest are 7.0.1 and 7.0.3.'],
  ['7.0.01', '', 'unknown', 'There is no release 7.0.01'],
  ['7.0.3', '', 'unloadable', 'Could not resolve "missing"'],
  ['7.0.1', 'EAI_AGAIN', 'unreachable', 'You may be offline.'],
  ['7.0.1', 'E401', 'unreachable', 'refused access'],
  ['7.0.1', 'EODD', 'unreachable', 'npm failed: fake EODD'],
])('%s %s is %s, and nothing is cached', async (id, code, failure, text) => {
  const { cache } = useFakeRegistry();
  vi.stubEnv('FAKE_NPM_ERROR', code);
  const message = expect.stringContaining(text);
  await expect(findRelease(id)).rejects.toMatchObject({ failure, message });
  expect(existsSync(cache)).toBe(false);
});

test('an id cannot name a file outside the cache', async () => {
  await expect(findRelease('../7.0.1')).rejects.toThrow('There is no engine');
});

test.each([
  [7, ['7.0.1', '7.0.3']],
  [8, ['8.0.0-alpha.1']],
  [3, []],
  ['>=7.0.0-rc.1 <=7.0.1', ['7.0.0-rc.1', '7.0.1']],
  ['>=4.0.0 <=7.0.1', ['4.4.4', '7.0.1']],
])('the published releases of %s', async (range, releases) => {
  useFakeRegistry();
  expect(await listPublishedReleases(range)).toEqual(releases);
});

test('navsim engines lists the cache, and removes all that it is given or nothing', async () => {
  useFakeRegistry();
  await findRelease('7.0.1');
  const listed = () => navsim(['engines']).stdout;
  expect(listed()).toMatch(/^1 +react-navigation 1\.5\.0 +bundled$/m);
  expect(listed()).toMatch(/^7\.0\.1 +@react-navigation\/core 7\.0\.1 +in the cache$/m);

  const refused = navsim(['engines', 'remove', '7.0.1', '7']);
  expect([refused.status, refused.stderr]).toEqual([2, expect.stringContaining('ships with')]);
  expect(navsim(['engines', 'remove', 'v7.0.1']).status).toBe(0);
  expect(listed()).not.toContain('7.0.1');
});

test.each([
  [['add'], 'Name the release to add.'],
  [['add', '7.1'], 'neither a major nor an exact release'],
  [['add', '7.0.2'], 'There is no release 7.0.2'],
  [['install', '7.0.1'], 'list, add, remove'],
])('navsim engines %j is bad input', (args, text) => {
  useFakeRegistry();
  const { status, stderr } = navsim(['engines', ...args]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(text)]);
});

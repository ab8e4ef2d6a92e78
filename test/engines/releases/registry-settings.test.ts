import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { publishedVersions } from '../../../src/engines/releases/published.js';
import { npmSettingsFor } from '../../../src/engines/releases/registry-settings.js';
import { tempFolder } from '../../support/cli.js';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

const URL = 'http://localhost:1/npm';
const DEFAULT = { npm_config_registry: `${URL}/` };
const SCOPED = { 'npm_config_@react-navigation:registry': `${URL}/` };
const TOKEN = { 'npm_config_//localhost:1/npm/:_authToken': 'secret' };

// prettier-ignore
test.each([
  [{ '.yarnrc.yml': `\uFEFFnpmRegistryServer: "${URL}"\r\nnpmAuthToken: \${TOKEN}` }, { ...DEFAULT, ...TOKEN }],
  [{ '.yarnrc.yml': `npmRegistryServer: \${UNSET:-${URL}}\nnpmRegistries: { //localhost:1/npm/: { npmAuthToken: secret } }` }, { ...DEFAULT, ...TOKEN }],
  [{ '.yarnrc.yml': `npmScopes: { react-navigation: { npmRegistryServer: "${URL}" } }` }, SCOPED],
  [{ '.yarnrc': `registry "${URL}"` }, DEFAULT],
  [{ 'bunfig.toml': `[install]\nregistry = { url = "${URL}", token = "$TOKEN" }` }, { ...DEFAULT, ...TOKEN }],
  [{ 'bunfig.toml': `[install.scopes]\n"@react-navigation" = "${URL}"` }, SCOPED],
  [{ '.yarnrc.yml': 'nodeLinker: node-modules' }, {}],
  [{ '.yarnrc': `registry "${URL}"`, 'app/.npmrc': 'registry=http://localhost:2' }, {}],
])('the registry in %j is passed on to npm', (files, env) => {
  vi.stubEnv('TOKEN', 'secret');
  vi.stubEnv('HOME', tempFolder());
  expect(npmSettingsFor(`${tempFolder(files)}/app`).env).toEqual(env);
});

test('a settings file that does not parse is named', () => {
  expect(() => npmSettingsFor(tempFolder({ 'bunfig.toml': '[install' }))).toThrow(/bunfig\.toml/);
});

/** Points the real npm at a server on this machine, through a project's .yarnrc.yml. */
async function useRegistry(type, body) {
  const authorizations = [];
  const server = createServer((request, response) => {
    authorizations.push(request.headers.authorization);
    response.writeHead(200, { 'content-type': type }).end(body);
  }).listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  const settings = `npmRegistryServer: http://127.0.0.1:${server.address().port}\nnpmAuthToken: secret`;
  vi.spyOn(process, 'cwd').mockReturnValue(tempFolder({ '.yarnrc.yml': settings }));
  vi.stubEnv('npm_config_cache', tempFolder());
  vi.stubEnv('npm_config_noproxy', '127.0.0.1');
  return authorizations;
}

test("npm asks Yarn's registry, with its token", async () => {
  const name = '@react-navigation/core';
  const versions = { '7.99.0': { name, version: '7.99.0' } };
  const packument = { name, 'dist-tags': { latest: '7.99.0' }, versions };
  const authorizations = await useRegistry('application/json', JSON.stringify(packument));
  expect(await publishedVersions(name)).toEqual(['7.99.0']);
  expect(authorizations).toEqual(['Bearer secret']);
});

test("a proxy's login page is not called being offline", async () => {
  await useRegistry('text/html', '<!DOCTYPE html><title>Sign in</title>');
  await expect(publishedVersions('react-navigation')).rejects.toThrow(/answered with a web page/);
});

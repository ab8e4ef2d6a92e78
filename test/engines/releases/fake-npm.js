// Stands in for npm. FAKE_REGISTRY maps each name and version to a folder that holds the package.
import { appendFileSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createTar } from 'nanotar';
import semver from 'semver';

const { FAKE_REGISTRY, FAKE_NPM_LOG, FAKE_NPM_ERROR } = process.env;
const registry = JSON.parse(FAKE_REGISTRY);
const [command, ...args] = process.argv.slice(2);
appendFileSync(FAKE_NPM_LOG, `${command} ${args.join(' ')}\n`);

function fail(code) {
  console.log(JSON.stringify({ error: { code, summary: `fake ${code}` } }));
  process.exit(1);
}

function pack(spec, destination) {
  const [, name, range] = /^(.+)@(.+)$/.exec(spec);
  const version = semver.maxSatisfying(Object.keys(registry[name] ?? fail('E404')), range);
  const folder = registry[name][version] ?? fail('ETARGET');
  const files = readdirSync(folder, { recursive: true })
    .filter((file) => statSync(join(folder, file)).isFile())
    .map((file) => ({ name: `package/${file}`, data: readFileSync(join(folder, file)) }));
  const tarball = `${name.replace('@', '').replace('/', '-')}-${version}.tgz`;
  writeFileSync(join(destination, tarball), gzipSync(createTar(files)));
  return { name, version };
}

if (FAKE_NPM_ERROR) fail(FAKE_NPM_ERROR);
if (command === 'view') {
  console.log(JSON.stringify(Object.keys(registry[args[0]] ?? fail('E404'))));
} else {
  const at = args.indexOf('--pack-destination');
  console.log(JSON.stringify(args.slice(0, at).map((spec) => pack(spec, args[at + 1]))));
}

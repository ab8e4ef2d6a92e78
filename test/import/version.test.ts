import { join } from 'node:path';
import { expect, test } from 'vitest';
import { importApp } from '../../src/import/index.js';
import { openProject } from '../../src/import/project/project.js';
import { lockedVersion } from '../../src/system/lockfile.js';
import { tempFolder } from '../support/cli.js';
import { PRELUDE } from './support.js';

const NATIVE = '@react-navigation/native';
const CORE = '@react-navigation/core';
const json = (value) => JSON.stringify(value, null, 2);

/** In each, the top has 7.0.1 and the workspace apps/phone has 6.1.9, whose core is 6.4.10. */
const LOCKFILES = {
  'package-lock.json': json({
    packages: {
      '': {},
      'apps/phone': {},
      [`node_modules/${NATIVE}`]: { version: '7.0.1' },
      [`node_modules/${CORE}`]: { version: '7.0.2' },
      [`apps/phone/node_modules/${NATIVE}`]: { version: '6.1.9' },
      [`apps/phone/node_modules/${CORE}`]: { version: '6.4.10' },
    },
  }),
  'bun.lock': `{
  "workspaces": { "": {}, "apps/phone": { "name": "phone" },
  },
  "packages": {
    "${NATIVE}": ["${NATIVE}@7.0.1", "", {}],
    "${CORE}": ["${CORE}@7.0.2", "", { "os": [ "linux", "freebsd", ], "cpu": "arm" }],
    "phone/${NATIVE}": ["${NATIVE}@6.1.9", "", {}],
    "phone/${NATIVE}/${CORE}": ["${CORE}@6.4.10", "", {}],
  }
}`,
  'yarn.lock 1': `# yarn lockfile v1

"${CORE}@^6.4.10":
  version "6.4.10"

"${CORE}@^7.0.0":
  version "7.0.2"

"${NATIVE}@^6.0.0", "${NATIVE}@^6.1.0":
  version "6.1.9"
  dependencies:
    "${CORE}" "^6.4.10"

"${NATIVE}@^7.0.0":
  version "7.0.1"
`,
  'pnpm-lock.yaml 9': `importers:
  .: { dependencies: { '${NATIVE}': { version: 7.0.1(react@19.0.0) } } }
  apps/phone: { dependencies: { '${NATIVE}': { version: 6.1.9(react@18.2.0) } } }
snapshots:
  '${NATIVE}@6.1.9(react@18.2.0)': { dependencies: { '${CORE}': 6.4.10(react@18.2.0) } }
`,
  'pnpm-lock.yaml 5': `importers:
  .: { dependencies: { '${NATIVE}': 7.0.1_react@19.0.0 } }
  apps/phone: { dependencies: { '${NATIVE}': 6.1.9_abc } }
packages:
  /${NATIVE}/6.1.9_abc: { dependencies: { '${CORE}': 6.4.10_react@18.2.0 } }
`,
};
LOCKFILES['yarn.lock 4'] = LOCKFILES['yarn.lock 1']
  .replaceAll('@^', '@npm:^')
  .replace('", "', ', ')
  .replace(/version "(.*)"/g, 'version: $1')
  .replace('" "^', '": "npm:^');

const APP = `${PRELUDE} export default () =>
  <Stack.Navigator><Stack.Screen name="A" component={Blank} /></Stack.Navigator>;`;
const manifest = (dependencies) => json({ dependencies });

function repository(name, text) {
  const top = tempFolder({
    [name.split(' ')[0]]: text,
    'package.json': json({ workspaces: ['apps/*'], dependencies: { [NATIVE]: '^7.0.0' } }),
    'apps/phone/App.tsx': APP,
    'apps/phone/package.json': manifest({ [NATIVE]: '^6.1.0' }),
  });
  return { top, phone: join(top, 'apps', 'phone') };
}

test.each(Object.entries(LOCKFILES))('%s gives each workspace its own release', (name, text) => {
  for (const content of [text, `\uFEFF${text.replaceAll('\n', '\r\n')}`]) {
    const { top, phone } = repository(name, content);
    expect(openProject(top, 'ios').version).toBe('7.0.1');
    expect(openProject(phone, 'ios').version).toBe('6.1.9');
    expect(lockedVersion(phone, NATIVE, CORE)).toBe('6.4.10');
  }
});

const notesOn = (folder) =>
  importApp(folder).app.review?.map(({ source, reason }) => `${source} ${reason}`);
const LOWEST = `so ${NATIVE} is taken to be 6.1.0, the lowest that package.json allows.`;

test.each(Object.keys(LOCKFILES))('a broken %s is named, with what was used', (name) => {
  const { phone } = repository(name, '<<<<<<< HEAD\n{[');
  expect(openProject(phone, 'ios').version).toBe('6.1.0');
  expect(notesOn(phone)).toEqual([
    `../../${name.split(' ')[0]}:1 This lockfile could not be parsed, ${LOWEST}`,
  ]);
});

const firstFormat = (version) => json({ dependencies: { [NATIVE]: { version } } });
const BOTH = { 'react-navigation': '^4.4.4', [NATIVE]: '^6.1.0' };

test.each([
  ['6.1.7', { [NATIVE]: '^6.1.0' }, { 'package-lock.json': firstFormat('6.1.7') }],
  ['7.1.0', { [NATIVE]: '^7.1.0' }, { 'package-lock.json': firstFormat('6.1.7') }],
  ['6', { '@react-navigation/drawer': '^6.6.1' }, {}],
  [
    '6.1.7',
    { '@react-navigation/drawer': '^6.6.1' },
    { 'package-lock.json': firstFormat('6.1.7') },
  ],
  [
    '7.2.0',
    { [NATIVE]: '*' },
    { [`node_modules/${NATIVE}/package.json`]: json({ version: '7.2.0' }) },
  ],
  ['6.1.0', BOTH, { 'App.js': '<NavigationContainer />', 'old.js': "import 'react-navigation'" }],
  ['4.4.4', BOTH, { 'App.js': "import 'react-navigation';\n// <NavigationContainer />" }],
])('the version is %s with %j (%#)', (version, dependencies, files) => {
  const folder = tempFolder({ 'package.json': manifest(dependencies), ...files });
  expect(openProject(folder, 'ios').version).toBe(version);
});

const LOCKED = firstFormat('6.1.7');

// prettier-ignore
test.each([
  [{ 'app/package-lock.json': firstFormat('5.0.0') }, `package-lock.json:1 This lockfile has ${NATIVE} 5.0.0, which package.json does not allow, ${LOWEST}`],
  [{ 'app/yarn.lock': '' }, `yarn.lock:1 This lockfile has no release of ${NATIVE}, ${LOWEST}`],
  [{ 'app/bun.lockb': '\0' }, `bun.lockb:1 This lockfile is binary, ${LOWEST}`],
  [{ 'app/bun.lock': '{', 'app/package-lock.json': LOCKED }, `bun.lock:1 This lockfile could not be parsed, so ${NATIVE} is taken to be 6.1.7, from another lockfile.`],
  [{ 'app/yarn.lock': '', 'app/package-lock.json': LOCKED }, undefined],
  [{ 'package-lock.json': '{' }, undefined],
])("only the project's lockfile that is of no use is named: %#", (files, note) => {
  const app = { 'app/package.json': manifest({ [NATIVE]: '^6.1.0' }), 'app/App.tsx': APP };
  expect(notesOn(join(tempFolder({ ...app, ...files }), 'app'))).toEqual(note && [note]);
});

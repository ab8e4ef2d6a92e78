import { expect, test } from 'vitest';
import {
  buttonsOf,
  importFiles,
  importSource,
  manifest,
  outline,
  PRELUDE,
  reviewOf,
  screenOf,
} from './support.js';

const APP = `
const A = ({ navigation }) => <Button title="é" onPress={() => navigation.push('A')} />;
export default () => <Stack.Navigator><Stack.Screen name="A" component={A} /></Stack.Navigator>;`;
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');

test.each([
  ['a byte-order mark', (text) => `\uFEFF${text}`],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['UTF-16LE', utf16],
  ['UTF-16BE', (text) => utf16(text).swap16()],
  ['Latin-1', (text) => Buffer.from(text, 'latin1')],
])('files with %s give the same', (_, encode) => {
  const app = importFiles({
    'package.json': encode(manifest()),
    'tsconfig.json': encode('{ "compilerOptions": {\n"paths": { "@/*": ["./*"] } } }'),
    'names.ts': encode("export const FIRST = 'A';"),
    'App.tsx': encode(
      `import { FIRST } from '@/names'; ${PRELUDE}${APP.replace('"A"', '{FIRST}')}`,
    ),
  });
  expect(app.reactNavigation).toBe('6.1.0');
  expect(buttonsOf(screenOf(app, 'A'))).toEqual(['push A @ App.tsx:2']);
});

test.each([
  [
    'const a = 1;\nconst = ;',
    /^Bad.ts:2 This file could not be read, and was skipped: Unexpected token\.$/,
  ],
  [
    Buffer.from([0, 0, 0, 0, 1]),
    /^Bad.ts:1 This file could not be read, and was skipped: it is not a text file\.$/,
  ],
  [`x = ${'[\n'.repeat(20_000)}`, /^Bad.ts:1 This file could not be read/],
])('a file that cannot be read is under review, and the rest is imported (%#)', (text, reason) => {
  const app = importSource(APP, { 'Bad.ts': text });
  expect([outline(app), reviewOf(app)]).toEqual(['stack(A)', [expect.stringMatching(reason)]]);
});

test('a minified bundle is passed over', () => {
  const app = importSource(APP, { 'injected.js': 'navigation.navigate(a);'.repeat(2000) });
  expect(reviewOf(app)).toEqual([]);
});

test.each([
  ['lib/names', { 'tsconfig.json': '{ "compilerOptions": { "baseUrl": "src", }, }' }],
  [
    '~/names',
    {
      'jsconfig.json': '{ "extends": "./base" }',
      'base.json': '{ "compilerOptions": { "paths": { "~/*": ["src/lib/*"] } } }',
    },
  ],
  [
    '@lib/names',
    { '.babelrc': '{ "plugins": [["module-resolver", { "alias": { "@lib": "./src/lib" } }]] }' },
  ],
  [
    '#names',
    {
      'babel.config.js': `module.exports = () => ({ plugins: [['module-resolver', { alias: { '^#(.+)': './src/lib/\\\\1' } }]] })`,
    },
  ],
  [
    'lib/names',
    {
      'metro.config.js': `module.exports = { resolver: { extraNodeModules: { lib: path.resolve(__dirname, 'src/lib') } } }`,
    },
  ],
  ['kit/names', { 'src/lib/package.json': '{ "name": "kit" }' }],
  ['./src/lib/names.js', {}],
  [
    './a',
    {
      'a.ts': `export * from './b'`,
      'b/index.ts': `export * from '../a'; export * from '../src/lib/names'`,
    },
  ],
  ['./names.json', { 'names.json': '{ "names": { "first": "Found" } }' }],
])('an import of %s is resolved (%#)', (specifier, files) => {
  const app = importSource(
    `import { names } from '${specifier}';
    export default () => <Stack.Navigator><Stack.Screen name={names.first} component={Blank} /></Stack.Navigator>;`,
    { 'src/lib/names.ts': `export const names = { first: 'Found' };`, ...files },
  );
  expect(outline(app)).toBe('stack(Found)');
});

test.each([
  ['~7.0.14', '7.0.14'],
  ['>=5 <7', '5'],
  ['8.0.0-alpha.3', '8.0.0-alpha.3'],
  ['patch:@react-navigation/native@npm%3A6.1.9#~/fix.patch', '6.1.9'],
  ['catalog:', '7.1.2'],
  ['workspace:^', '7.3.0'],
  ['latest', undefined],
  ['github:someone/fork#3fa9c1', undefined],
])('the range %s is version %s', (range, version) => {
  const app = importSource(APP, {
    'package.json': manifest(range),
    'pnpm-workspace.yaml': 'packages: [native]\ncatalog: { "@react-navigation/native": ^7.1.2 }',
    'native/package.json': '{ "name": "@react-navigation/native", "version": "7.3.0" }',
  });
  expect(app.reactNavigation).toBe(version);
});

const inPackage = (name) => ({
  [`apps/${name}/package.json`]: manifest(),
  [`apps/${name}/App.tsx`]: PRELUDE + APP,
});

test('the one app in a repository is found, and its sources start at the folder given', () => {
  const app = importFiles({ 'package.json': '{}', ...inPackage('phone') });
  expect(app.reactNavigation).toBe('6.1.0');
  expect(buttonsOf(screenOf(app, 'A'))).toEqual(['push A @ apps/phone/App.tsx:2']);
});

test('of several apps in a repository, the user has to name one', () => {
  const files = { 'package.json': '{}', ...inPackage('phone'), ...inPackage('tv') };
  expect(() => importFiles(files)).toThrow(/holds 2 packages that use React Navigation/);
});

test('an entry file of any name is found by what it registers', () => {
  const app = importFiles({
    'code/Parts.tsx': `${PRELUDE}
      export const Out = () => <Stack.Navigator><Stack.Screen name="SignIn" component={Blank} /></Stack.Navigator>;
      export const In = () => <Stack.Navigator><Stack.Screen name="A" component={Blank} /></Stack.Navigator>;`,
    'code/start.tsx': `import { In, Out } from './Parts'; registerRootComponent(({ user }) => (user ? <In /> : <Out />));`,
  });
  expect(outline(app)).toBe('stack(A) or stack(SignIn)');
});

test('expo-router is recognised behind an entry file of its own', () => {
  const files = {
    'package.json': manifest('5.0.0', 'expo-router'),
    'index.js': '',
    'src/app/_layout.tsx': '',
  };
  const withPage = { ...files, 'src/app/index.tsx': 'export default () => null;' };
  expect(importFiles(withPage).routes.map(({ file }) => file)).toEqual(['_layout', 'index']);
  expect(() => importFiles(files)).toThrow(/no page could be read in its folder src.app/);
});

test('any text is a screen name', () => {
  const names = ['__proto__', 'a: b # c', 'true', '1', 'Écran (2)'];
  const app = importSource(`
    const names = ${JSON.stringify(names)};
    const List = ({ navigation }) => names.map((name) => <Button onPress={() => navigation.push(name)} />);
    export default () => <Stack.Navigator>{names.map((name) => <Stack.Screen name={name} component={List} />)}</Stack.Navigator>;`);
  expect(outline(app)).toBe(`stack(${names.join(', ')})`);
  expect(screenOf(app, 'true').buttons.map(({ steps }) => steps[0].name)).toEqual(names);
});

test('a folder that is named like a script holds no more source than another', () => {
  expect(reviewOf(importSource(APP, { 'chart.js/notes.json': '{ draft' }))).toEqual([]);
});

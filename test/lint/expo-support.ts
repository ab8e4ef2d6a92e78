import { check } from '../../src/lint/index.js';
import { readInput } from '../../src/lint/input.js';
import { tempFolder } from '../support/cli.js';

const IMPORTS = `import { useEffect } from 'react'; import { Button, View } from 'react-native'; import { Link, Redirect, Slot, Stack, Tabs, router, useLocalSearchParams, useNavigation, usePathname, useSegments } from 'expo-router'; import * as api from 'some-api'; `;

export const STACK = 'export default () => <Stack />;';
export const BLANK = 'export default () => <View />;';

export function tabsOf(...names) {
  return `export default () => <Tabs>${names.map((name) => `<Tabs.Screen name="${name}" />`).join('')}</Tabs>;`;
}

/** An app with these routes. Each file's imports share its first line, and an empty one is blank. */
export function expoFiles(routes, { version = '~59.0.0', files = {} } = {}) {
  const manifest = { main: 'expo-router/entry', dependencies: { 'expo-router': version } };
  const written = Object.entries({ _layout: STACK, ...routes }).map(([file, code]) => [
    `app/${file}.jsx`,
    IMPORTS + (code || BLANK),
  ]);
  return { 'package.json': JSON.stringify(manifest), ...Object.fromEntries(written), ...files };
}

/** A page with a button for each call, each on the line of its own position. */
export function page(...calls) {
  const buttons = calls.map((call, at) => `<Button title="${at + 1}" onPress={() => ${call}} />`);
  return `export default () => <View>${buttons.join('\n')}</View>;`;
}

export function checkRoutes(routes, options = {}) {
  return check(readInput(tempFolder(expoFiles(routes, options))), options);
}

/** Each finding as `file:line severity rule`. */
export async function verdictOfRoutes(routes, options = {}) {
  const { findings } = await checkRoutes(routes, options);
  return findings.map(
    ({ source, severity, rule }) => `${source.replace(/^app\/|\.jsx/g, '')} ${severity} ${rule}`,
  );
}

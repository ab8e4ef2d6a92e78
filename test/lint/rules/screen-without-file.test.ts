import { expect, test } from 'vitest';
import { checkRoutes, verdictOfRoutes } from '../expo-support.js';

const guarding = (name) => `export default () => <Stack><Stack.Screen name="index" />
  <Stack.Protected guard={api.useUser()}><Stack.Screen name="${name}" /></Stack.Protected>
  <Stack.Screen name="gone" /><Stack.Screen name="+not-found" /></Stack>;`;

test('a guard on a folder with no layout is an error, and a leftover Screen a warning', async () => {
  const routes = { _layout: guarding('admin'), index: '', 'admin/users': '', 'admin/logs': '' };
  expect((await checkRoutes(routes)).findings).toMatchObject([
    {
      severity: 'error',
      source: 'app/_layout.jsx:2',
      fix: expect.stringMatching(/admin\/_layout/),
    },
    { severity: 'warning', source: 'app/_layout.jsx:3', rule: 'screen-without-file' },
  ]);
});

test('a new SDK takes a folder for its index', async () => {
  const routes = { _layout: guarding('admin'), index: '', 'admin/index': '', gone: '' };
  expect(await verdictOfRoutes(routes)).toEqual([]);
});

test('an anchor that the router throws on is reported in its layout', async () => {
  const _layout = `export default () => <Stack />;
    export const unstable_settings = { anchor: 'hme' };`;
  expect((await checkRoutes({ _layout, index: '', home: '' })).findings).toMatchObject([
    { severity: 'error', source: 'app/_layout.jsx:2', fix: 'Did you mean "home"?' },
  ]);
});

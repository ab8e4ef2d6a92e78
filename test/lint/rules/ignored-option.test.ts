import { expect, test } from 'vitest';
import { checkCode, navigator, root, screen, verdictOf } from '../support.js';

const FOUND = ['3 warning ignored-option'];

const withOption = (kind, option) => `export default () => <${kind}.Navigator>
  <${kind}.Screen name="Feed" component={Blank} options={{ title: 'Feed',
    ${option} }} /></${kind}.Navigator>;`;

test.each([
  [7, 'Tabs', 'unmountOnBlur: true', FOUND],
  [6, 'Tabs', 'tabBarVisible: api.isVisible()', FOUND],
  [6, 'Tabs', 'unmountOnBlur: true', []],
  [7, 'Tabs', 'unmountOnBlur: false', []],
  [7, 'Tabs', "presentation: 'modal'", []],
])('on %i, in %s, %s gives %j', async (version, kind, option, verdict) => {
  expect(await verdictOf(withOption(kind, option), { version })).toEqual(verdict);
});

test('an argument is reported at its call, with the versions that take it', async () => {
  const call = "navigation.navigate({ name: 'Post', key: 'first' })";
  const { findings } = await checkCode(`${screen('Feed', call)}\n${root('Stack', 'Feed Post:')}`);
  expect(findings).toMatchObject([
    {
      source: 'App.jsx:1',
      message: 'The argument "key" of navigate is ignored: it works in React Navigation 1 to 6.',
      fix: 'Give the screen a getId.',
    },
  ]);
});

test.each([
  [7, ['1 warning ignored-option']],
  [6, []],
])("on %i, a stack's mode gives %j", async (version, verdict) => {
  const code = `export default () => ${navigator('Stack', 'Feed:', 'mode="modal"')};`;
  expect(await verdictOf(code, { version })).toEqual(verdict);
});

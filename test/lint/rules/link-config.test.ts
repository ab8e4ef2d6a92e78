import { expect, test } from 'vitest';
import { checkCode, nested, root } from '../support.js';

const checkLinks = async (config, more = '') => {
  const { findings } = await checkCode(
    `import { linking } from './links';
    ${nested('Main', 'Tabs', 'Feed: Profile:')} ${root('Stack', 'Main Post:', 'linking={linking}')}`,
    {
      files: {
        'links.js': `export const linking = { prefixes: ['app://'], ${more} config: {\n${config} } };`,
      },
    },
  );
  return findings.map(({ source, severity, fix }) => `${source} ${severity} ${fix}`);
};

test.each([
  ["screens: { Main: { screens: { Feed: 'feed' } }, Post: 'post/:id' }", []],
  [
    "screens: { Post: 'post',\nProfile: 'me' }",
    ['links.js:3 error Move it to config.screens.Main.screens.'],
  ],
  ["screens: { Mian: { screens: {\nFeed: 'feed' } } }", ['links.js:2 error Did you mean "Main"?']],
  [
    "screens: { Post: 'post' },\ninitialRouteName: 'Man'",
    ['links.js:3 error Did you mean "Main"?'],
  ],
])('%s gives %j', async (config, expected) => {
  expect(await checkLinks(config)).toEqual(expected);
});

test("the app's own parser may not use the entry", async () => {
  expect(
    await checkLinks("screens: { Psot: 'post' }", 'getStateFromPath: (path) => parse(path),'),
  ).toEqual(['links.js:2 warning Did you mean "Post"?']);
});

import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Lockstep } from '../../src/compare/lockstep.js';
import { importApp } from '../../src/import/index.js';
import { enginesOf } from '../compare/support.js';
import { navsim, tempFolder } from '../support/cli.js';
import { createRandom } from '../support/random.js';
import { fix, fixed, manifest, navigator, screen, shop, source } from './support.js';

const TABBED = source(
  screen('Feed', "navigation.navigate('Post', { id: 1 })", "navigation.navigate('Share')"),
  screen('Post', "navigation.navigate('Feed')", "navigation.navigate('Share')"),
  screen('Account', "navigation.navigate('FeedTab', { screen: 'Feed' })"),
  screen('Share', "navigation.navigate('Account')"),
  navigator('Stack', 'FeedTab', 'Feed', 'Post'),
  navigator('Tab', 'Main', 'FeedTab', 'Account'),
  navigator('Stack', 'Root', 'Main', 'Share'),
);

test('the fixed app on 7 does what the original did on 6, and a second run edits nothing', async () => {
  const { folder, text, reasons } = await fixed(TABBED);
  expect(reasons).toEqual([]);
  expect(text).toBe(
    TABBED.replace("('Feed')", "('Feed', undefined, { pop: true })")
      .replace("'Feed' }", "'Feed', pop: true }")
      .replace("('Account')", "('Main', { screen: 'Account' }, { pop: true })"),
  );
  expect(await fix(folder)).toMatchObject({ outcomes: [], files: [] });

  const original = importApp(tempFolder({ 'package.json': manifest(), 'App.tsx': TABBED })).app;
  const apps = { app: original, fixedApp: importApp(folder).app };
  const lockstep = await Lockstep.load(apps, await enginesOf(6, 7));
  const { between, pick } = createRandom(1);
  const shapes = new Set();
  lockstep.at({}, ({ from, to }) => {
    for (let step = 0; step < 150; step++) {
      // An edit can change a button's label, so the two are paired by position.
      const at = between(0, from.buttons().length);
      const tab = { verb: 'tabPress', name: pick(['FeedTab', 'Account']) };
      const [a, b] = [from, to].map((session) => {
        const label = session.buttons()[at]?.button.label;
        const result = session.perform(label === undefined ? tab : { verb: 'tap', label });
        return { result, after: session.tree(), flags: {} };
      });
      expect(lockstep.judge(a, b).agrees).toBe(true);
      shapes.add(JSON.stringify(a.after, ['routes', 'index', 'state', 'name']));
    }
  });
  expect(shapes.size).toBeGreaterThan(4);
});

test('a call is not edited if one screen that shares it would change', async () => {
  const text = source(
    "const Help = () => { const navigation = useNavigation(); return <Button onPress={() => navigation.navigate('Faq')} />; };\n",
    'const Faq = () => null;\nconst Start = () => <Help />;\n',
    screen('Home', "navigation.navigate('About')"),
    'const About = () => <Help />;\n',
    navigator('Stack', 'Support', 'Start', 'Faq'),
    navigator('Tab', 'Root', 'Home', 'About', 'Support'),
  );
  expect(await fixed(text)).toMatchObject({
    text,
    reasons: [expect.stringContaining('changes what it does after: navigate About')],
  });
});

test.each([
  ['(...args) => ref.navigate(...args)', true],
  ['(name, params, options) => ref.navigate(name, params, options)', true],
  ['(name, params) => ref.navigate(name, params)', false],
  ['(name, params, replace) => ref.navigate(name, params)', false],
])('a call through the wrapper %s is edited: %s', async (wrapper, isEdited) => {
  const text = shop(
    "navigate('Home')",
    `const ref = createNavigationContainerRef();\nconst navigate = ${wrapper};\n`,
  );
  expect(await fixed(text)).toMatchObject(
    isEdited
      ? {
          text: text.replace("navigate('Home')", "navigate('Home', undefined, { pop: true })"),
          reasons: [],
        }
      : { text, reasons: [expect.stringContaining('wrapper')] },
  );
});

test('of two calls on a line, only the one that differs is edited', async () => {
  const call = "route.x ? navigation.navigate('Cart', { a: 1 }) : navigation.navigate('Home')";
  const { text } = await fixed(shop(call));
  expect(text).toBe(shop(call.replace("'Home'", "'Home', undefined, { pop: true }")));
});

test('from 5 to 6, params are merged again', async () => {
  const withCall = (call) => shop(call).replace("('Cart')", "('Cart', { a: 1 })");
  const { text } = await fixed(withCall("navigation.navigate('Cart', { b: 2 })"), {
    from: 5,
    to: 6,
  });
  expect(text).toBe(
    withCall("navigation.navigate({ name: 'Cart', params: { b: 2 }, merge: true })"),
  );
});

test.each([
  ['only pushes', "navigation.push('Post')", true],
  ['sets params too', 'navigation.setParams({ page: 2 })', false],
])('unmountOnBlur on a tab that %s is renamed: %s', async (_, call, isRenamed) => {
  const text = source(
    screen('Feed', "navigation.navigate('Post')", call),
    'const Post = () => null;\nconst Account = () => null;\n',
    navigator('Stack', 'FeedTab', 'Feed', 'Post'),
    navigator('Tab', 'Root', 'FeedTab', 'Account'),
  ).replace('name="FeedTab"', '$& options={{ unmountOnBlur: true }}');
  const result = await fixed(text);
  expect(result.text).toBe(isRenamed ? text.replace('unmountOnBlur', 'popToTopOnBlur') : text);
  expect(result.reasons).toHaveLength(isRenamed ? 0 : 1);
});

test('a dry run writes nothing, and prints a patch that git takes', () => {
  const text = shop("navigation.navigate('Home')");
  const cwd = tempFolder({ 'package.json': manifest(), 'src/App.tsx': text });
  const { status, stdout, stderr } = navsim(['diff', '.', '--to', '7', '--fix', '--dry-run'], {
    cwd,
  });
  expect([status, stderr]).toEqual([0, expect.stringContaining('Would fix 1 of 1 difference')]);
  const read = () => readFileSync(join(cwd, 'src/App.tsx'), 'utf8');
  expect([readdirSync(cwd), read()]).toEqual([['package.json', 'src'], text]);
  spawnSync('git', ['apply'], { cwd, input: stdout });
  expect(read()).toBe(shop("navigation.navigate('Home', undefined, { pop: true })"));
});

test('a target that is a computed object gets the option as a field', async () => {
  const helper = 'const to = (name) => ({ name, params: { a: 1 } });\n';
  const { text } = await fixed(shop("navigation.navigate(to('Home'))", helper));
  expect(text).toBe(shop("navigation.navigate({ ...to('Home'), pop: true })", helper));
});

test('a call that can also have a target known only at run time is not nested', async () => {
  const text = source(
    screen('Feed', "navigation.navigate('Post')"),
    'const Post = () => null;\n',
    screen('Account', "navigation.navigate(ready() ? 'Post' : next())"),
    navigator('Stack', 'FeedTab', 'Feed', 'Post'),
    navigator('Tab', 'Root', 'FeedTab', 'Account'),
  );
  expect(await fixed(text)).toMatchObject({ text, reasons: [expect.stringContaining('run time')] });
});

test('a nested call goes back as the bare one did, even where no path showed that', async () => {
  const text = source(
    'const Feed = () => null;\nconst Post = () => null;\n',
    screen('Account', "navigation.navigate('Post')"),
    navigator('Stack', 'FeedTab', 'Feed', 'Post'),
    navigator('Tab', 'Root', 'FeedTab', 'Account'),
  );
  const nested = "('FeedTab', { screen: 'Post', pop: true })";
  expect((await fixed(text)).text).toBe(text.replace("('Post')", nested));
});

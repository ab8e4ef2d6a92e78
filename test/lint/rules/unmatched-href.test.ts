import { expect, test } from 'vitest';
import { checkRoutes, page, verdictOfRoutes } from '../expo-support.js';

test('an href that matches nothing is an error, with the page that was likely meant', async () => {
  const { findings } = await checkRoutes({
    index: page(
      "router.push('/setings')",
      "api.isAdmin && router.replace('/login?next=1')",
      'router.push(`/post/${api.id}`)',
      "router.push({ pathname: '/posts/[id]/coments', params: { id: api.id } })",
      "router.push('/shop')",
    ),
    ...{ settings: '', 'auth/login': '', 'posts/[id]/index': '', 'posts/[id]/comments': '' },
    '+not-found': '',
  });
  expect(findings.map(({ severity, rule, fix }) => [severity, rule, fix])).toEqual(
    ['/settings', '/auth/login', '/posts/[id]', '/posts/[id]/comments', undefined].map((meant) => [
      'error',
      'unmatched-href',
      meant && `Did you mean "${meant}"?`,
    ]),
  );
});

test('a computed part that may be the name of a file is not judged', async () => {
  const { findings, coverage } = await checkRoutes({
    index: page(
      'router.push(`/settings/${api.page}`)',
      'router.push(`/step${api.step}`)',
      'router.push(`/step1${api.query}`)',
      'router.push(`${api.base}/help`)',
      "router.push('https://example.com/help')",
      "router.push('/_sitemap')",
    ),
    ...{ 'settings/theme': '', step1: '' },
  });
  expect(findings).toEqual([]);
  expect(coverage.notJudged.map(({ source }) => source)).toEqual(
    [1, 2, 3, 4].map((line) => `app/index.jsx:${line}`),
  );
});

test('a relative href starts from its own page', async () => {
  const routes = {
    index: '',
    'shop/cart': page("router.push('./pay')", "router.push('./help')", "router.push('../help')"),
    ...{ 'shop/pay': '', help: '' },
  };
  expect(await verdictOfRoutes(routes)).toEqual(['shop/cart:2 error unmatched-href']);
});

test('a file that nothing imports gets a warning', async () => {
  const files = {
    'old/Menu.jsx': `import { Link } from 'expo-router'; export default () => <Link href="/gone" />;`,
  };
  expect(await verdictOfRoutes({ index: '' }, { files })).toEqual([
    'old/Menu:1 warning unmatched-href',
  ]);
});

test('values that a guard may sort out are warnings, and a missing one is no href', async () => {
  const index = `const ROWS = [{ id: 1, to: 'a' }, { id: 2, to: 'b' }, { id: 3, to: 'c' }, { id: 4 }];
    export default () => <Button onPress={() => {
      if (api.isReady) router.push('/' + ROWS.find(({ id }) => id === api.chosen).to); }} />;`;
  expect(await verdictOfRoutes({ index })).toEqual(['index:3 warning unmatched-href']);
});

import { expect, test } from 'vitest';
import { verdictOfRoutes } from '../expo-support.js';

const layout = (condition) => `export default function Layout() {
  const user = api.useUser(), pathname = usePathname(), segments = useSegments();
  if (${condition}) return <Redirect href="/sign-in" />;
  return <Stack />;
}`;
const inside = (condition) => ({
  '(club)/_layout': layout(condition),
  ...{ '(club)/index': '', '(club)/sign-in': '' },
});

test('the root layout holds every page, so it may redirect to none', async () => {
  expect(await verdictOfRoutes({ _layout: layout('!user'), index: '', 'sign-in': '' })).toEqual([
    '_layout:3 error layout-redirects-into-itself',
  ]);
});

test.each([
  "!user && pathname !== '/sign-in'",
  "!user && !pathname.startsWith('/sign')",
  "!user && segments[segments.length - 1] !== 'sign-in'",
])('it may if it asks where the user is: %s', async (condition) => {
  expect(await verdictOfRoutes(inside(condition))).toEqual([]);
});

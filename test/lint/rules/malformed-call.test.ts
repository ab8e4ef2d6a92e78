import { expect, test } from 'vitest';
import { root, screen, verdictOf } from '../support.js';

test.each([
  [7, "navigation.navigate({ key: 'Post' })", ['1 error malformed-call']],
  [6, "navigation.navigate({ routeName: 'Post' })", ['1 error malformed-call']],
  [6, "navigation.navigate({ screen: 'Post' })", ['1 error malformed-call']],
  [6, "navigation.navigate({ name: 'Post' })", []],
])('on %i, %s gives %j', async (version, call, verdict) => {
  const code = `${screen('Feed', call)} ${root('Stack', 'Feed Post:')}`;
  expect(await verdictOf(code, { version })).toEqual(verdict);
});

import { expect, test } from 'vitest';
import { parseScenarios } from '../../src/scenario/index.js';
import { completions } from '../../src/tui/play/completion.js';
import { offerOf } from '../../src/tui/play/offers.js';

const [{ app }] = parseScenarios(
  `app: { flags: { signedIn: false }, type: stack, screens: [Home, Post, PostList, 'A: B', 商品] }`,
  'app.yaml',
);
const offers = [
  offerOf({ verb: 'tap', label: 'Sign in' }),
  offerOf({ verb: 'push', name: 'PostList' }),
  offerOf({ verb: 'openUrl', url: 'shop://item/1' }),
];

test.each([
  ['nav', 'navigate: '],
  ['- gob', '- goBack'],
  ['pop', 'pop'],
  ['navigate: ho', 'navigate: Home'],
  ['navigate ho', 'navigate Home'],
  ['navigate:ho', 'navigate: Home'],
  ['navigate: list', 'navigate: PostList'],
  ['navigate: 商', 'navigate: 商品'],
  ['navigate: A', 'navigate: "A: B"'],
  ['push: ', 'push: PostList'],
  ['push: Post', 'push: Post'],
  ['push: { name: Home, params: { screen: po', 'push: { name: Home, params: { screen: Post'],
  ['goBack, from: $', 'goBack, from: $ref'],
  ['batch: [goBack, popToT', 'batch: [goBack, popToTop'],
  ['tap: Sign ', 'tap: Sign in'],
  ['openUrl: shop://i', 'openUrl: shop://item/1'],
  ['set: ', 'set: { signedIn: '],
  ['set: { si', 'set: { signedIn: '],
  ['set: { signedIn: t', 'set: { signedIn: true'],
  ['wait: 1', undefined],
])('"%s" completes to "%s"', (typed, expected) => {
  expect(completions(typed, app, offers)[0]?.text).toBe(expected);
});

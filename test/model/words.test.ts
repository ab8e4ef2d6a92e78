import { expect, test } from 'vitest';
import { shellWord } from '../../src/model/words.js';

test.each([
  ['reports/设置.yaml', 'reports/设置.yaml'],
  ["Ada's app.yaml", `"Ada's app.yaml"`],
  ["it's $(x).yaml", `'it'\\''s $(x).yaml'`],
])('%s is pasted into a shell as %s', (file, word) => {
  expect(shellWord(file)).toBe(word);
});

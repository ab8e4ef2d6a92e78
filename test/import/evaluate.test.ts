import { expect, test } from 'vitest';
import { importSource, outline } from './support.js';

/** The names of the screens that this expression gives, used as a screen's name. */
function namesFrom(expression, code = '', files = {}) {
  const app = importSource(
    `${code}
    export default () => <Stack.Navigator><Stack.Screen name={'' + (${expression})} component={Blank} /></Stack.Navigator>;`,
    files,
  );
  return outline(app).slice('stack('.length, -1);
}

test.each([
  "0 ?? 'B'",
  "false ?? 'B'",
  "null ?? 'B'",
  "undefined ?? 'B'",
  "0 || 'B'",
  "'A' || 'B'",
  'null == undefined',
  'null === undefined',
])('%s is what JavaScript makes of it', (expression) => {
  expect(namesFrom(expression)).toBe(String(eval(expression)));
});

test.each([
  [['', '.native'], '.native'],
  [['', '.native', '.ios'], '.ios'],
  [['', '.android', '.web'], ''],
])('of the variants %j of a file, "%s" is imported for iOS', (variants, chosen) => {
  const files = variants.map((end) => [`name${end}.ts`, `export default 'name${end}';`]);
  expect(namesFrom('name', "import name from './name';", Object.fromEntries(files))).toBe(
    `name${chosen}`,
  );
});

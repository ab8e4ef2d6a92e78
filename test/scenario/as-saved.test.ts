import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse as parseWithAnotherReader } from 'yaml';
import { loadScenarios } from '../../src/scenario/index.js';
import { tempFolder } from '../support/cli.js';
import { HEAD, parse, summariesOf, withoutPositions } from './support.js';

const CLEAN = `name: Café 🙂
engines: [6, 7]
app:
  type: stack
  screens:
    Главная:
      options: { lazy: true, title: 設定 }
    My page:
      options: { lazy: true, title: b }
steps:
  - navigate: My page
    times: 2
  - goBack
`;

const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) =>
  Buffer.from(Uint32Array.from([...text], (sign) => sign.codePointAt(0)).buffer);
const load = (content) => loadScenarios(join(tempFolder({ 'a b.yml': content }), 'a b.yml'));

test.each(
  Object.entries({
    'a byte-order mark': `\uFEFF${CLEAN}`,
    'UTF-16': utf16(`\uFEFF${CLEAN}`),
    'UTF-16 with no mark': utf16(CLEAN),
    'big-endian UTF-16': utf16(`\uFEFF${CLEAN}`).swap16(),
    'UTF-32': utf32(`\uFEFF${CLEAN}`),
    'a code page in a comment': Buffer.concat([Buffer.from('# é\n', 'latin1'), Buffer.from(CLEAN)]),
    CRLF: CLEAN.replaceAll('\n', '\r\n'),
    CR: CLEAN.replaceAll('\n', '\r'),
    'document markers': `%YAML 1.2\n---\n${CLEAN}...\n---\n`,
    tabs: CLEAN.replaceAll('  ', '\t'),
    'no-break spaces': CLEAN.replaceAll('  ', '\u00a0 '),
    'no-break spaces after keys, dashes and commas': CLEAN.replace(
      /(?<=[:,{-]) | (?=\})/g,
      '\u00a0',
    ),
    'a no-break space at the end of a key': CLEAN.replaceAll(':\n', ':\u00a0\n'),
    'a Markdown fence': `\n\`\`\`yaml\n${CLEAN}\`\`\`\n\n`,
    'a fence of tildes that is not closed': `~~~\n${CLEAN}`,
    'letter case': CLEAN.replace('steps', 'Steps')
      .replace('goBack', 'goback')
      .replace('stack', 'Stack'),
    'a key repeated with the same value': `engines: [6, 7]\n${CLEAN}`,
    'other engine ids': CLEAN.replace('[6, 7]', '[v6, 7.x, "7"]'),
    'a quoted number': CLEAN.replace('2', '"2"'),
    'a merge key': CLEAN.replace('{', '&o {').replace(
      '{ lazy: true, title: b',
      '{ <<: *o, title: b',
    ),
    'a closing bracket under its key': CLEAN.replace('[6, 7]', '[\n  6,\n  7\n]'),
    JSON: JSON.stringify(parseWithAnotherReader(CLEAN), null, '\t'),
  }),
)('%s gives the same result as the clean file', (_, content) => {
  expect(withoutPositions(load(content))).toEqual(withoutPositions([parse(CLEAN)]));
});

test.each([
  ['a code page', Buffer.from('app: a.yaml\nname: Café', 'latin1'), /^2:10 .*not UTF-8/],
  ['UTF-16 that is cut short', utf16(`\uFEFF${CLEAN}`).subarray(0, 41), /cut short/],
  ['an archive', Buffer.from('PK\x03\x04\0\0'), /not a text file/],
  ['text around a fence', `Try this:\n\`\`\`yaml\n${CLEAN}\`\`\``, /^2:1 .*Markdown code fence/],
  ['tabs with two readings', `${HEAD}\t- goBack:\n\t\ttimes: 2`, /^9:1 .*with a tab/],
])('%s is refused with the cause', (_, content, summary) => {
  expect(summariesOf(() => load(content))).toEqual([expect.stringMatching(summary)]);
});

test.each([
  ['Note:\u00a0one,\u00a0two', 'Note:\u00a0one,\u00a0two'],
  ['"a:\u00a0b"', 'a:\u00a0b'],
  ['|-\n  a:\u00a0b', 'a:\u00a0b'],
])('a no-break space inside the value %j is kept', (written, name) => {
  expect(parse(`name: ${written}\n${HEAD}`).name).toBe(name);
});

test('columns count the tabs as they are in the file', () => {
  expect(summariesOf('app:\n\ttype: stak')).toEqual([expect.stringMatching(/^2:8 /)]);
});

const ODD_NAMES = ['b', '404', '1.10', '007', '3', 'yes', 'null', '__proto__', 'constructor'];

test('names keep their order and spelling', () => {
  for (const screens of [ODD_NAMES.map((name) => `${name}: `), ODD_NAMES]) {
    const [open, close] = screens === ODD_NAMES ? '[]' : '{}';
    const { app, steps } =
      parse(`app: { type: stack, screens: ${open}${screens.join(', ')}${close} }
steps:
${ODD_NAMES.map((name) => `- { push: ${name}, expect: { focused: ${name} } }`).join('\n')}`);
    expect(app.navigators[0].screens.map(({ name }) => name)).toEqual(ODD_NAMES);
    expect(steps.map((step) => step.action.name)).toEqual(ODD_NAMES);
    expect(steps.map((step) => step.expect[0].focused)).toEqual(ODD_NAMES);
  }
});

test('a number is a name in raw state and nested params only where it names a screen', () => {
  const { app, start, steps } = parse(`app:
  buttons: { Go: { push: { name: A, params: { screen: 1.10 } } } }
  type: stack
  screens: [404, 1.10]
start: { state: { routes: [{ name: 404, params: { name: 404, screen: 5 } }] } }
steps:
  - dispatch: { type: PUSH, payload: { name: 404 } }`);
  expect(app.buttons[0].steps[0].params).toEqual({ screen: '1.10' });
  expect(start.state).toEqual({ routes: [{ name: '404', params: { name: 404, screen: 5 } }] });
  expect(steps[0].action.action.payload).toEqual({ name: '404' });
});

test('__proto__ and constructor are just names for flags, buttons and params', () => {
  const { app, steps } = parse(`app:
  flags: { __proto__: true }
  type: stack
  screens: { A: { if: __proto__ } }
  buttons: { __proto__: { setParams: { __proto__: { a: 1 }, constructor: 2 } } }
steps: [{ tap: __proto__ }, { set: { __proto__: false } }]`);
  expect(JSON.stringify([app.flags, app.buttons[0].steps[0].params, steps[1].action.flags])).toBe(
    '[{"__proto__":true},{"__proto__":{"a":1},"constructor":2},{"__proto__":false}]',
  );
  expect(summariesOf(`${HEAD}- set: { constructor: 1 }\n- toString: 1`)).toEqual([
    expect.stringContaining('no flag "constructor"'),
    expect.stringContaining('Unknown verb or key "toString"'),
  ]);
});

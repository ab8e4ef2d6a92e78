import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SourceFile } from '../../src/fix/source-file.js';
import { readSource } from '../../src/import/project/source-text.js';
import { tempFolder } from '../support/cli.js';

const [BEFORE, AFTER] = ["go('é');", "go('é', 1);"].map((call) => `// ü\nlet a;\n${call}\nend();`);

/** Adds an argument to the call, at the offset that the importer would give. */
function edited(folder, name = 'a.js') {
  const text = readSource(join(folder, name));
  const at = text.indexOf("');") + 1;
  return SourceFile.open(folder, name, text).edited([{ start: at, end: at, text: ', 1' }]);
}

const crlf = (text) => text.replaceAll('\n', '\r\n');
const utf16 = (text) => Buffer.from(`\uFEFF${crlf(text)}`, 'utf16le');

test.each([
  ['UTF-8 with no last line break', (text) => Buffer.from(text)],
  ['CRLF', (text) => Buffer.from(`${crlf(text)}\r\n`)],
  ['mixed line endings', (text) => Buffer.from(text.replace('\n', '\r\n').replace('\n;', '\r;'))],
  ['a byte-order mark', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', ' ').slice(2)}`)],
  ['UTF-16 LE', utf16],
  ['UTF-16 BE', (text) => utf16(text).swap16()],
  ['a code page', (text) => Buffer.from(text, 'latin1')],
])('a file in %s keeps every other byte, whether it is written or patched', (_, encode) => {
  const [written, patched] = [0, 1].map(() => tempFolder({ 'é a.js': encode(BEFORE) }));
  edited(written, 'é a.js').write();
  const git = spawnSync('git', ['apply'], {
    cwd: patched,
    input: edited(patched, 'é a.js').patch(),
  });
  expect(git.status, String(git.stderr)).toBe(0);
  for (const folder of [written, patched]) {
    expect(fs.readFileSync(join(folder, 'é a.js'))).toEqual(encode(AFTER));
    expect(fs.readdirSync(folder)).toEqual(['é a.js']);
  }
});

test('a line whose offsets cannot be trusted is not edited', () => {
  const bytes = Buffer.concat([Buffer.from("/* 日本 */ go('x'); // "), Buffer.of(0xff)]);
  expect(() => edited(tempFolder({ 'a.js': bytes }))).toThrow('encoding cannot be kept');
});

test('a file that has changed since it was read is left alone', () => {
  const folder = tempFolder({ 'a.js': BEFORE });
  const file = edited(folder);
  fs.appendFileSync(join(folder, 'a.js'), '// new');
  expect(() => file.write()).toThrow('changed since it was read');
  expect(() => SourceFile.open(folder, 'a.js', BEFORE)).toThrow('changed since it was read');
  expect(fs.readFileSync(join(folder, 'a.js'), 'utf8')).toBe(`${BEFORE}// new`);
});

test('nothing outside the folder is written, through a link of any kind', () => {
  const root = tempFolder({
    'out/a.js': BEFORE,
    'app/b.js': BEFORE,
    'app/node_modules/c.js': BEFORE,
  });
  const [app, outside] = [join(root, 'app'), join(root, 'out/a.js')];
  fs.symlinkSync(outside, join(app, 'soft.js'));
  fs.symlinkSync(join(root, 'out'), join(app, 'shared'));
  fs.linkSync(outside, join(app, 'hard.js'));
  for (const name of ['soft.js', 'shared/a.js', '../out/a.js']) {
    expect(() => edited(app, name)).toThrow('outside the folder');
  }
  expect(() => edited(app, 'node_modules/c.js')).toThrow('node_modules');
  edited(app, 'hard.js').write();
  const swapped = edited(app, 'b.js');
  fs.rmSync(join(app, 'b.js'));
  fs.symlinkSync(outside, join(app, 'b.js'));
  expect(() => swapped.write()).toThrow('outside the folder');
  expect(fs.readFileSync(outside, 'utf8')).toBe(BEFORE);
});

test('a link inside the folder stays a link, and its file keeps its mode', () => {
  const folder = tempFolder({ 'real.js': BEFORE });
  fs.chmodSync(join(folder, 'real.js'), 0o777);
  fs.symlinkSync('real.js', join(folder, 'a.js'));
  edited(folder).write();
  expect(fs.lstatSync(join(folder, 'a.js')).isSymbolicLink()).toBe(true);
  expect(fs.readFileSync(join(folder, 'real.js'), 'utf8')).toBe(AFTER);
  expect(fs.statSync(join(folder, 'real.js')).mode & 0o777).toBe(0o777);
});

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { bundledFile } from '../../src/engines/releases/bundled.js';
import { packagePath } from '../../src/system/package-root.js';
import { BIN, navsim, tempFolder } from '../support/cli.js';

const AUTH = packagePath('scenarios', 'auth.yaml');
const APP = '{ type: stack, screens: [A, B] }';
const scenario = (focused, app = APP) =>
  `app: ${app}\nsteps: [{ push: B, expect: { focused: ${focused} } }]\n`;

function start(args, cwd) {
  const child = spawn(process.execPath, [BIN, 'run', ...args], { cwd });
  onTestFinished(() => child.kill('SIGKILL'));
  const seen = { text: '' };
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (data) => (seen.text += data));
  return { child, seen };
}

describe('navsim run', () => {
  test('says which release ran, with no colour in a pipe', () => {
    const { status, stdout } = navsim(['run', AUTH]);
    expect(status).toBe(0);
    expect(stdout).toContain('FeedTab has no Help, Main has no Help, root pushed it');
    expect(stdout).toMatch(
      /\n1 passed on real React Navigation 7 \(core 7\.\d+\.\d+, routers 7\.\d+\.\d+\)\n$/,
    );
    expect(stdout).not.toContain('\x1b');
  });

  test('loads neither Ink nor another engine', () => {
    const folder = tempFolder();
    navsim(['run', AUTH], { env: { NODE_V8_COVERAGE: folder } });
    const { result } = JSON.parse(readFileSync(join(folder, readdirSync(folder)[0]), 'utf8'));
    const loaded = result
      .map(({ url }) => (url.startsWith('file:') ? fileURLToPath(url) : url))
      .filter((file) => file.startsWith(packagePath('dist')));
    expect(loaded.filter((file) => /\d\.cjs$/.test(file))).toEqual([bundledFile(7)]);
    const holdsInk = (file) => readFileSync(file, 'utf8').includes('ink-box');
    expect(loaded.filter(holdsInk)).toEqual([]);
    const chunks = readdirSync(packagePath('dist', 'chunks'));
    expect(chunks.some((name) => holdsInk(packagePath('dist', 'chunks', name)))).toBe(true);
  });

  test('counts pairs of scenario and engine, and prints the same JSON every time', () => {
    const args = ['run', AUTH, '--engine', '4,6', '--engine', '8', '--reporter', 'json'];
    const { stdout } = navsim(args);
    const { ok, summary, results } = JSON.parse(stdout);
    expect([ok, summary]).toEqual([true, { passed: 2, failed: 0, skipped: 1 }]);
    expect(results.map(({ frames }) => frames.length)).toEqual([0, 5, 5]);
    expect(navsim(args).stdout).toBe(stdout);
  });

  test('gives many scenarios a line each and failures in full, and simulates where it can', () => {
    const cwd = tempFolder({ 'good.yaml': scenario('B'), 'bad.yaml': scenario('A') });
    const args = ['run', '.', '--engine', '4,7', '--simulate'];
    const { status, stdout, stderr } = navsim(args, { cwd });
    expect(stderr).toBe('--simulate is ignored on 4: it works only on the engines 5 to 8.\n');
    expect(status).toBe(1);
    expect(stdout.match(/✗ 1 push: B|✓ 1 push: B/g)).toEqual(['✗ 1 push: B']);
    expect(stdout).toMatch(/2 passed, 2 failed\non real React Navigation 4 .*\non simulated .* 7 /);
  });

  test('says that it does not simulate Expo Router', () => {
    const cwd = tempFolder({ 'a.yaml': 'app: { routes: [index] }\nsteps: []' });
    const { status, stderr } = navsim(['run', 'a.yaml', '--simulate'], { cwd });
    expect([status, stderr]).toEqual([0, expect.stringMatching(/^--simulate is ignored on expo-/)]);
  });

  test('annotates bad input for GitHub', () => {
    const cwd = tempFolder({ 'a.yaml': scenario('Bb') });
    const { status, stdout } = navsim(['run', 'a.yaml', '--reporter', 'github'], { cwd });
    expect(status).toBe(2);
    expect(stdout).toMatch(
      /^::error file=a\.yaml,line=2,col=39,title=Bad input::.*"Bb"\.%0ADid you/,
    );
  });

  test('fails if everything was skipped', () => {
    const { status, stdout } = navsim(['run', AUTH, '--engine', '4']);
    expect(status).toBe(1);
    expect(stdout).toMatch(/skipped on 4: `if`[^]*nothing was checked/);
  });

  test('shows the errors of all files at once, and each once', () => {
    const cwd = tempFolder({
      'app.yaml': 'type: stak\nscreens: [A, B]\n',
      'a.yaml': scenario('B', 'app.yaml'),
      'b.yaml': scenario('B', 'app.yaml'),
      'c.yaml': `app: ${APP}\nsteps: [goBakc]\n`,
    });
    const args = ['run', 'a.yaml', 'b.yaml', 'c.yaml', 'gone.yaml'];
    const { status, stdout, stderr } = navsim(args, { cwd });
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(
      /gone\.yaml[^]*app\.yaml:1:7: error[^]*c\.yaml:2:9: error[^]*\n3 errors\n$/,
    );
  });
});

describe('a command ends clearly', () => {
  test('when the pipe is closed, and still saves its files', async () => {
    const cwd = tempFolder();
    const { child, seen } = start([AUTH, '--reporter', 'junit=a.xml'], cwd);
    child.stdout.destroy();
    expect(await once(child, 'close')).toEqual([2, null]);
    expect(seen.text).toBe('error: Cannot write to standard output: the pipe was closed.\n');
    expect(existsSync(join(cwd, 'a.xml'))).toBe(true);
  });

  test.runIf(existsSync('/dev/full'))('when the disk is full', () => {
    const stdio = ['ignore', openSync('/dev/full', 'w'), 'pipe'];
    const { status, stderr } = spawnSync(process.execPath, [BIN, 'run', AUTH], { stdio });
    expect([status, String(stderr)]).toEqual([2, expect.stringMatching(/the disk is full\.\n$/)]);
  });

  test('on an error that nothing catches', () => {
    const cwd = tempFolder({
      'late.cjs': "process.once('beforeExit', () => { throw Error('boom'); })",
    });
    const env = { NODE_OPTIONS: '--require ./late.cjs' };
    const { status, stderr } = navsim(['--version'], { cwd, env });
    expect(status).toBe(3);
    expect(stderr).toMatch(/^internal error: boom\n/);
    expect(stderr).not.toContain('late.cjs');
  });

  test('on Ctrl-C in the middle of a long run', async () => {
    const cwd = tempFolder({
      'router.js': `export { StackRouter as default } from '@react-navigation/routers';
        process.stderr.write('ready');`,
      'long.yaml': `app: { type: stack, router: ./router.js, screens: [A] }\nsteps:\n${'  - { push: A, times: 100 }\n'.repeat(200)}`,
    });
    const { child, seen } = start(['long.yaml'], cwd);
    await once(child.stderr, 'data');
    setTimeout(() => child.kill('SIGINT'), 200);
    expect(await once(child, 'close')).toEqual([130, null]);
    expect(seen.text).toMatch(/^(ready)+$/);
  });
});

test('--watch follows scenarios, apps, routers and new files, through bad input', async () => {
  const router = "export { StackRouter as default } from '@react-navigation/routers';";
  const cwd = tempFolder({
    'tests/a.yaml': scenario('B', '../app.yaml'),
    'app.yaml': APP,
    'router.js': "export { default } from './base.js';",
    'base.js': router,
  });
  const { child, seen } = start(['tests', '--watch', '--reporter', 'json=tests/out.json'], cwd);
  const nextRun = async () => {
    await vi.waitFor(() => expect(seen.text).toContain('Watching'), { timeout: 30_000 });
    const { text } = seen;
    seen.text = '';
    return text;
  };
  const save = (name, text) => {
    writeFileSync(join(cwd, 'draft'), text);
    renameSync(join(cwd, 'draft'), join(cwd, name));
    return nextRun();
  };
  expect(await nextRun()).toContain('1 passed');
  expect(await save('app.yaml', 'type: [')).toContain('error:');
  expect(await save('app.yaml', '{ type: stack, router: ./router.js, screens: [A, B] }')).toContain(
    '1 passed',
  );
  expect(await save('base.js', router.replace('Stack', 'Tab'))).toContain('1 failed');
  expect(await save('tests/b.yaml', scenario('B'))).toContain('1 passed, 1 failed');
  child.kill('SIGINT');
  expect(await once(child, 'close')).toEqual([130, null]);
});

import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openTerminal } from '../../scripts/pseudo-terminal.js';
import { packagePath } from '../../src/system/package-root.js';
import { BIN, navsim, tempFolder } from '../support/cli.js';

/** The package as it is installed: beside it there is only esbuild. */
function installedCopy() {
  const folder = tempFolder();
  for (const part of ['package.json', 'assets', 'bin', 'dist', 'scenarios']) {
    cpSync(packagePath(part), join(folder, part), { recursive: true });
  }
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(packagePath('node_modules', 'esbuild'), join(folder, 'node_modules', 'esbuild'));
  return folder;
}

/** Runs Node from a shell, which then says how it ended and whether the terminal's modes are back. */
function start(args, options = {}) {
  const script = `echo before; modes=$(stty -g); "$@"; status=$?
    [ "$modes" = "$(stty -g)" ] && echo "same modes"; echo "status $status"; read line`;
  const terminal = openTerminal('/bin/sh', ['-c', script, 'sh', process.execPath, ...args], {
    columns: 80,
    rows: 24,
    cwd: tempFolder(),
    ...options,
  });
  onTestFinished(() => terminal.child.kill());
  return terminal;
}

async function expectRestored({ waitFor, emulator, output }, status) {
  const screen = await waitFor(/status \d+/);
  expect(screen).toMatch(new RegExp(`^before\n[^]*same modes\nstatus ${status}\\b`));
  expect(screen).not.toContain('╭');
  expect(emulator.buffer.active.type).toBe('normal');
  expect(emulator.modes).toMatchObject({ wraparoundMode: true, bracketedPasteMode: false });
  expect(output().lastIndexOf('\x1b[?25h')).toBeGreaterThan(output().lastIndexOf('\x1b[?25l'));
  return screen;
}

test('play runs from the installed package, repaints only what changed, and follows a resize', async () => {
  const cwd = installedCopy();
  const terminal = start(['bin/navsim.js', 'play'], { cwd, env: { CI: 'true', DEV: 'true' } });
  const { child, waitFor, output, emulator } = terminal;
  await waitFor(/❯ tap: Sign in/);
  const painted = output().length;
  child.write('\x1b[B');
  await waitFor(/❯ tap: Create an account/);
  // Two buttons on the phone, two actions, and the count above them.
  expect(output().slice(painted).split('\x1b[2K')).toHaveLength(1 + 5);

  terminal.resize(160, 50);
  await waitFor(/Events[^]*╯\n enter do.*q quit *$/);
  child.write('1');
  await waitFor(/● Home/);
  terminal.resize(80, 24);
  await waitFor(/^ navsim play.*\n([╭│╰].{78}[╮│┤╯]\n){22} enter do/);
  child.write('s');
  await waitFor(/Save as: play.yaml/);
  expect(emulator.buffer.active).toMatchObject({ cursorX: 19, cursorY: 23 });
  child.write('\r');
  await waitFor(/Saved 1 step/);
  child.write('q');
  expect((await expectRestored(terminal, 0)).trim()).toBe('before\nsame modes\nstatus 0');
  for (const wipe of ['\x1b[2J', '\x1b[3J', '\x1bc']) expect(output()).not.toContain(wipe);
  expect(navsim(['run', 'play.yaml'], { cwd }).status).toBe(0);
});

test('Ctrl-C leaves learn with 130, and NO_COLOR is obeyed', async () => {
  const terminal = start([BIN, 'learn', 'modals'], { env: { NO_COLOR: '1' } });
  await terminal.waitFor(/The idea/);
  terminal.child.write('\r2');
  await terminal.waitFor(/✓ Right: The root stack/);
  expect(terminal.output()).not.toMatch(/\[\d+m/);
  terminal.child.write('\x03');
  await expectRestored(terminal, 130);
});

test.each([
  ['an error', 'setImmediate(() => { throw new Error("Boom") })', 3, /internal error: Boom/],
  ['SIGTERM', 'process.kill(process.pid)', 143, /before/],
  ['a log', 'process.stderr.write("Logged\\n"); process.exit()', 0, /Logged/],
])('the terminal is restored after %s', async (_, mishap, status, message) => {
  const cwd = tempFolder({ 'mishap.cjs': `process.stdout.once('resize', () => { ${mishap} });` });
  const terminal = start(['--require', './mishap.cjs', BIN, 'play'], { cwd });
  await terminal.waitFor(/q quit/);
  terminal.resize(90, 24);
  expect(await expectRestored(terminal, status)).toMatch(message);
});

test('a bad file is refused before the screen is taken', async () => {
  const cwd = tempFolder({ 'app.yaml': 'type: stak\nscreens: [Home]' });
  const { waitFor, output } = start([BIN, 'play', 'app.yaml'], { cwd });
  expect(await waitFor(/status 2/)).toMatch(/app.yaml:1:7[^]*"stack"/);
  expect(output()).not.toContain('?1049h');
});

test('without a terminal both commands point to run, and neither that nor --help loads Ink', () => {
  const cwd = installedCopy();
  const chunks = readdirSync(join(cwd, 'dist', 'chunks')).map((name) =>
    join(cwd, 'dist', 'chunks', name),
  );
  const inks = chunks.filter((file) => readFileSync(file, 'utf8').includes('ink-root'));
  expect(inks).not.toEqual([]);
  for (const file of inks) rmSync(file);
  const run = (...args) =>
    spawnSync(process.execPath, ['bin/navsim.js', ...args], { cwd, encoding: 'utf8' });
  for (const command of ['play', 'learn']) {
    expect(run(command)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/needs a terminal[^]*navsim run/),
    });
    expect(run(command, '--help')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Example'),
    });
  }
});

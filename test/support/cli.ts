import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { packagePath } from '../../src/system/package-root.js';

export const BIN = packagePath('bin', 'navsim.js');

/** A folder outside the checkout with these files, removed when the test ends. */
export function tempFolder(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'navsim-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Runs the built command, unaffected by whether the tests themselves run in CI or in colour. */
export function navsim(args, { cwd = tempFolder(), env = {} } = {}) {
  const inherited = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(CI|FORCE_COLOR|NO_COLOR|GITHUB_.*)$/.test(name),
    ),
  );
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
    cwd,
    env: { ...inherited, ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr };
}

export function navsimJson(args, options) {
  const { status, stdout, stderr } = navsim([...args, '--reporter', 'json'], options);
  return { status, stderr, ...JSON.parse(stdout) };
}

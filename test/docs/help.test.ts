import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/system/package-root.js';
import { navsim } from '../support/cli.js';

const COMMANDS = readdirSync(packagePath('src', 'cli', 'commands')).map(
  (file) => file.split('.')[0],
);
const PAGES = readdirSync(packagePath('docs')).map((file) =>
  readFileSync(packagePath('docs', file), 'utf8'),
);

test.each(COMMANDS)('%s --help has an example, and its flags are documented', (command) => {
  const { status, stdout } = navsim([command, '--help']);
  expect(status).toBe(0);
  expect(stdout).toMatch(new RegExp(`\\nExamples?:\\n  navsim ${command}\\b`));
  const about = PAGES.filter((page) => page.includes(`navsim ${command}`)).join('\n');
  const flags = stdout.match(/(?<=^ {2})--[\w-]+/gm) ?? [];
  expect(flags.filter((flag) => !about.includes(flag))).toEqual([]);
});

import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { navsim, navsimJson, tempFolder } from '../support/cli.js';
import { appFiles, root, screen } from './support.js';

test('an error fails the run, which writes nothing until a baseline is asked for', () => {
  const code = `${screen('Feed', "navigation.navigate('Pots')")} ${root('Stack', 'Feed Post:')}`;
  const cwd = tempFolder(appFiles(code));
  expect(navsimJson(['check'], { cwd })).toMatchObject({
    status: 1,
    summary: { errors: 1, warnings: 0, suppressed: 0, calls: 1, judged: 1 },
    findings: [{ rule: 'unknown-screen', source: 'App.jsx:1', fix: 'Did you mean "Post"?' }],
  });
  expect(readdirSync(cwd)).toEqual(['App.jsx', 'package.json']);
  expect(navsim(['check', '--update-baseline'], { cwd }).status).toBe(0);
  expect(navsim(['check'], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('0 errors, 0 warnings, 1 suppressed'),
  });
});

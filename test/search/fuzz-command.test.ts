import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { BIN, navsim, navsimJson, tempFolder } from '../support/cli.js';
import { FAULTY_AUTH, faultyRouter, SHOP, stackRouter } from './support.js';

const fuzz = (file, flags, options) =>
  navsimJson(['fuzz', file, '--seed', '1', ...flags.split(' ')], options);
const essence = ({ findings }) => findings.map(({ invariant, steps }) => ({ invariant, steps }));
const withRouter = (router) =>
  tempFolder({ 'r.js': router, 'app.yaml': '{ type: stack, router: ./r.js, screens: [A, B] }' });

test('a finding is printed with its seed, and its file fails from any folder', () => {
  const cwd = tempFolder();
  const { status, stdout } = navsim(['fuzz', FAULTY_AUTH, '--seed', '7', '--runs', '50'], { cwd });
  expect(status).toBe(1);
  expect(stdout).toMatch(/1 finding in [\d,]+ actions as a person \(50 runs, .* seed 7\)/);
  expect(stdout).toContain(
    'simulated React Navigation 7 (core 7.25.1, routers 7.6.6), confirmed on the real one',
  );
  const [, file] = /Replay it: navsim run (reports\S+)/.exec(stdout);
  const replay = navsim(['run', join(cwd, file)]);
  expect(replay.status).toBe(1);
  expect(replay.stdout).toContain('Invoice is in the state.');
});

test('a sound app gives 0, the fields of the report, and no files', () => {
  const cwd = tempFolder();
  expect(fuzz(SHOP, '--runs 2 --steps 5 --real', { cwd })).toMatchObject({
    status: 0,
    formatVersion: 1,
    ok: true,
    summary: { actions: expect.any(Number), seconds: expect.any(Number), runs: 2, steps: 5 },
    engine: { kind: 'real' },
    findings: [],
    coverage: { screens: { total: 22, missed: expect.arrayContaining([expect.anything()]) } },
  });
  expect(existsSync(join(cwd, 'reports'))).toBe(false);
});

test("an imported app is searched on its own version, and the library's faults are named", () => {
  const cwd = tempFolder({ 'a.yaml': '{ reactNavigation: 4.1.0, type: stack, screens: [A, B] }' });
  const { stdout } = navsim(['fuzz', 'a.yaml', '--seed', '1', '--runs', '30'], { cwd });
  expect(stdout).toContain('React Navigation 4 (');
  expect(stdout).toContain('add --ignore declared-screens');
});

test('a finding says so if it needs saved state, and only then', () => {
  const fuzzed = (file) => navsim(['fuzz', file, '--seed', '1']).stdout;
  expect(fuzzed(faultyRouter('restores-closed'))).toContain('only if the app saves and restores');
  expect(fuzzed(FAULTY_AUTH)).not.toContain('only if the app saves');
});

test('a seed finds the same however it is split', () => {
  const file = faultyRouter('pop-too-far');
  const whole = fuzz(file, '--runs 90');
  expect(whole.findings).toHaveLength(1);

  const threaded = fuzz(file, '--runs 90 --workers 2');
  expect(threaded.summary).toEqual({ ...whole.summary, seconds: expect.any(Number) });
  expect(essence(threaded)).toEqual(essence(whole));

  const shards = ['1/2', '2/2'].map((shard) => fuzz(file, `--runs 90 --shard ${shard}`));
  expect(shards.map(({ summary }) => summary.runs)).toEqual([45, 45]);
  expect(shards[0].summary.actions + shards[1].summary.actions).toBe(whole.summary.actions);
  for (const { findings } of shards) expect(findings[0].invariant).toBe('no-empty-navigator');
});

test('--action adds a step, and --ignore leaves a check out', () => {
  const cwd = withRouter(stackRouter(`if (action.type === 'BREAK') throw new Error('Broken.');`));
  const args = ['fuzz', 'app.yaml', '--runs', '20', '--action', 'dispatch: { type: BREAK }'];
  expect(essence(navsimJson(args, { cwd }))).toEqual([
    { invariant: 'no-throw', steps: [{ dispatch: { type: 'BREAK' } }] },
  ]);
  expect(navsim([...args, '--ignore', 'no-throw'], { cwd }).status).toBe(0);
});

test('a router that hangs in a worker is stopped and reported', () => {
  const cwd = withRouter(stackRouter(`while (action.type === 'REPLACE');`));
  const { status, findings } = fuzz('app.yaml', '--workers 2', { cwd });
  expect(status).toBe(1);
  expect(findings).toMatchObject([
    { invariant: 'no-hang', steps: [{ replace: expect.anything() }] },
  ]);
});

test('what the real engine does not confirm is a fault in navsim', () => {
  const cwd = withRouter(
    stackRouter(
      `if (!isMounted && action.type === 'PUSH') return { ...state, index: 9 };`,
      `Error.stackTraceLimit = 50;
       const isMounted = new Error().stack.includes('useNavigationBuilder');`,
    ),
  );
  const { status, stdout } = navsim(['fuzz', 'app.yaml', '--runs', '10', '--seed', '1'], { cwd });
  expect(status).toBe(3);
  expect(stdout).toContain('The real engine does not do this');
});

describe.skipIf(process.platform === 'win32')('on a terminal', () => {
  test.each(['1', '2'])('Ctrl-C keeps what %s workers have found', async (workers) => {
    const asTerminal = 'data:text/javascript,process.stderr.isTTY=true';
    const flags = ['--time', '10m', '--workers', workers, '--reporter', 'json'];
    const args = ['--import', asTerminal, BIN, 'fuzz', FAULTY_AUTH];
    const cwd = tempFolder();
    const env = { ...process.env, TERM: 'xterm' };
    const child = spawn(process.execPath, [...args, ...flags], { cwd, env, timeout: 50_000 });
    let isInterrupted = false;
    child.stderr.on('data', (progress) => {
      if (/actions, .* 1 finding/.test(progress)) isInterrupted ||= child.kill('SIGINT');
    });
    const [report, [status]] = await Promise.all([text(child.stdout), once(child, 'exit')]);
    expect(status).toBe(130);
    const { summary, findings } = JSON.parse(report);
    expect(summary.interrupted).toBe(true);
    expect(existsSync(join(cwd, findings[0].file))).toBe(true);
  });
});

test.each([
  [['--shard', '3/2'], 'Give I/N'],
  [['--ignore', 'unique-key'], 'unique-keys'],
  [['--engine', '4'], 'cannot run on engine 4'],
])('%j is bad usage', (flags, message) => {
  const { status, stderr } = navsim(['fuzz', SHOP, ...flags]);
  expect(status).toBe(2);
  expect(stderr).toContain(message);
});

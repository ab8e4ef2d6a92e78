import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { diffFiles } from '../../src/compare/files/diff-files.js';
import { checkSnapshots } from '../../src/compare/snapshot/check-snapshots.js';
import { openEngine } from '../../src/engines/index.js';
import { runScenario } from '../../src/run/index.js';
import { loadScenarios } from '../../src/scenario/index.js';
import { navsim, tempFolder } from '../support/cli.js';
import { HOSTILE_SCENARIO } from '../support/hostile.js';
import { fixture } from './support.js';

const scenario = (name, steps, screens = '[A, B]') =>
  `name: ${name}\napp: { type: stack, screens: ${screens} }\nsteps: ${steps}\n`;

async function tracesOf(file, id = '7') {
  const engine = await openEngine(id);
  return Promise.all(loadScenarios(file).map((one) => runScenario(one, engine)));
}

/** A folder with one scenario file, which each check rewrites first. */
function project() {
  const folder = tempFolder();
  const [file, snapshot] = [join(folder, 'flow.yaml'), join(folder, 'flow.7.snap.json')];
  const check = async (text, mode = 'compare') => {
    writeFileSync(file, text);
    const { counts, traces } = checkSnapshots(await tracesOf(file), mode);
    const failure = traces[0].frames.at(-1).failures[0];
    return { ...counts, status: traces[0].status, failure };
  };
  return { folder, snapshot, check, stored: () => readFileSync(snapshot, 'utf8') };
}

test('a snapshot of format 1 still opens, matches, and is what is written today', async () => {
  const folder = tempFolder();
  const file = join(folder, 'stored.yaml');
  cpSync(fixture('stored.yaml'), file);
  const traces = await tracesOf(file);
  checkSnapshots(traces, 'compare');
  const withoutRelease = (path) => readFileSync(path, 'utf8').replace(/"release": .*/, '');
  expect(withoutRelease(join(folder, 'stored.7.snap.json'))).toBe(
    withoutRelease(fixture('stored.7.snap.json')),
  );
  expect(checkSnapshots(await tracesOf(fixture('stored.yaml')), 'strict').counts.matched).toBe(1);

  writeFileSync(join(folder, 'trace.json'), JSON.stringify(traces[0]));
  const { pairs } = diffFiles({
    before: fixture('stored.7.snap.json'),
    after: join(folder, 'trace.json'),
  });
  expect(pairs.map(({ before, difference }) => [before.steps.length, difference])).toEqual([
    [6, undefined],
  ]);
});

test.each([
  [
    'params',
    scenario('One', '[navigate: B]', '{ A: , B: { initialParams: { id: 1 } } }'),
    'none',
    'B {"id":1}',
  ],
  ['shape', scenario('One', '[navigate: B]', '[C, B]'), 'A', 'C'],
  ['steps', scenario('One', '[push: B]'), 'navigate: B', 'push: B'],
  ['steps', scenario('One', '[]'), 'navigate: B', 'no more steps'],
])(
  'a change of %s fails, and leaves the snapshot until it is updated',
  async (what, text, expected, actual) => {
    const { check, stored } = project();
    expect(await check(scenario('One', '[navigate: B]'))).toMatchObject({ written: 1 });
    const before = stored();
    expect(await check(text)).toMatchObject({
      status: 'failed',
      failure: { matcher: 'snapshot', message: expect.stringContaining(what), expected, actual },
    });
    expect(stored()).toBe(before);
    expect(await check(text, 'update')).toMatchObject({ status: 'passed', updated: 1 });
    expect(await check(text, 'strict')).toMatchObject({ status: 'passed', matched: 1 });
  },
);

test('a new expectation or another layout of the file is no change', async () => {
  const { check, stored, snapshot } = project();
  await check(scenario('One', '[navigate: B]'));
  const reformatted = `\uFEFF${JSON.stringify(JSON.parse(stored()), null, 4).replaceAll('\n', '\r\n')}`;
  writeFileSync(snapshot, reformatted);
  const text = scenario('One', '[navigate: B, expect: { focused: B }]');
  expect(await check(text, 'update')).toMatchObject({ matched: 1 });
  expect(stored()).toBe(reformatted);
});

test('a scenario that fails by itself is never stored, even by an update', async () => {
  const { check, stored } = project();
  await check(scenario('One', '[navigate: B]'));
  const before = stored();
  const failing = scenario('One', '[{ push: A, expect: { focused: B } }]');
  expect(await check(failing, 'update')).toMatchObject({
    failure: { matcher: 'focused' },
    updated: 0,
  });
  expect(stored()).toBe(before);
});

test('scenarios of one name keep their own, and only an update drops one that has gone', async () => {
  const { check, stored } = project();
  const two = `${scenario('One', '[navigate: B]')}---\n${scenario('One', '[push: A]')}`;
  await check(two);
  expect(await check(two)).toMatchObject({ matched: 2 });
  expect(await check(scenario('One', '[navigate: B]'))).toMatchObject({ matched: 1, obsolete: 1 });
  expect(stored()).toContain('push: A');
  expect(await check(scenario('One', '[navigate: B]'), 'update')).toMatchObject({ removed: 1 });
  expect(stored()).not.toContain('push: A');
});

test('a damaged snapshot is an error that an update mends, but a newer one is never replaced', async () => {
  const { check, stored, snapshot } = project();
  const text = scenario('One', '[navigate: B]');
  await check(text);
  const sound = stored();
  for (const damaged of [
    '',
    sound.slice(0, 150),
    `<<<<<<< HEAD\n${sound}`,
    sound.replace('A > B', 'A >'),
  ]) {
    writeFileSync(snapshot, damaged);
    await expect(check(text)).rejects.toThrow(/flow\.7\.snap\.json.*--update/s);
    await check(text, 'update');
    expect(stored()).toBe(sound);
  }
  writeFileSync(snapshot, '{"navsimSnapshot": 2}');
  await expect(check(text, 'update')).rejects.toThrow('Upgrade navsim.');
});

test('any name survives being stored', async () => {
  const folder = tempFolder({ 'odd.json': HOSTILE_SCENARIO });
  const traces = await tracesOf(join(folder, 'odd.json'), '6');
  const [file] = checkSnapshots(traces, 'compare').files;
  expect(file).toBe(join(folder, 'odd.json.6.snap.json'));
  expect(checkSnapshots(traces, 'strict').counts.matched).toBe(1);
  writeFileSync(join(folder, 'trace.json'), JSON.stringify(traces));
  const { pairs } = diffFiles({ before: file, after: join(folder, 'trace.json') });
  expect(pairs.map(({ difference }) => difference)).toEqual([undefined]);
});

test('the command fails on a missing snapshot under CI, and compares two that it wrote', () => {
  const cwd = tempFolder({ 'flow.yaml': scenario('Back', '[navigate: B, navigate: A]') });
  const inCi = navsim(['run', '.', '--snapshot'], { cwd, env: { CI: 'true' } });
  expect([inCi.status, readdirSync(cwd)]).toEqual([1, ['flow.yaml']]);
  expect(inCi.stdout).toContain('has no snapshot in flow.7.snap.json');

  const written = navsim(['run', '.', '--update', '--engine', '6,7', '--reporter', 'json'], {
    cwd,
  });
  expect(JSON.parse(written.stdout).snapshots).toMatchObject({
    written: 2,
    files: ['flow.6.snap.json', 'flow.7.snap.json'],
  });
  expect(navsim(['run', '.', '--snapshot'], { cwd, env: { CI: '1' } }).status).toBe(0);

  const diff = navsim(['diff', 'flow.6.snap.json', 'flow.7.snap.json', '--reporter', 'json'], {
    cwd,
  });
  expect(diff.status).toBe(1);
  expect(JSON.parse(diff.stdout).differences).toMatchObject([
    {
      scenario: 'Back',
      kind: 'state',
      step: 2,
      before: { shape: 'A' },
      after: { shape: 'A > B > A' },
    },
  ]);
});

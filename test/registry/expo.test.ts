import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { prepareMatrix } from '../../src/conform/versions.js';
import { openEngine } from '../../src/engines/index.js';
import { unpack } from '../../src/engines/releases/unpack.js';
import { check } from '../../src/lint/index.js';
import { readInput } from '../../src/lint/input.js';
import { SDK_ENGINES } from '../../src/model/engine-id.js';
import { renderMarkdown } from '../../src/report/conform/markdown.js';
import { renderTrace } from '../../src/report/pretty/index.js';
import { PLAIN } from '../../src/report/terminal.js';
import { runScenario } from '../../src/run/index.js';
import { findScenarioFiles, loadScenarios } from '../../src/scenario/index.js';
import { packagePath } from '../../src/system/package-root.js';
import { compareOnWalks } from '../engines/expo/compare-walks.js';
import { navsim, navsimJson, tempFolder } from '../support/cli.js';

const cache = mkdtempSync(join(tmpdir(), 'navsim-cache-'));
beforeAll(() => void vi.stubEnv('NAVSIM_CACHE_DIR', cache));
afterAll(() => rmSync(cache, { recursive: true, force: true }));

const examples = findScenarioFiles([packagePath('scenarios', 'expo')]).flatMap((file) =>
  loadScenarios(file),
);

async function expectToPass(scenarios, id, skipped = []) {
  const engine = await openEngine(id);
  for (const scenario of scenarios) {
    const trace = await runScenario(scenario, engine);
    const status = skipped.includes(scenario.name) ? 'skipped' : 'passed';
    expect.soft(trace.status, renderTrace(trace, PLAIN)).toBe(status);
  }
}

describe.each(SDK_ENGINES.slice(0, -1))('%s', (id) => {
  const recorded = loadScenarios(packagePath('fixtures', 'recorded-expo', `${id}.yaml`));

  test('passes its recordings', () => expectToPass(recorded, id));

  test('passes the examples', () =>
    expectToPass(
      examples,
      id,
      id === 'expo-52' ? ['A guard names secret, but the file is secret/index'] : [],
    ));

  // From 53 to 57 a navigator holds state that the root does not show, so a reset cannot restore it.
  const mostDiffering = /5[3-7]/.test(id) ? 2 : 0;

  test(`differs from its simulator in at most ${mostDiffering} of 20 walks`, async () => {
    const differences = [];
    for (const { app } of recorded.slice(0, 4)) {
      differences.push(...(await compareOnWalks(app, id, 5, 25)).differences);
    }
    expect(differences.length, JSON.stringify(differences)).toBeLessThanOrEqual(mostDiffering);
  });
});

test('reports/conformance-expo.md is current (npm run conformance rewrites it)', async () => {
  const matrix = (
    await prepareMatrix(await Promise.all(SDK_ENGINES.map((id) => openEngine(id))))
  )();
  const committed = readFileSync(packagePath('reports', 'conformance-expo.md'), 'utf8');
  expect(committed.replaceAll('\r\n', '\n')).toBe(renderMarkdown(matrix));
});

const MOVES_BACK = `app: { routes: { _layout: { type: stack }, index: null, a: null, b: null } }
steps: [navigate: /a, navigate: /b, { navigate: /a, expect: { shape: index > b > a } }]`;

test('bisect finds the release in which navigate began to push a copy', () => {
  const cwd = tempFolder({ 'moves.yaml': MOVES_BACK });
  const { stdout } = navsim(
    ['bisect', 'moves.yaml', '--good', 'expo-router@5.1.0', '--bad', 'expo-53'],
    {
      cwd,
    },
  );
  expect(stdout).toContain('The first bad release is expo-router 5.1.1.');
});

test("project runs the app's own expo-router, on its own React Navigation", async () => {
  const cwd = tempFolder({ 'moves.yaml': MOVES_BACK });
  const dependencies = {
    'expo-router': '4.0.17',
    '@react-navigation/native': '7.0.14',
    '@react-navigation/core': '7.3.1',
    '@react-navigation/routers': '7.1.2',
    '@react-navigation/native-stack': '7.2.0',
    '@react-navigation/bottom-tabs': '7.2.0',
    'escape-string-regexp': '4.0.0',
    'fast-deep-equal': '3.1.3',
    'query-string': '7.1.3',
    'decode-uri-component': '0.2.2',
    'filter-obj': '1.1.0',
    'split-on-first': '1.1.0',
    'strict-uri-encode': '2.0.0',
    'react-is': '18.3.1',
    'use-latest-callback': '0.2.3',
    'use-sync-external-store': '1.4.0',
  };
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ dependencies }));
  await unpack(Object.entries(dependencies), cwd);
  const { status, results } = navsimJson(['run', 'moves.yaml', '--engine', 'project'], { cwd });
  expect(status).toBe(0);
  expect(results[0].engine).toMatchObject({ major: 52, release: '4.0.17', core: '7.3.1' });
  const fuzzed = navsim(['fuzz', 'moves.yaml', '--engine', 'project', '--runs', '3'], { cwd });
  expect(fuzzed.stdout).toContain("Expo SDK 52 (the project's expo-router 4.0.17, core 7.3.1)");
});

test('diff --fix keeps what a Link and a call did in SDK 52', () => {
  const link = (props = '') =>
    `import { Link } from 'expo-router';\nexport default () => <Link href="/cart"${props}>Cart</Link>;\n`;
  const call = (options = '') =>
    `import { router } from 'expo-router';\nexport default () => <Button onPress={() => router.navigate('/'${options})} />;\n`;
  const cwd = tempFolder({
    'package.json': '{ "main": "expo-router/entry", "dependencies": { "expo-router": "4.0.22" } }',
    'app/_layout.tsx': "import { Stack } from 'expo-router';\nexport default () => <Stack />;\n",
    'app/index.tsx': link(),
    'app/cart.tsx': call(),
  });
  const { status, differences } = navsimJson(['diff', '.', '--to', 'expo-53', '--fix'], { cwd });
  expect([status, differences[0].cause.id]).toEqual([0, 'href-pushes-a-copy']);
  expect(
    ['index', 'cart'].map((name) => readFileSync(join(cwd, `app/${name}.tsx`), 'utf8')),
  ).toEqual([link(' dangerouslySingular'), call(', { dangerouslySingular: true }')]);
});

test.each(readdirSync(packagePath('fixtures', 'check')).filter((name) => name.startsWith('expo-')))(
  'check gives %s the same verdict on its own SDK as on the bundled one',
  async (name) => {
    const input = readInput(packagePath('fixtures', 'check', name));
    const verdictOn = async (engine) =>
      (await check(input, { engine })).findings.map(({ rule, severity, source }) => ({
        rule,
        severity,
        source,
      }));
    expect(await verdictOn(undefined)).toEqual(await verdictOn(await openEngine('expo-59')));
  },
);

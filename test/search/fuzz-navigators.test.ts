import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  findLibraryDifferences,
  saveLibraryDifferences,
} from '../../src/compare/against/fuzz-navigators.js';
import { diffApp } from '../../src/compare/app/diff-app.js';
import { diffScenario } from '../../src/compare/diff-scenario.js';
import { appReport } from '../../src/report/compare/app-report.js';
import { PLAIN } from '../../src/report/terminal.js';
import { loadScenarios } from '../../src/scenario/index.js';
import { tempFolder } from '../support/cli.js';
import { engineOf } from '../support/traces.js';
import { appOf } from './support.js';

const enginesOf = async (from, to) => ({ from: await engineOf(from), to: await engineOf(to) });
const APP = `{ type: stack, screens: { Home: { buttons: { Open: { replace: Post } } }, Post: {},
  Old: { effects: [{ useEffect: { navigate: Home } }] } } }`;

test('calls that the app does not make have a section of their own, which fails nothing', async () => {
  const [app, engines] = [appOf(APP), await enginesOf('6', '7')];
  const found = await findLibraryDifferences({ app }, engines);
  const library = saveLibraryDifferences(found, join(tempFolder(), 'library'), 'app.yaml');
  expect(library.differences.map(({ kind }) => kind)).toContain('stack/navigate/routes');
  for (const { file, actions } of library.differences) {
    const [saved] = loadScenarios(file);
    expect(JSON.stringify(saved.app)).not.toMatch(/useEffect|Open/);
    expect(await diffScenario(saved, engines)).toMatchObject({ number: actions.length });
  }
  const diff = { ...(await diffApp({ app }, engines)), differences: [], review: [], library };
  const report = appReport(diff, { path: 'app.yaml', verbose: true });
  expect(report.ok).toBe(true);
  expect(report.headline).toMatch(
    /^No differences from 6 to 7 in the app’s own calls; .*kinds? in/,
  );
  expect(report.pretty(PLAIN)).toContain('? stack/navigate/routes\n');
  expect(report.json().library.differences).toHaveLength(library.differences.length);
  expect(appReport({ ...diff, calls: { judged: 0, total: 0 } }, { path: 'a' }).ok).toBe(false);

  const clean = appReport({ ...diff, library: { ...library, differences: [] } }, { path: 'a' });
  expect(clean.pretty(PLAIN)).toMatch(/Also made [\d,]+ random calls .*, and none differed/);
});

test('an engine is not compared with itself', async () => {
  expect(
    await findLibraryDifferences({ app: appOf(APP) }, await enginesOf('7', '7')),
  ).toBeUndefined();
});

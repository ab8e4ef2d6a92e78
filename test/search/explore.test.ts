import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadApp } from '../../src/scenario/index.js';
import { explore } from '../../src/search/index.js';
import { navsim, navsimJson, tempFolder } from '../support/cli.js';
import { engineOf, STACK } from '../support/traces.js';
import { appOf, FAULTY_AUTH, faultyRouter, SHOP, stepsOf } from './support.js';

const UNTIDY = `
type: stack
screens:
  Home:
    buttons:
      List: { navigate: List }
      Stay: { navigate: Home }
      Finish: { replace: Done }
  List:
    buttons:
      'More "<b>"': { push: List }
  Done:
  Orphan:
`;
const TABS = '{ type: tabs, screens: { A: { buttons: { B: { navigate: B } } }, B: {} } }';

const walk = async (app, options, id = '7', simulate = true) =>
  explore(app, await engineOf(id, simulate), options);

test('a small app is exhausted, alike on the simulator and the real engines', async () => {
  const app = appOf(TABS);
  const simulated = await walk(app);
  // A, B, A with B mounted, and B after a restart, which leaves A unmounted.
  expect(simulated).toMatchObject({ ending: 'exhausted', states: 4, findings: [] });
  const { states, transitions } = simulated;
  expect(await walk(app, {}, '7', false)).toMatchObject({ states, transitions });
  expect(await walk(app, {}, '4')).toMatchObject({ ending: 'exhausted', findings: [] });
});

test('an endless app stops at a bound, and says which', async () => {
  const app = appOf(STACK);
  expect(await walk(app, { depth: 2 })).toMatchObject({ mode: 'api', ending: 'depth', depth: 2 });
  expect(await walk(app, { transitions: 200 })).toMatchObject({ ending: 'transitions' });
  expect(await walk(app, { signal: AbortSignal.abort() })).toMatchObject({ ending: 'interrupted' });
});

test('it notes what is unreached, dead, endless or doubled', async () => {
  const tap = (label) => ({ verb: 'tap', label });
  expect(await walk(appOf(UNTIDY), { depth: 4 })).toMatchObject({
    findings: [],
    coverage: { screens: { missed: [{ name: 'Orphan' }] } },
    deadButtons: [{ label: 'Stay', screen: 'Home', reason: 'no effect' }],
    deadEnds: [{ name: 'Done', back: 'exited', steps: [tap('Finish')] }],
    loops: [{ name: 'List', steps: [tap('List')], repeat: [tap('More "<b>"')] }],
    doubleTaps: [{ once: 'Home > List > List', twice: 'Home > List > List > List' }],
  });
});

test('it gives the shortest violation', async () => {
  const { findings } = await walk(loadApp(FAULTY_AUTH).app, { depth: 6 });
  expect(findings).toMatchObject([{ message: 'Invoice is in the state.', status: 'confirmed' }]);
  expect(stepsOf(findings[0])).toHaveLength(5);
});

test('it finds a back button that never ends', async () => {
  const { findings } = await walk(loadApp(faultyRouter('back-and-forth')).app, { depth: 3 });
  expect(findings).toMatchObject([{ invariant: 'back-exits', status: 'confirmed' }]);
});

test('past its bound, it still goes on to every screen', async () => {
  const { ending, coverage } = await walk(loadApp(SHOP).app, { transitions: 20 });
  expect(ending).toBe('transitions');
  expect(coverage).toMatchObject({ screens: { missed: [] }, buttons: { missed: [] } });
});

describe('the command', () => {
  test('--to gives the shortest path', () => {
    const { status, to } = navsimJson(['explore', SHOP, '--to', 'Payment']);
    expect(status).toBe(0);
    expect(to).toEqual({
      screen: 'Payment',
      shortest: true,
      steps: [
        { tap: 'Sign in' },
        { tabPress: 'CartTab' },
        { tap: 'Check out' },
        { tap: 'Continue' },
      ],
    });
  });

  test('--to gives 1 if nothing leads there, and 2 for an unknown name', () => {
    const app = '{ type: stack, screens: { A: { buttons: { B: { navigate: B } } }, B: , Lost: } }';
    const cwd = tempFolder({ 'app.yaml': app });
    const lost = navsim(['explore', 'app.yaml', '--to', 'Lost'], { cwd });
    expect(lost).toMatchObject({ status: 1, stdout: expect.stringContaining('Nothing leads to') });
    const unknown = navsim(['explore', 'app.yaml', '--to', 'Lots'], { cwd });
    expect(unknown).toMatchObject({ status: 2, stderr: expect.stringContaining('Lost') });
  });

  test('notes fail nothing, and the graph keeps labels as text', () => {
    const cwd = tempFolder({ 'app.yaml': UNTIDY });
    const args = ['explore', 'app.yaml', '--depth', '3', '--mermaid', 'app.mmd'];
    const { status, stdout } = navsim(args, { cwd });
    expect(status).toBe(0);
    expect(stdout).toContain('Not exhaustive: every path of up to 3 steps was tried');
    expect(readFileSync(join(cwd, 'app.mmd'), 'utf8').split('\n')).toEqual([
      'flowchart LR',
      '  s0(["Home"])',
      '  s1["List"]',
      '  s2["Done"]',
      '  s0 -->|"List"| s1',
      '  s0 -->|"Finish"| s2',
      '  s1 -->|"More #34;#60;b#62;#34;"| s1',
      '',
    ]);
  });
});

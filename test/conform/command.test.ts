import { expect, test } from 'vitest';
import { navsim, navsimJson, tempFolder } from '../support/cli.js';
import { answering, routerSource } from '../support/routers.js';

test('versions that differ are no failure', () => {
  const { status, stdout } = navsim(['conform', '--engine', '6,7']);
  expect(stdout).toMatch(/^≠ ✓ .*\[navigate-does-not-go-back\]\n +6: the state is `Home > List`$/m);
  expect(stdout).toMatch(/^– ✓ .*\[pop-to\]$/m);
  expect(status).toBe(0);
});

test('the matrix as JSON', () => {
  const report = navsimJson(['conform', '--engine', '1']);
  const { behaviours, holds, differs, absent } = report.summary;
  expect(holds + differs + absent).toBe(behaviours);
  expect(report.behaviours.find(({ name }) => name === 'navigate-stays').results).toEqual([
    { engine: '1', verdict: 'differs', note: 'the state is `Home > List > List`' },
  ]);
});

test('a faulty router exits with 1, and is shown the step and a counter-example', () => {
  const members = answering(`if (/TOGGLE|UNKNOWN/.test(action.type)) return state;`);
  const cwd = tempFolder({ 'r.js': routerSource(members, 'DrawerRouter') });
  const { status, stdout } = navsim(['conform', '--router', 'r.js', '--type', 'drawer'], { cwd });
  expect(stdout).toContain('Step 1 (toggleDrawer): the state is `Home* | Settings | Help`');
  expect(stdout).toMatch(/stock router +shape: Home\* \| Settings \| Help \+open/);
  expect(stdout).toMatch(/action +\{ type: "UNKNOWN_ACTION" \}/);
  expect(stdout).toMatch(/ kept, 3 broken\n$/);
  expect(status).toBe(1);
});

test('an engine without that router is skipped', () => {
  const cwd = tempFolder({ 'r.js': routerSource('', 'SwitchRouter') });
  const args = ['conform', '--router', 'r.js', '--type', 'switch', '--engine', '4,5'];
  const { status, stdout } = navsim(args, { cwd });
  expect(stdout).toContain('Skipped: React Navigation 5 has no switch router.');
  expect(status).toBe(0);
});

test.each([
  ['--router r.js', /go together/],
  ['--router gone.js --type stack', /There is no file gone\.js/],
  ['--router r.js --type switch', /7 has no switch router/],
  ['--router r.js --type stack', /r\.js:1:\d+/],
])('conform %s is bad input', (args, message) => {
  const cwd = tempFolder({ 'r.js': 'export default (;' });
  const { status, stderr } = navsim(['conform', ...args.split(' ')], { cwd });
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});

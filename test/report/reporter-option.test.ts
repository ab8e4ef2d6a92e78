import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { navsim, tempFolder } from '../support/cli.js';
import { HOSTILE, HOSTILE_SCENARIO } from '../support/hostile.js';
import { answering, routerSource } from '../support/routers.js';
import { xmlElements } from '../support/xml.js';

const SCENARIO = `app: { type: stack, screens: [Home, List] }
steps:
  - navigate: List
    expect: { focused: Home }
`;

const flags = (reporters) => reporters.flatMap((reporter) => ['--reporter', reporter]);

function run(...reporters) {
  const cwd = tempFolder({ 'a.yaml': SCENARIO });
  const read = (file) => readFileSync(join(cwd, file), 'utf8');
  return { ...navsim(['run', 'a.yaml', ...flags(reporters)], { cwd }), cwd, read };
}

test('json has standard output to itself, and html says where it went', () => {
  const { status, stdout, stderr, read } = run('html', 'json');
  expect(JSON.parse(stdout)).toMatchObject({ formatVersion: 1, ok: false, summary: { failed: 1 } });
  expect(stderr).toBe(`HTML report: ${join('reports', 'run.html')}\n`);
  expect(read('reports/run.html')).toMatch(/^<!doctype html>/);
  expect(status).toBe(1);
});

test('junit without a file goes to standard output', () => {
  expect(xmlElements(run('junit').stdout)[3].text).toMatch(/Source: a.yaml:4$/);
});

test('pretty is still printed when the others go to files', () => {
  const { stdout, read } = run('junit=out/a=b.xml', 'pretty=log.txt');
  expect(stdout).toContain('1 failed');
  expect(read('log.txt')).toBe(stdout);
  expect(xmlElements(read('out/a=b.xml'))[0].failures).toBe('1');
});

test('annotations follow the pretty log', () => {
  expect(run('github').stdout).toMatch(/1 failed.*\n::error file=a\.yaml,line=4,col=15,.*\n$/);
});

test.each([
  [['jnuit'], /Did you mean "junit"/],
  [['json,html'], /Repeat --reporter/],
  [['json='], /Name a file/],
  [['json', 'junit'], /json already writes to standard output/],
  [['json', 'github'], /--reporter json=FILE/],
  [['json=x', 'html=./x'], /json already writes to that file/],
  [['html=.'], /it is a folder/],
  [['html=a.yaml/in/x.html'], /part of its path is a file/],
  [['json=a.yaml'], /is YAML/],
])('%j is refused before anything runs', (reporters, message) => {
  const { status, stdout, stderr, cwd, read } = run(...reporters);
  expect(stderr).toMatch(message);
  expect([status, stdout, readdirSync(cwd), read('a.yaml')]).toEqual([2, '', ['a.yaml'], SCENARIO]);
});

test.each([
  ['a bad file', ['bad.yaml'], /Unknown verb "goBak"/],
  ['a bad flag', ['bad.yaml', '--engine', '99'], /no engine "99"/],
])('%s still gives the files that were asked for', (_, args, message) => {
  const cwd = tempFolder({ 'bad.yaml': 'app: { type: stack, screens: [A] }\nsteps: [goBak]' });
  const env = { GITHUB_STEP_SUMMARY: join(cwd, 'summary') };
  const reporters = flags(['json=json', 'junit=xml', 'sarif=sarif', 'github']);
  expect(navsim(['run', ...args, ...reporters], { cwd, env }).status).toBe(2);
  const read = (file) => readFileSync(join(cwd, file), 'utf8');
  const problem = { message: expect.stringMatching(message) };
  expect(JSON.parse(read('json'))).toMatchObject({ ok: false, problems: [problem] });
  expect(xmlElements(read('xml')).at(-1)).toMatchObject({ tag: 'error', ...problem });
  expect(JSON.parse(read('sarif')).runs[0].invocations[0].executionSuccessful).toBe(false);
  expect(read('summary')).toMatch(message);
});

test('JUnit has the time that each scenario took', () => {
  const cases = xmlElements(run('junit').stdout).filter(({ tag }) => tag === 'testcase');
  expect(cases.map(({ time }) => Number(time) > 0)).toEqual([true]);
});

test.each([
  ['run --real', /real library already/],
  ['fuzz --simulate', /simulator already.*--real/],
])('%s is refused with a hint', (words, hint) => {
  expect(navsim([...words.split(' '), 'a.yaml'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(hint),
  });
});

describe('hostile names stay text in every reporter', () => {
  // eslint-disable-next-line no-control-regex
  const ACTIVE = /[\0-\b\v-\x1f\x7f-\x9f\u202e]/;

  test.each([
    'run a.json --engine 6,7',
    'conform --router r.js --type drawer',
    'fuzz a.json --seed 1 --runs 5 --workers 1',
    'explore a.json --depth 3',
    'diff a.json --from 6 --to 7',
    'diff app.json --from 6 --to 7',
  ])('%s', (command) => {
    const thrower = answering(
      `if (action.type === 'OPEN_DRAWER') throw new Error(${JSON.stringify(HOSTILE)});`,
    );
    const cwd = tempFolder({
      'a.json': HOSTILE_SCENARIO,
      'app.json': JSON.stringify(JSON.parse(HOSTILE_SCENARIO).app),
      'r.js': routerSource(thrower, 'DrawerRouter'),
    });
    const reporters = flags(['github', 'json=json', 'junit=xml', 'html=html', 'sarif=sarif']);
    const { status, stdout } = navsim([...command.split(' '), ...reporters], { cwd });
    expect(status).toBe(1);
    const [json, xml, html, sarif] = ['json', 'xml', 'html', 'sarif'].map((file) =>
      readFileSync(join(cwd, file), 'utf8'),
    );
    for (const output of [stdout, json, xml, html, sarif]) {
      expect(output).toContain('onerror=alert(1)');
      expect(output).not.toMatch(ACTIVE);
    }
    expect(JSON.parse(json).ok).toBe(false);
    const failures = xmlElements(xml).filter(({ tag }) => tag === 'failure');
    expect(failures.map(({ text }) => text).join()).toContain('</script><img src=x');
    expect(html).not.toContain('<img');
    const commands = stdout.split('\n').filter((line) => /^\s*::|##\[/.test(line));
    expect(commands.map((line) => /^::(error file=|notice title=)/.exec(line)?.[1])).toEqual([
      ...failures.slice(0, 10).map(() => 'error file='),
      ...(failures.length > 10 ? ['notice title='] : []),
    ]);
  });
});

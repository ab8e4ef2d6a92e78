import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { openEngine } from '../../src/engines/index.js';
import { defaultEngineOf } from '../../src/model/engine-id.js';
import { runScenario } from '../../src/run/index.js';
import { loadApp, loadScenarios } from '../../src/scenario/index.js';
import { packagePath } from '../../src/system/package-root.js';
import { navsim, tempFolder } from '../support/cli.js';
import { anchorsOf, blocksOf, commandsOf, linksOf, outputPattern, tidy } from './page.js';

// A `yaml` block is a whole app or a scenario that passes, unless it is marked `fragment`, or
// `fails` where the page goes on to show the error. A `console` block is run, and `sh` is not.

const docs = readdirSync(packagePath('docs')).filter((name) => name.endsWith('.md'));
const PAGES = ['README.md', ...docs.map((name) => `docs/${name}`)];
const IN_TERMINAL = {
  NO_COLOR: '1',
  NODE_OPTIONS: `--require ${JSON.stringify(packagePath('test', 'docs', 'wide-terminal.cjs'))}`,
};

const read = (page) => readFileSync(packagePath(page), 'utf8');

async function checkYaml(file, text, place) {
  if (!/^(app|steps):/m.test(text)) return expect(loadApp(file).app.navigators).not.toEqual([]);
  for (const scenario of loadScenarios(file)) {
    for (const id of scenario.engines ?? [defaultEngineOf(scenario)]) {
      const { status, frames } = await runScenario(scenario, await openEngine(id));
      expect(status, `${place}: ${JSON.stringify(frames.at(-1)?.failures)}`).toBe('passed');
    }
  }
}

function checkConsole(text, cwd, place) {
  for (const { command, words, output } of commandsOf(text)) {
    expect(words[0], place).toBe('navsim');
    const { stdout, stderr } = navsim(words.slice(1), { cwd, env: IN_TERMINAL });
    const printed = tidy(stdout + stderr);
    // Compared as text only once the pattern has failed, for the sake of the diff.
    if (!outputPattern(output).test(`${printed}\n`)) {
      expect.soft(printed, `${place}: ${command}`).toBe(tidy(output));
    }
  }
}

const examplesOf = (page) =>
  blocksOf(read(page)).filter(({ language, file }) => file || /^(yaml|console)\b/.test(language));

test.for(PAGES.filter((page) => examplesOf(page).length > 0))(
  'the examples of %s work',
  { timeout: 180_000 },
  async (page) => {
    const cwd = tempFolder();
    for (const name of ['scenarios', 'fixtures']) {
      cpSync(packagePath(name), join(cwd, name), { recursive: true });
    }
    for (const { language, text, line, file = `example-${line}.yaml` } of examplesOf(page)) {
      const [path, place] = [join(cwd, file), `${page}:${line}`];
      if (language === 'console') {
        checkConsole(text, cwd, place);
        continue;
      }
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
      if (language === 'yaml') await checkYaml(path, text, place);
      if (language === 'yaml fragment') expect(parse(text), place).toBeTypeOf('object');
    }
  },
);

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const broken = linksOf(read(page)).filter(({ path, anchor }) => {
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(packagePath(target))) return true;
    return anchor !== undefined && !anchorsOf(read(target)).includes(anchor);
  });
  expect(broken).toEqual([]);
});

test('the README links to every page', () => {
  const linked = linksOf(read('README.md')).map(({ path }) => path);
  expect(PAGES.slice(1).filter((page) => !linked.includes(page))).toEqual([]);
});

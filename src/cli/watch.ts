import { setTimeout as sleep } from 'node:timers/promises';
import { globSync } from 'tinyglobby';
import { forgetUserModules, userModuleFiles } from '../engines/user-module.js';
import { unlessBadInput } from '../model/problem.js';
import { terminalOf } from '../report/terminal.js';
import { filesReadBy, findScenarioFiles } from '../scenario/index.js';
import { statOf } from '../system/paths.js';
import { handleFailure } from './failure.js';

// Polling sees saves by rename, replaced folders and mounted volumes, which fs.watch can miss.
const POLL_MILLISECONDS = 150;
const CLEAR_SCREEN = '\x1b[2J\x1b[H';

type Stamps = ReadonlyMap<string, string>;

/** Runs, and runs again after each change to what the run reads, until its output is closed. */
export async function watch(paths: readonly string[], run: () => Promise<void>): Promise<void> {
  let isOpen = true;
  process.stdout.once('error', () => (isOpen = false));
  let inputs: Stamps = new Map();
  let seen: Stamps | undefined;
  while (isOpen) {
    const look = () => stampsOf([...inputs.keys(), ...paths.flatMap(candidatesIn)]);
    const started = performance.now();
    let now = look();
    if (seen && same(seen, now)) {
      // A huge folder is looked at less often, to keep to a tenth of one core.
      await sleep(Math.max(POLL_MILLISECONDS, 10 * (performance.now() - started)));
      continue;
    }
    // An editor may save in several writes, so the files have to be still for a moment.
    while (seen && !same(seen, now)) {
      await sleep(POLL_MILLISECONDS / 3);
      [seen, now] = [now, look()];
    }
    const latest = stampsOf([...paths.flatMap(inputsOf), ...userModuleFiles()]);
    // A change to anything else, such as a report saved in a watched folder, starts no run.
    if (!seen || !same(inputs, latest)) await runOnce(run, seen !== undefined);
    // What a router imports is known only once it has been compiled.
    inputs = new Map([...stampsOf(userModuleFiles()), ...latest]);
    seen = new Map([...now, ...inputs]);
  }
}

async function runOnce(run: () => Promise<void>, isRepeat: boolean): Promise<void> {
  const { stdout, stderr } = process;
  if (stdout.isTTY && process.env.TERM !== 'dumb') stdout.write(CLEAR_SCREEN);
  else if (isRepeat) stderr.write('\n');
  forgetUserModules();
  process.exitCode = undefined;
  await run().catch(handleFailure);
  stderr.write(`\n${terminalOf(stderr).colour.dim('Watching for changes. Ctrl-C stops.')}\n`);
}

/** Every file that could be a scenario, found without reading any. */
function candidatesIn(path: string): string[] {
  const options = { absolute: true, ignore: ['**/node_modules/**'], caseSensitiveMatch: false };
  const stamp = stampOf(path);
  if (stamp === 'folder') return globSync('**/*.{yaml,yml,json}', { ...options, cwd: path });
  return stamp === 'missing' ? [path, ...globSync(path.replaceAll('\\', '/'), options)] : [path];
}

function inputsOf(path: string): string[] {
  const files = unlessBadInput(() => findScenarioFiles([path])) ?? [];
  return files.flatMap((file) => [file, ...filesReadBy(file)]);
}

function stampsOf(files: readonly string[]): Stamps {
  return new Map(files.map((file) => [file, stampOf(file)]));
}

function stampOf(file: string): string {
  const stats = statOf(file);
  if (!stats) return 'missing';
  return stats.isDirectory() ? 'folder' : `${stats.ino} ${stats.size} ${stats.ctimeMs}`;
}

function same(a: Stamps, b: Stamps): boolean {
  return a.size === b.size && [...a].every(([file, stamp]) => b.get(file) === stamp);
}

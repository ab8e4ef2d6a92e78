import { Argument, type Command } from 'commander';
import { cacheFolder } from '../../engines/releases/cache.js';
import { availableEngines, originOf, removeReleases } from '../../engines/releases/inventory.js';
import { withKnownCore } from '../../engines/releases/native-id.js';
import { packageOf, versionOf } from '../../engines/releases/release.js';
import { DEFAULT_ENGINE, parseEngineId } from '../../model/engine-id.js';
import { InputError } from '../../model/problem.js';
import { printable } from '../../report/printable.js';
import { terminalOf } from '../../report/terminal.js';
import { exitOnInterrupt } from '../interrupt.js';
import { openEngineWithProgress } from '../progress.js';

const ACTIONS = ['list', 'add', 'remove'] as const;

const ORIGINS = { bundled: 'bundled', cached: 'in the cache', project: 'installed here' };

export function define(command: Command): void {
  command
    .description(
      'List the engines that run offline, or add or remove exact releases. A release is a version of ' +
        'react-navigation in 1 to 4, and of @react-navigation/core from 5 on, or native@7.1.6, or an ' +
        'Expo SDK such as expo-54, or expo-router@6.0.24. It is fetched with ' +
        'your npm and kept in your cache folder, which NAVSIM_CACHE_DIR overrides.',
    )
    .addArgument(new Argument('[action]', 'what to do').choices(ACTIONS).default('list'))
    .argument('[releases...]', 'exact releases, such as 7.13.5')
    .addHelpText('after', '\nExample:\n  navsim engines add 7.13.5')
    .action(async (action: (typeof ACTIONS)[number], words: string[]) => {
      const ids = releasesIn(action, words);
      if (action === 'list') list();
      else if (action === 'add') await add(ids);
      else remove(ids.map(withKnownCore));
    });
}

function releasesIn(action: string, words: readonly string[]): string[] {
  const parsed = words.flatMap((word) => word.split(',').filter(Boolean)).map(parseEngineId);
  if (action === 'list' && parsed.length > 0) {
    const suggestion = 'Use navsim engines add RELEASE to fetch one.';
    throw new InputError({ message: '`engines list` takes no release.', suggestion });
  }
  if (action !== 'list' && parsed.length === 0) {
    const suggestion = `For example: navsim engines ${action} 7.13.5`;
    throw new InputError({ message: `Name the release to ${action}.`, suggestion });
  }
  const problems = parsed.filter((one) => one.id === undefined);
  if (problems.length > 0) throw new InputError(problems);
  return [...new Set(parsed.flatMap(({ id }) => id ?? []))];
}

function say(line: string): void {
  process.stdout.write(`${line}\n`);
}

function list(): void {
  const { colour } = terminalOf(process.stdout);
  const rows = availableEngines(process.cwd()).map(({ id, version, origin, ...library }) => ({
    id,
    release: printable(`${packageOf(library)} ${version}`),
    note: ORIGINS[origin] + (id === DEFAULT_ENGINE ? ', the default' : ''),
  }));
  // An id that names several packages would push every other row off the screen.
  const idWidth = Math.max(6, ...rows.map(({ id }) => (id.includes('+') ? 0 : id.length)));
  const releaseWidth = Math.max(...rows.map(({ release }) => release.length));
  const line = (id: string, release: string, note: string) =>
    `${id.padEnd(idWidth)}  ${release.padEnd(releaseWidth)}  ${note}`;
  say(colour.bold(line('Engine', 'Release', 'Source')));
  for (const { id, release, note } of rows) say(line(id, release, colour.dim(note)));
  say(`\nAdd any other release with: navsim engines add 7.13.5`);
  say(colour.dim(`Cache: ${printable(cacheFolder())}`));
}

async function add(ids: readonly string[]): Promise<void> {
  exitOnInterrupt();
  for (const id of ids) {
    const origin = originOf(withKnownCore(id));
    // Opening it proves that it loads, which is what "works offline from now on" needs.
    const { info } = await openEngineWithProgress(id);
    const release = printable(`${packageOf(info)} ${info.release}`);
    const status = origin ? `${release} is already ${ORIGINS[origin]}.` : `Added ${release}.`;
    say(`${status} Use it with --engine ${id}`);
  }
}

function remove(ids: readonly string[]): void {
  removeReleases(ids);
  for (const one of ids.map(versionOf)) say(`Removed ${packageOf(one)} ${one.version}.`);
}

import { existsSync } from 'node:fs';
import { InvalidArgumentError, type Command } from 'commander';
import { addAccepted, readAccepted } from '../../compare/against/accepted.js';
import { saveDifference } from '../../compare/against/confirm-kinds.js';
import { fuzzAgainst } from '../../compare/against/fuzz-against.js';
import { InputError } from '../../model/problem.js';
import { isExpoApp } from '../../model/routes.js';
import { plural } from '../../model/words.js';
import { againstReport } from '../../report/search/against-report.js';
import { fuzzReport } from '../../report/search/fuzz-report.js';
import {
  DEFAULT_STEPS,
  fuzz,
  MOST_RUNS,
  MOST_STEPS,
  type FuzzOptions,
  type FuzzProgress,
} from '../../search/fuzz/fuzz.js';
import { STOCK } from '../../search/fuzz/fuzzed-engine.js';
import { REPORTS_FOLDER } from '../../system/reports-folder.js';
import { optimizeForShortSearch } from '../optimizer.js';
import { countParser, parseSeconds } from '../options.js';
import { openEngineWithProgress, printNote, withProgress } from '../progress.js';
import { parseEngineOrStock } from '../router-option.js';
import {
  addSearchOptions,
  finishSearch,
  prepareSearch,
  saveFindings,
  type SearchFlags,
} from '../searching.js';
import { trySaving } from '../try-saving.js';

interface Flags
  extends SearchFlags, Pick<FuzzOptions, 'seed' | 'runs' | 'steps' | 'workers' | 'shard'> {
  readonly time?: number;
  readonly against?: string;
  readonly accepted?: string;
  readonly updateAccepted?: boolean;
}

const MOST_WORKERS = 128;
/** A few seconds' worth on the simulator. */
const SHORT_RUNS = 10_000;

const EXAMPLES = `
Examples:
  navsim fuzz navsim.yaml --time 30s --workers 2
  navsim fuzz navsim.yaml --engine 7 --against 7.21.5
  navsim fuzz --router my-router.ts --type stack --against stock`;

export function define(command: Command): void {
  command
    .description(
      'Try random actions on an app or a router, and give the shortest path to whatever breaks.',
    )
    .argument('[app]', "an app's folder, an app file or a scenario")
    .option('--seed <n>', 'repeat an earlier search (default: random)', countParser(0))
    .option(
      '--runs <n>',
      'how many runs, over all shards (default: a few seconds’ worth)',
      countParser(1, MOST_RUNS),
    )
    .option(
      '--steps <n>',
      `moves in each run (default: ${DEFAULT_STEPS})`,
      countParser(1, MOST_STEPS),
    )
    .option('--time <duration>', 'search for this long, such as 30s or 5m', parseSeconds)
    .option('--workers <n>', 'threads to search on (default: 1)', countParser(1, MOST_WORKERS))
    .option('--shard <i/n>', 'do only this share of the runs, such as 2/4', parseShard)
    .option(
      '--against <id>',
      'report where another engine differs, or with stock, the stock router',
      parseEngineOrStock,
    )
    .option('--accepted <file>', 'the kinds of difference that --against does not fail on')
    .option('--update-accepted', 'add the kinds that are found to that file');
  addSearchOptions(command).addHelpText('after', EXAMPLES).action(run);
}

async function run(file: string | undefined, flags: Flags): Promise<void> {
  const { seed, runs, steps, workers, shard, time: seconds } = flags;
  if (shard && shard.count > 1 && seed === undefined) {
    printNote(
      'Without --seed, each shard draws its own, and the search cannot be repeated as one.',
    );
  }
  const accepted = acceptedKinds(flags);
  const search = await prepareSearch(file, flags);
  const { app, engine, name } = search;
  const isShort = seconds === undefined && (runs ?? 0) <= SHORT_RUNS;
  if (isShort && engine.info.kind === 'simulator' && !isExpoApp(app)) optimizeForShortSearch();
  const optionsWith = (show: (line: string) => void): FuzzOptions => ({
    ...search.options,
    ...{ seed, runs, steps, workers, shard, seconds, simulate: !flags.real },
    onProgress: (now) => show(describe(now)),
  });
  if (flags.against === undefined) {
    const result = await withProgress((show) => fuzz(app, engine, optionsWith(show)));
    return finishSearch(fuzzReport(saveFindings(result, search), name), flags, search);
  }
  const against =
    flags.against === STOCK
      ? STOCK
      : await openEngineWithProgress(flags.against, { simulate: !flags.real, app });
  const result = await withProgress((show) => fuzzAgainst(app, engine, against, optionsWith(show)));
  const fresh = result.differences.filter(({ kind }) => !accepted.includes(kind));
  if (flags.updateAccepted && flags.accepted !== undefined) {
    addAccepted(flags.accepted, fresh);
    printNote(`Added ${plural(fresh.length, 'kind')} to ${flags.accepted}.`);
    accepted.push(...fresh.map(({ kind }) => kind));
  }
  const differences = result.differences.map((one) =>
    accepted.includes(one.kind)
      ? one
      : trySaving(one, () => saveDifference(one, REPORTS_FOLDER, search.appFile())),
  );
  return finishSearch(againstReport({ ...result, differences, accepted }, name), flags, search);
}

function acceptedKinds({ against, accepted, updateAccepted }: Flags): string[] {
  if (accepted === undefined && !updateAccepted) return [];
  if (accepted === undefined || against === undefined) {
    throw new InputError({
      message:
        accepted === undefined
          ? '--update-accepted needs --accepted FILE.'
          : '--accepted needs --against.',
      suggestion: `For example: --against ${against ?? STOCK} --accepted ${accepted ?? 'differences.txt'}`,
    });
  }
  return updateAccepted && !existsSync(accepted) ? [] : readAccepted(accepted);
}

function describe({ seconds, actions, states, causes }: FuzzProgress): string {
  const counts = [plural(actions, 'action'), plural(states, 'state'), plural(causes, 'finding')];
  return `${seconds.toFixed(0)} s: ${counts.join(', ')}`;
}

function parseShard(text: string): FuzzOptions['shard'] {
  const [index = 0, count = 0] =
    /^(\d{1,6})\/(\d{1,6})$/.exec(text.trim())?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('Give I/N with I from 1 to N, such as 2/4.');
}

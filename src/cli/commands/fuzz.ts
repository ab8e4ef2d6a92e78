import { InvalidArgumentError, type Command } from 'commander';
import { plural } from '../../model/words.js';
import { fuzzReport } from '../../report/search/fuzz-report.js';
import {
  DEFAULT_STEPS,
  fuzz,
  MOST_RUNS,
  MOST_STEPS,
  type FuzzOptions,
  type FuzzProgress,
} from '../../search/fuzz/fuzz.js';
import { countParser, parseSeconds } from '../options.js';
import { withProgress } from '../progress.js';
import { addSearchOptions, finishSearch, prepareSearch, type SearchFlags } from '../searching.js';

interface Flags
  extends SearchFlags, Pick<FuzzOptions, 'seed' | 'runs' | 'steps' | 'workers' | 'shard'> {
  readonly time?: number;
}

const MOST_WORKERS = 128;

export function define(command: Command): void {
  command
    .description('Try random actions on an app, and give the shortest path to whatever breaks.')
    .argument('<app>', "an app's folder, an app file or a scenario")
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
    .option('--shard <i/n>', 'do only this share of the runs, such as 2/4', parseShard);
  addSearchOptions(command)
    .addHelpText('after', '\nExample:\n  navsim fuzz navsim.yaml --time 30s --workers 2')
    .action(run);
}

async function run(file: string, flags: Flags): Promise<void> {
  const { seed, runs, steps, workers, shard, time: seconds } = flags;
  if (shard && shard.count > 1 && seed === undefined) {
    process.stderr.write(
      'Without --seed, each shard draws its own, and the search cannot be repeated as one.\n',
    );
  }
  const search = await prepareSearch(file, flags);
  const options = { ...search.options, seed, runs, steps, workers, shard, seconds };
  const result = await withProgress((show) =>
    fuzz(search.app, search.engine, { ...options, onProgress: (now) => show(describe(now)) }),
  );
  await finishSearch(result, (saved) => fuzzReport(saved, file), flags, search);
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

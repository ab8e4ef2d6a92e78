import type { Command } from 'commander';
import { plural } from '../../model/words.js';
import { exploreReport } from '../../report/search/explore-report.js';
import { renderMermaid } from '../../report/search/mermaid.js';
import {
  explore,
  type ExploreOptions,
  type ExploreProgress,
} from '../../search/explore/explore.js';
import { writeFileAtomically } from '../../system/write-file.js';
import { countParser } from '../options.js';
import { withProgress } from '../progress.js';
import {
  addSearchOptions,
  finishSearch,
  prepareSearch,
  saveFindings,
  type SearchFlags,
} from '../searching.js';

interface Flags extends SearchFlags, Pick<ExploreOptions, 'depth' | 'transitions' | 'to'> {
  readonly mermaid?: string;
  readonly verbose?: boolean;
}

/** A Map holds no more than 2^24 states. */
const MOST_TRANSITIONS = 16_000_000;

export function define(command: Command): void {
  command
    .description("Walk an app's states, nearest first, and report what is broken, dead or endless.")
    .argument('[app]', "an app's folder, an app file or a scenario")
    .option('--depth <n>', 'the most steps in a row (default: 30)', countParser())
    .option(
      '--transitions <n>',
      'the most moves to try (default: 100,000, or 2,000,000 with --depth)',
      countParser(1, MOST_TRANSITIONS),
    )
    .option('--to <screen>', 'only find the shortest path to this screen')
    .option('--mermaid <file>', 'write the graph of screens as a Mermaid flowchart')
    .option('--verbose', 'list everything, with loops, double taps and hidden buttons');
  addSearchOptions(command)
    .addHelpText('after', '\nExample:\n  navsim explore navsim.yaml --to Post')
    .action(run);
}

async function run(file: string | undefined, flags: Flags): Promise<void> {
  const { depth, transitions, to, mermaid } = flags;
  const search = await prepareSearch(file, flags);
  const options = { ...search.options, depth, transitions, to };
  const result = await withProgress((show) =>
    explore(search.app, search.engine, { ...options, onProgress: (now) => show(describe(now)) }),
  );
  const report = exploreReport(saveFindings(result, search), search, flags.verbose);
  await finishSearch(report, flags, search);
  if (mermaid !== undefined) writeFileAtomically(mermaid, renderMermaid(result.graph));
}

function describe({ seconds, depth, states, transitions }: ExploreProgress): string {
  const counts = [`depth ${depth}`, plural(states, 'state'), plural(transitions, 'transition')];
  return `${seconds.toFixed(0)} s: ${counts.join(', ')}`;
}

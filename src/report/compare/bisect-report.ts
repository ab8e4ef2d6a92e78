import type { TriedRelease, Bisection } from '../../compare/bisect.js';
import { packageOf } from '../../engines/releases/release.js';
import { listOf, plural } from '../../model/words.js';
import { textsOf } from '../pretty/blocks.js';
import { hanging, renderTraces } from '../pretty/index.js';
import { printable } from '../printable.js';
import type { Report } from '../report.js';
import { PLAIN, type Terminal } from '../terminal.js';

const COLOURS = { good: 'green', bad: 'red', skipped: 'yellow' } as const;

export function renderAttempt(
  { release, verdict, reason }: TriedRelease,
  left: number | undefined,
  { colour }: Terminal,
): string {
  const rest = left ? colour.dim(` (${plural(left, 'release')} left)`) : '';
  const why = reason === undefined ? '' : `: ${printable(reason)}`;
  return `${release} ${colour[COLOURS[verdict]](verdict)}${why}${rest}`;
}

export function bisectReport(bisection: Bisection): Report {
  const { lastGood, firstBad, untested, releases, attempts, traces } = bisection;
  const name = packageOf(traces.bad.engine);
  const headline = `The first bad release is ${name} ${firstBad}`;
  const notes = textsOf(
    `The last good one is ${lastGood}. Tried ${attempts.length} of ${plural(releases, 'release')}.`,
    untested.length > 0 &&
      `${listOf(untested)} could not be tried, so the change may have come there.`,
  );
  const both = [traces.good, traces.bad];
  const failure = traces.bad.frames.at(-1)?.failures[0];
  return {
    command: 'bisect',
    ok: true,
    headline,
    pretty: (terminal) =>
      [
        `${renderTraces(both, terminal)}\n`,
        hanging('', `${headline}.`, terminal, terminal.colour.bold),
        ...notes.map((note) => hanging('', note, terminal)),
      ].join('\n'),
    json: () => ({
      summary: { releases, tried: attempts.length },
      package: name,
      firstBad,
      lastGood,
      untested,
      attempts,
      scenario: traces.bad.scenario,
      failure,
    }),
    // Naming the release is a success, so no case fails.
    cases: () => [
      {
        suite: traces.bad.at?.file ?? 'scenarios',
        name: traces.bad.scenario,
        status: 'review',
        message: `${headline}.`,
        details: [`${headline}.`, ...notes, '', renderTraces(both, PLAIN)].join('\n'),
        at: failure?.at ?? traces.bad.at,
        traces: both,
      },
    ],
  };
}

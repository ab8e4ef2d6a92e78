import { compareResults } from '../../../compare/state/compare-states.js';
import { cannotTellUnhandled } from '../../../compare/state/ignored-differences.js';
import type { PageTrace } from '../page-data.js';
import { frameAt } from './data.js';

/** The first step after which the traces differ, if there is one. */
export function divergingStep(traces: readonly PageTrace[]): number | undefined {
  const [first, ...others] = traces.filter(({ length }) => length > 0);
  if (!first || others.length === 0) return undefined;
  const ignoresUnhandled = cannotTellUnhandled(traces.map(({ engine }) => engine));
  for (let step = 0; step < first.length; step++) {
    const one = frameAt(first, step);
    const rest = others.flatMap((trace) => frameAt(trace, step) ?? []);
    if (one && rest.some((other) => !compareResults(one, other, ignoresUnhandled).agrees)) {
      return step;
    }
  }
  return undefined;
}

export function failingStep(traces: readonly PageTrace[]): number | undefined {
  for (const trace of traces.filter(({ status }) => status === 'failed')) {
    for (let step = 0; step < trace.length; step++) {
      if (frameAt(trace, step)?.failures.length) return step;
    }
  }
  return undefined;
}

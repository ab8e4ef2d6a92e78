import { sourceOf } from '../evaluate/scope.js';
import type { Code } from '../evaluate/value.js';
import { NO_BUTTON } from '../trace/scan-calls.js';
import type { AppTrace } from '../trace/trace-app.js';
import type { Review } from './review.js';

/** Lists for review each call that the app has neither at its own line nor at its wrapper's caller. */
export function reviewUnlistedCalls(
  { root, unreached, detached, scanned }: AppTrace,
  buttonSources: readonly (string | undefined)[],
  review: Review,
): void {
  const listed = new Set([...buttonSources, ...review.items().map(({ source }) => source)]);
  const calls = [root, unreached, ...detached]
    .flatMap((trace) => trace.descendants())
    .flatMap(({ handlers }) => handlers.flatMap((handler) => handler.calls));
  const passedOn = new Set(
    calls.flatMap(({ site, via }) => (via.length > 0 && listed.has(sourceOf(site)) ? via : [])),
  );
  const keep = (reason: string, code: Code, verb: string) => {
    if (!passedOn.has(code.node) && !listed.has(sourceOf(code))) review.add(reason, code, verb);
  };
  for (const code of scanned) keep(code.reason, code, code.verb);
  const judged = new Set(scanned.map(({ node }) => node));
  for (const { site, verb } of calls) if (!judged.has(site.node)) keep(NO_BUTTON, site, verb);
}

import { sourceOf } from '../evaluate/scope.js';
import type { Code } from '../evaluate/value.js';
import { NO_BUTTON } from '../trace/missed.js';
import type { Survey } from '../trace/survey.js';
import type { Review } from './review.js';

/**
 * The last net: whatever reads like a navigation call, or was found to be one, goes under review
 * unless the file has it at its own line or at its wrapper's caller.
 */
export function reviewLeftovers(
  { root, loose, detached, apparent }: Survey,
  buttonSources: readonly (string | undefined)[],
  review: Review,
): void {
  const listed = new Set([...buttonSources, ...review.items().map(({ source }) => source)]);
  const calls = [root, loose, ...detached]
    .flatMap((host) => host.tree())
    .flatMap(({ handlers }) => handlers.flatMap((handler) => handler.calls));
  const passedOn = new Set(
    calls.flatMap(({ site, via }) => (via.length > 0 && listed.has(sourceOf(site)) ? via : [])),
  );
  const keep = (reason: string, code: Code, verb: string) => {
    if (!passedOn.has(code.node) && !listed.has(sourceOf(code))) review.add(reason, code, verb);
  };
  for (const code of apparent) keep(code.reason, code, code.verb);
  const judged = new Set(apparent.map(({ node }) => node));
  for (const { site, verb } of calls) if (!judged.has(site.node)) keep(NO_BUTTON, site, verb);
}

import { bareCall, type ReviewItem } from '../../model/app.js';
import { groupBy } from '../../model/group-by.js';
import type { Position } from '../../model/problem.js';
import { printAction } from '../../scenario/index.js';
import { mayHaveChanged } from '../divergence/known-causes.js';
import { isNavigation, type CallSite } from './call-sites.js';
import type { Difference } from './difference.js';
import type { MoveComparer } from './move-comparer.js';

/** A call that the search could not judge, or something that the import could not read. */
export interface ReviewEntry extends Omit<ReviewItem, 'screens'> {
  readonly kind: 'suspected' | 'imported' | 'unreached' | 'unhandled' | 'unconfirmed';
  readonly screens: readonly string[];
  /** False for a method to which neither version has made a known change. */
  readonly mayDiffer: boolean;
  readonly at?: Position;
  /** What happens on a path that the app is not known to have. */
  readonly suspicion?: Difference;
}

export function reviewEntryFor(
  site: CallSite,
  kind: ReviewEntry['kind'],
  reason: string,
): ReviewEntry {
  const { call, source, owner, button } = site;
  return {
    kind,
    reason,
    source,
    call: printAction(bareCall(call)),
    verb: call.verb,
    screens: owner ? [owner.name] : [],
    mayDiffer: true,
    at: (button ?? owner)?.at,
  };
}

/** Adds the import's items and the calls not judged to `found`, the likeliest to differ first. */
export function reviewOf(
  comparer: MoveComparer,
  found: readonly ReviewEntry[],
  listed: Set<string>,
): ReviewEntry[] {
  const { app, versions } = comparer.lockstep;
  const imported = (app.review ?? []).map(({ screens = [], ...item }): ReviewEntry => ({
    kind: 'imported',
    ...item,
    screens,
    mayDiffer: true,
  }));
  const skipped = new Set([...listed, ...comparer.judged, ...imported.map(({ source }) => source)]);
  const rest = [...imported, ...unjudged(comparer, skipped)].map((entry) => ({
    ...entry,
    mayDiffer: entry.verb === undefined || mayHaveChanged(entry.verb, versions),
  }));
  // A call that a screen makes matters more than one in code that may be dead.
  const rankOf = ({ mayDiffer, verb, kind, screens }: ReviewEntry) =>
    !mayDiffer ? 3 : verb === undefined ? 2 : kind === 'imported' && screens.length > 0 ? 0 : 1;
  return [...found, ...rest.sort((a, b) => rankOf(a) - rankOf(b))];
}

function unjudged(
  { sites, tried }: MoveComparer,
  skipped: ReadonlySet<string | undefined>,
): ReviewEntry[] {
  const calls = [...sites.values()].filter((site) => !skipped.has(site.id) && isNavigation(site));
  const byId = groupBy(calls, ({ id }) => id);
  return [...byId.values()].flatMap((all) => {
    const screens = [...new Set(all.flatMap(({ owner }) => owner?.name ?? []))];
    const [kind, reason] = all.some((site) => tried.has(site))
      ? (['unhandled', 'Nothing took this call in either version.'] as const)
      : (['unreached', 'The search found no path to this call.'] as const);
    return all.slice(0, 1).map((site) => ({ ...reviewEntryFor(site, kind, reason), screens }));
  });
}

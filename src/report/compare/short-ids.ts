import type { Both } from '../../compare/lockstep.js';

/** Ids for sentences and labels: an Expo app's lists its lockfile's packages, and fills a line. */
export function shortIds({ from, to }: Both<{ readonly id: string }>): Both<string> {
  const short = { from: from.id.replace(/\+.*/, ''), to: to.id.replace(/\+.*/, '') };
  return short.from === short.to ? { from: from.id, to: to.id } : short;
}

import { activeNavigator, activeScreens, type Navigator } from '../../model/app.js';
import { leavesOf, type Condition, type Flags, type FlagValue } from '../../model/condition.js';
import { structuralConditions } from './structure.js';

/** States that an app passes through or falls into, and does not normally sit in. */
const UNUSUAL =
  /load|pending|error|fail|lock|splash|outdated|guest|(signed|logged)Out|^(dev|debug|(needs|should|show|must|requires?)([A-Z]|$))/i;

/** Starting values under which the most screens exist, which is nearly always the signed-in app. */
export function chooseFlags(navigators: readonly Navigator[]): Flags {
  return bestFlags(structuralConditions(navigators), (flags) => countScreens(navigators, flags));
}

/** Changes one of the conditions' flags at a time, for as long as that shows more. */
export function bestFlags(
  conditions: readonly Condition[],
  count: (flags: Flags) => number,
): Flags {
  const candidates = new Map<string, FlagValue[]>();
  for (const condition of conditions.flatMap(leavesOf)) collect(condition, candidates);
  const flags = new Map([...candidates].map(([name, values]) => [name, values[0] ?? true]));
  const score = () => count(Object.fromEntries(flags));
  let best = score();
  for (let improved = true; improved;) {
    improved = false;
    for (const [name, values] of candidates) {
      for (const value of values) {
        const before = flags.get(name) ?? value;
        // More screens are no reason to start signed out.
        if (isSession(name) && before === true) continue;
        flags.set(name, value);
        if (score() > best) [best, improved] = [score(), true];
        else flags.set(name, before);
      }
    }
  }
  return Object.fromEntries([...flags].sort(([a], [b]) => (a < b ? -1 : 1)));
}

export function isSession(name: string): boolean {
  return /(signed|logged)In$|^(is)?authenticated$|token$|^(current)?user$|session$/i.test(name);
}

function collect(condition: Condition, candidates: Map<string, FlagValue[]>): void {
  const known = (name: string) => candidates.get(name) ?? [];
  if (condition.kind === 'flag' && !candidates.has(condition.name)) {
    const isUnusual = UNUSUAL.test(condition.name) && !/loaded|unlock/i.test(condition.name);
    candidates.set(condition.name, [!isUnusual, isUnusual]);
  } else if ('left' in condition && condition.left.kind === 'flag') {
    if (condition.right.kind !== 'literal') return;
    const { value } = condition.right;
    const other = typeof value === 'number' ? -1 : 'other';
    const named = known(condition.left.name).filter(
      (each) => typeof each !== 'boolean' && each !== other,
    );
    candidates.set(condition.left.name, [...new Set([...named, value, other])]);
  }
}

function countScreens(navigators: readonly Navigator[], flags: Flags): number {
  const navigator = activeNavigator(navigators, flags);
  if (!navigator) return 0;
  const screens = activeScreens(navigator, flags);
  // The library throws on a navigator with no screens.
  if (screens.length === 0) return -1000;
  return screens.reduce((sum, { screen }) => sum + 1 + countScreens(screen.navigators, flags), 0);
}

import type { Outcome } from './action.js';
import type { JsonObject } from './json.js';
import type { Position } from './problem.js';

export interface Matchers {
  readonly focused?: string;
  readonly shape?: string;
  readonly params?: JsonObject;
  readonly options?: JsonObject;
  readonly present?: readonly string[];
  readonly absent?: readonly string[];
  readonly mounted?: readonly string[];
  readonly atMost?: Readonly<Record<string, number>>;
  readonly canGoBack?: boolean;
  readonly path?: string;
  /** The focused route's key in `routes`, or null for one of Expo Router's own screens. */
  readonly file?: string | null;
  readonly pathname?: string;
  /** Each as `type Screen`, such as `blur Home`. */
  readonly events?: readonly string[];
  readonly state?: JsonObject;
  readonly outcome?: Outcome | 'any';
  /** Invariant ids and rule names. */
  readonly violates?: readonly string[];
}

export type MatcherName = keyof Matchers;

export interface Expectation extends Matchers {
  /** Majors or exact releases. Absent means every engine. */
  readonly engines?: readonly string[];
  /** Where each matcher is written. */
  readonly at?: Readonly<Partial<Record<MatcherName, Position>>>;
}

/** Stable ids of the built-in checks, which `violates` and `fuzz.ignore` can name. */
export const INVARIANT_IDS = [
  'unique-keys',
  'index-in-range',
  'declared-screens',
  'history-matches-routes',
  'no-empty-navigator',
  'survives-json',
  'no-mutation',
  'effects-settle',
] as const;

export type InvariantId = (typeof INVARIANT_IDS)[number];

/** Stable ids of the checks that only `fuzz` and `explore` make. `fuzz.ignore` can name them. */
export const SEARCH_CHECK_IDS = [
  'back-exits',
  'restart-restores',
  'unhandled-button',
  'no-throw',
  'no-hang',
] as const;

export type SearchCheckId = (typeof SEARCH_CHECK_IDS)[number];

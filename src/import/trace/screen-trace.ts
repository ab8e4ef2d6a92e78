import { isDeepStrictEqual } from 'node:util';
import type * as t from '@babel/types';
import { OWN_KEY, type Call } from '../../model/action.js';
import type { NavigatorType } from '../../model/app.js';
import { cached } from '../../model/cached.js';
import { memberOf } from '../evaluate/members.js';
import type { Owner } from '../evaluate/scope.js';
import {
  constant,
  known,
  objectOf,
  textOf,
  UNDEFINED,
  UNKNOWN,
  type Code,
  type ContextOrRef,
  type Guards,
  type Lazy,
  type NavigationValue,
  type Value,
} from '../evaluate/value.js';
import type { Trigger } from '../source-call.js';
import type { CallSite } from './call-sites.js';

const MAX_PATHS_TO_A_CALL = 3;
const MAX_REPEATS = 6;

/** A screen, or a root of the app, with all that was found while following its code. */
export class ScreenTrace implements Owner {
  readonly contexts = new Map<ContextOrRef, Lazy>();
  readonly navigators: FoundNavigator[] = [];
  readonly handlers: Handler[] = [];
  readonly notes: ReviewNote[] = [];
  readonly leftOut: ScreenTrace[] = [];
  /** The props of the navigation container that it renders. */
  container: Value | undefined;
  /** These bound the work: each value is traced once, and each call a few times. */
  readonly traced = new WeakMap<Value, TracedValue>();
  private readonly visits = new Map<t.Node, Map<t.Node, number>>();
  private readonly repeats = new Map<Handler['calls'], number>();
  functionsFollowed = 0;
  /** Goes up each time that tracing meets a call, or leaves out code that may hold one. */
  callsMet = 0;
  /** The same for a navigator, a container, or a provider of handlers. */
  mounts = 0;
  /** The screen in another navigator whose component's calls this one has too. */
  original: ScreenTrace | undefined;
  readsOuterNavigator = false;

  constructor(
    readonly parent?: ScreenTrace,
    readonly inside?: FoundNavigator,
    /** Absent at a root, and for the code that a navigator runs for all its screens. */
    readonly name?: string,
  ) {}

  get route(): Value {
    const params: Value = { kind: 'unknown', origin: { root: this, path: [] } };
    const key: Value = { kind: 'unknown', template: OWN_KEY };
    const fields = { name: constant(this.name), key, params };
    const listed = this.name === undefined ? [] : Object.entries(fields);
    return objectOf(
      listed.map(([key, value]) => [key, known(value)]),
      [UNKNOWN],
    );
  }

  /** The screen whose navigation object these calls of `getParent` give, by id or with none. */
  outwards(parents: readonly (string | null)[]): ScreenTrace | undefined {
    const [id, ...rest] = parents;
    if (id === undefined) return this;
    const hasId = (trace: ScreenTrace) => textOf(trace.navigatorId([])) === id;
    const next = id === null ? this.parent : this.ancestors().find(hasId);
    return next?.parent && next.outwards(rest);
  }

  navigatorId(parents: readonly (string | null)[]): Value {
    this.readsOuterNavigator ||= parents.length > 0;
    const navigator = this.outwards(parents)?.inside;
    if (navigator) return memberOf(navigator.config, 'id');
    return this.inside ? UNDEFINED : UNKNOWN;
  }

  /** Whether what belongs to that owner, such as its route, is this screen's. */
  standsFor(owner: unknown): boolean {
    return owner === this || (owner !== undefined && owner === this.original);
  }

  /** Moves a navigator to a root of its own. */
  leaveOut(navigator: FoundNavigator): void {
    const root = new ScreenTrace();
    root.navigators.push(...this.navigators.splice(this.navigators.indexOf(navigator), 1));
    this.leftOut.push(root);
  }

  addCall(handler: Handler, found: FoundCall): void {
    this.callsMet++;
    const isSame = ({ site, call }: FoundCall) =>
      site.node === found.site.node && isDeepStrictEqual(call, found.call);
    if (handler.calls.filter(isSame).length >= MAX_PATHS_TO_A_CALL) return;
    if (handler.calls.length === 0) this.handlers.push(handler);
    handler.calls.push(found);
  }

  /** For code that this screen has reached before. */
  revisit(earlier: Traced, when: Guards): void {
    if (earlier.when.every((guard) => when.includes(guard)))
      this.callsMet += Number(earlier.metCalls);
    else this.repeat(earlier, when);
  }

  /** Adds the handlers that were found before, now that their code is reached another way. */
  repeat(earlier: Traced, when: Guards): void {
    this.callsMet += Number(earlier.metCalls);
    for (const handler of earlier.handlers) {
      const count = this.repeats.get(handler.calls) ?? 0;
      const own = handler.when.slice(earlier.when.length);
      // Leaving one out can hide a call or add to its guard, but never makes it certain.
      if (count >= (when.length + own.length > 0 ? MAX_REPEATS : MAX_REPEATS * 2)) continue;
      this.repeats.set(handler.calls, count + 1);
      this.handlers.push({ ...handler, when: [...when, ...own] });
    }
  }

  /** Counts one more call of a function from this place, and returns how many there have been. */
  visit(caller: t.Node, callee: t.Node): number {
    const counts = cached(this.visits, caller, () => new Map());
    const count = (counts.get(callee) ?? 0) + 1;
    counts.set(callee, count);
    return count;
  }

  /** This screen and those nested in it. */
  descendants(): ScreenTrace[] {
    const children = this.navigators.flatMap(({ screens, shared }) => [
      shared,
      ...screens.map(({ trace }) => trace),
    ]);
    return [this, ...children.flatMap((child) => child?.descendants() ?? [])];
  }

  /** This screen and those around it, the nearest first. */
  ancestors(): ScreenTrace[] {
    return [this, ...(this.parent?.ancestors() ?? [])];
  }
}

/** The handlers that tracing some code found, and the conditions under which it was reached. */
export interface Traced {
  readonly when: Guards;
  handlers: readonly Handler[];
  metCalls: boolean;
}

interface TracedValue extends Traced {
  readonly callbacksOnly?: boolean;
  readonly cause?: Cause;
}

export interface FoundNavigator {
  readonly code: Code;
  readonly type: NavigatorType;
  readonly mountsAll?: boolean;
  /** The app's own factory made it, so its type is a guess. */
  readonly isCustom?: boolean;
  readonly when: Guards;
  /** Its props, or the rest of its config. */
  readonly config: Value;
  readonly screens: FoundScreen[];
  /** Holds the calls of its headers, tab bar and drawer. */
  shared?: ScreenTrace;
}

export interface ScreenDefinition {
  readonly name: string;
  readonly code: Code;
  readonly when: Guards;
  /** The outermost first. */
  readonly groups: readonly FoundGroup[];
  readonly config: Value;
  readonly component: Lazy | undefined;
}

export interface FoundScreen extends ScreenDefinition {
  readonly trace: ScreenTrace;
}

export interface FoundGroup {
  readonly name?: string;
  readonly when: Guards;
  readonly config: Value;
}

/** What runs a handler, and the code that can give its button a label. */
export interface Cause {
  readonly trigger: Trigger;
  /** The prop or field that it is given as, and the element or object that has that. */
  readonly key?: string;
  readonly holder?: Value;
  /** The app's functions that it runs, the outermost first. */
  readonly functions?: Value[];
  /** The handler that handed it over, as to a promise's `then`. */
  readonly parent?: Cause;
  /** For `addListener`, the navigation object that it is called on. */
  readonly on?: NavigationValue;
  /** It is in a `listeners` prop, so it runs before the screen has mounted too. */
  readonly isProp?: boolean;
  /** It runs when a promise settles. */
  readonly isLater?: boolean;
  /** It is a callback that its receiver is known to call, or that a user's action runs. */
  readonly isSure?: boolean;
  /** What must happen for it to run, where its key does not say that. */
  readonly runsIf?: string;
  /** Nothing was seen to call it, so the conditions for that are unknown. */
  readonly uncalled?: Code;
  /** It runs only when something fails, as a promise's `catch` does. */
  readonly onError?: Code;
}

/** A function that the app hands to React or to a package, and the calls that it makes. */
export interface Handler {
  /** The conditions under which it is rendered or handed over at all. */
  readonly when: Guards;
  readonly cause: Cause;
  readonly calls: FoundCall[];
  /** It was tried with made-up arguments, though the app may call it with known ones. */
  readonly speculative: boolean;
}

export interface ParsedCall {
  readonly when: Guards;
  readonly verb: string;
  readonly call?: Call;
  /** Why there is no call, or what the call may lack. */
  readonly reason?: string;
  /** Set if the call is malformed, as `reason` explains. */
  readonly fix?: string;
  /** Some of its params, at any depth, could not be listed. */
  readonly hasUnlistedParams?: boolean;
  /** Its params could not be listed, so they may name a nested screen or an id. */
  readonly openParams?: string;
  /** The params that it sets to undefined. */
  readonly cleared?: readonly string[];
  /** It was dispatched as an action, which needs no method of that name. */
  readonly dispatched?: boolean;
  /** Only the receiver's name suggests that it is a navigation object. */
  readonly guessed?: boolean;
  /** The ref that a guessed call is made on, which may later be given to the container. */
  readonly ref?: ContextOrRef;
}

export function isGuessed({ guessed, ref }: ParsedCall): boolean {
  return Boolean(guessed) && !ref?.holdsContainer;
}

export interface FoundCall extends ParsedCall, CallSite {
  /** The milliseconds after which a timer makes it. */
  readonly delay?: number;
  /** It follows an await or a timer. */
  readonly isLater?: boolean;
  readonly navigation: NavigationValue;
}

export interface ReviewNote {
  readonly reason: string;
  readonly code: Code;
  /** Some screens may be missing because of it. */
  readonly hidesScreens?: boolean;
}

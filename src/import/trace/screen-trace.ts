import { isDeepStrictEqual } from 'node:util';
import type * as t from '@babel/types';
import type { Call } from '../../model/action.js';
import type { NavigatorType } from '../../model/app.js';
import type { Owner } from '../evaluate/scope.js';
import type {
  ContextOrRef,
  Code,
  Guards,
  Lazy,
  NavigationValue,
  Value,
} from '../evaluate/value.js';
import type { CallSite } from './call-sites.js';

const MAX_PATHS_TO_A_CALL = 3;

/** A screen, or a root of the app, with all that was found while following its code. */
export class ScreenTrace implements Owner {
  readonly contexts = new Map<ContextOrRef, Lazy>();
  readonly navigators: FoundNavigator[] = [];
  readonly handlers: Handler[] = [];
  readonly notes: ReviewNote[] = [];
  readonly leftOut: ScreenTrace[] = [];
  /** The props of the navigation container that it renders. */
  container: Value | undefined;
  /** These three bound the work: each value is traced once, and each call a few times. */
  readonly traced = new WeakMap<Value, 'callbacks' | 'wholly'>();
  private readonly visits = new Map<t.Node, Map<t.Node, number>>();
  functionsFollowed = 0;

  constructor(
    readonly parent?: ScreenTrace,
    readonly inside?: FoundNavigator,
    /** Absent at a root, and for the code that a navigator runs for all its screens. */
    readonly name?: string,
  ) {}

  /** Moves a navigator to a root of its own. */
  leaveOut(navigator: FoundNavigator): void {
    const root = new ScreenTrace();
    root.navigators.push(...this.navigators.splice(this.navigators.indexOf(navigator), 1));
    this.leftOut.push(root);
  }

  addCall(handler: Handler, found: FoundCall): void {
    const isSame = ({ site, call }: FoundCall) =>
      site.node === found.site.node && isDeepStrictEqual(call, found.call);
    if (handler.calls.filter(isSame).length >= MAX_PATHS_TO_A_CALL) return;
    if (handler.calls.length === 0) this.handlers.push(handler);
    handler.calls.push(found);
  }

  /** Counts one more call of a function from this place, and returns how many there have been. */
  visit(caller: t.Node, callee: t.Node): number {
    const counts = this.visits.get(caller) ?? new Map<t.Node, number>();
    const count = (counts.get(callee) ?? 0) + 1;
    this.visits.set(caller, counts.set(callee, count));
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

export interface FoundNavigator {
  readonly code: Code;
  readonly type: NavigatorType;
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

/** A function that the app hands to React or to a package, and the calls that it makes. */
export interface Handler {
  /** When it is rendered at all. */
  when: Guards;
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
  /** Its params could not be listed, so they may name a nested screen or an id. */
  readonly openParams?: string;
  /** It was dispatched as an action, which needs no method of that name. */
  readonly dispatched?: boolean;
  /** Only the receiver's name suggests that it is a navigation object. */
  readonly guessed?: boolean;
}

export interface FoundCall extends ParsedCall, CallSite {
  /** A timer makes it, after the handler's other calls have been rendered. */
  readonly isDeferred?: boolean;
  readonly navigation: NavigationValue;
}

export interface ReviewNote {
  readonly reason: string;
  readonly code: Code;
  /** Some screens may be missing because of it. */
  readonly hidesScreens?: boolean;
}

/** The same context, further inside branches with these conditions. */
export function under<Context extends { when: Guards }>(when: Guards, context: Context): Context {
  return when.length > 0 ? { ...context, when: [...context.when, ...when] } : context;
}

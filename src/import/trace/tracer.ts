import type * as t from '@babel/types';
import { instanceOf, staticOf } from '../evaluate/classes.js';
import { enter, unknownArguments } from '../evaluate/functions.js';
import { evaluate } from '../evaluate/expression.js';
import { walk } from '../evaluate/flow.js';
import { isImpossible } from '../evaluate/logic.js';
import { fieldOf } from '../evaluate/members.js';
import { concernsNavigation, isRelevant } from '../evaluate/relevance.js';
import {
  known,
  optionsOf,
  UNKNOWN,
  type ClassValue,
  type Code,
  type FunctionValue,
  type Guards,
  type Lazy,
  type NavigationValue,
  type Value,
} from '../evaluate/value.js';
import { NEEDS_NO_ARGUMENT, siteOf } from './call-sites.js';
import { followCall } from './effects.js';
import { renderElement } from './elements.js';
import type { Handler, Host, Reading } from './findings.js';
import { mountNavigator } from './navigators.js';
import { propsSeenBy } from './props.js';
import { readCall } from './read-call.js';
import { Repeats } from './repeats.js';

/** Where in the app the walk is. */
export interface Place {
  readonly host: Host;
  /** Whose navigation object `useNavigation` gives, where that is not the host's. */
  readonly owner?: Host;
  readonly when: Guards;
  readonly caller: Code;
  /** What has run since this time on the clock has been put to its use already. */
  readonly since?: number;
  /** It is a callback, so components and elements in it are not rendered here. */
  readonly callbacksOnly?: boolean;
  /** It is given as an event handler, so even a bare `navigation.goBack` is a call. */
  readonly handed?: boolean;
  /** It is a component with props of its own, though it may have been rendered before. */
  readonly fresh?: boolean;
  readonly tentative?: boolean;
  /** Only calls are looked for: the navigators are all known. */
  readonly sweeping?: boolean;
}

export interface Running extends Place {
  readonly handler: Handler;
}

const MOST_VISITS = 40;
const MOST_EFFORT = 20_000;
const MOST_NESTING = 250;
const ENTRY_POINTS = /^(render|constructor|(UNSAFE_)?component(Did|Will)\w+)$/;

/** Follows the app's code as React would run it, and records what it finds in hosts. */
export class Tracer {
  /** The navigators that were met, by the code that makes or renders them. */
  readonly mounted = new Set<t.Node>();
  /** The calls that were looked at, whatever they turned out to be. */
  readonly examined = new Set<t.Node>();
  /** The calls of the app's own functions, and the calls that led to a navigation call. */
  readonly wrapped = new Set<t.Node>();
  readonly fruitful = new Set<t.Node>();
  readonly repeats = new Repeats();
  clock = 0;
  private readonly lastRun = new WeakMap<object, number>();
  private nesting = 0;

  /** The value goes to React or to a package, which may call any function in it. */
  release(value: Value, place: Place, props?: Lazy): void {
    if (this.nesting > MOST_NESTING) return;
    this.nesting += 1;
    for (const option of optionsOf(value)) {
      this.releaseOne(
        option.value,
        option.when.length ? { ...place, when: [...place.when, ...option.when] } : place,
        props,
      );
    }
    this.nesting -= 1;
  }

  hasRun(value: Value, since: number): boolean {
    return (this.lastRun.get(value) ?? -1) > since;
  }

  private releaseOne(value: Value, place: Place, props: Lazy | undefined): void {
    const { host, since = Infinity, callbacksOnly, fresh } = place;
    if (value.kind === 'constant' || this.hasRun(value, since)) return;
    if (callbacksOnly && isVisual(value)) return;
    if (value.kind !== 'method' && value.kind !== 'navigator') {
      // What was taken for a callback may turn out to render something too.
      const earlier = host.released.get(value);
      if (!fresh && (earlier === 'wholly' || (earlier && callbacksOnly))) return;
      host.released.set(value, callbacksOnly ? 'callbacks' : 'wholly');
    }
    const part = (lazy: Lazy | undefined, when: Guards = [], handed = false) => {
      if (!lazy || !isRelevant(lazy)) return;
      const inner = {
        ...place,
        when: [...place.when, ...when],
        caller: lazy.code ?? place.caller,
        handed,
        fresh: false,
      };
      this.release(lazy.get(), inner);
    };
    switch (value.kind) {
      case 'function':
        return this.run(value, props ? [propsSeenBy(value, props)] : [], place);
      case 'class':
        return this.renderClass(value, propsSeenBy(value, props ?? known(UNKNOWN)), place);
      case 'element':
        this.lastRun.set(value, ++this.clock);
        return renderElement(this, value, settled(place));
      case 'navigator':
        return value.args.length > 0 ? mountNavigator(this, value, place) : undefined;
      case 'container':
        return this.release(value.root.get(), place);
      case 'module':
        return this.release(value.module.exported('default')?.get() ?? UNKNOWN, place, props);
      case 'array':
        return value.items.forEach((item) => part(item.value, item.when));
      case 'object':
        // A navigation service is for calling by name.
        if (value.fields.has('navigate')) return;
        return value.fields.forEach((field, key) =>
          part(field, [], /^on[A-Z]|action|press/i.test(key)),
        );
      case 'unknown':
        for (const input of value.wraps ?? []) {
          if (!isRelevant(input)) continue;
          // A wrapper's other arguments are its settings, such as a map of action creators.
          if (!props || input.get().kind !== 'object') this.release(input.get(), place, props);
        }
        return part(value.statics?.get('navigationOptions'));
      case 'method':
        if (!place.handed || !NEEDS_NO_ARGUMENT.test(value.name)) return;
        return this.record(
          readCall(value.name, [], place.caller),
          value.navigation,
          this.openHandler({ ...place, caller: value.written ?? place.caller }),
          [],
        );
    }
  }

  private run(callee: FunctionValue, given: readonly Lazy[], place: Place): void {
    const args = [...given, ...unknownArguments()];
    const tentative = place.tentative && callee.node.params.length > 0;
    const running = this.openHandler({ ...place, tentative });
    const results: [Code, Guards][] = [];
    this.follow(callee, args, running, [], false, (code, when) => results.push([code, when]));
    const inner = {
      ...settled(place),
      callbacksOnly: place.callbacksOnly && !isComponentName(callee.name) ? true : undefined,
    };
    for (const [code, when] of results) {
      if (!concernsNavigation(code)) continue;
      this.release(evaluate(code.node, code.scope), {
        ...inner,
        when: [...place.when, ...when],
        caller: code,
      });
    }
    const options = callee.statics?.get('navigationOptions');
    if (options && isRelevant(options)) this.release(options.get(), inner);
  }

  private renderClass(made: ClassValue, props: Lazy, place: Place): void {
    const instance = instanceOf(made, props, place.caller, place.owner ?? place.host);
    if (instance.kind !== 'object' || !fieldOf(instance, 'render')) return;
    const entries = [...instance.fields]
      .filter(([name]) => ENTRY_POINTS.test(name))
      .map(([, field]) => field);
    for (const entry of [...entries, staticOf(made, 'navigationOptions')]) {
      if (entry && isRelevant(entry))
        this.release(entry.get(), { ...settled(place), caller: entry.code ?? place.caller }, props);
    }
  }

  /** Walks a function's body, adding its calls to the running handler. */
  follow(
    callee: FunctionValue,
    args: readonly Lazy[],
    running: Running,
    before: Guards,
    direct: boolean,
    result?: (code: Code, when: Guards) => void,
  ): void {
    const { host, caller } = running;
    this.lastRun.set(callee, ++this.clock);
    const visits = host.visit(caller.node, callee.scope.origin() ?? callee.node);
    const limit = direct ? MOST_VISITS * 10 : MOST_VISITS;
    if (visits > limit || this.nesting > MOST_NESTING) return;
    if (++host.effort >= MOST_EFFORT) {
      const reason = 'There was too much code to follow from here. Some calls may be missing.';
      if (host.effort === MOST_EFFORT) host.notes.push({ reason, code: caller });
      return;
    }
    const body = enter(callee, args, caller, { owner: running.owner ?? host, direct });
    if (body) this.walkBody(body, running, before, result);
  }

  walkBody(
    body: Code,
    running: Running,
    before: Guards,
    result?: (code: Code, when: Guards) => void,
  ): void {
    this.nesting += 1;
    walk(body, {
      wants: concernsNavigation,
      effect: (caller, when, discarded) =>
        followCall(this, { ...running, caller }, [...before, ...when], discarded),
      result: (code, when) => code && result?.(code, when),
    });
    this.nesting -= 1;
  }

  openHandler(place: Place): Running {
    return {
      ...settled(place),
      handler: { when: place.when, calls: [], tentative: Boolean(place.tentative) },
    };
  }

  noteFruitful(call: Code): void {
    for (let code: Code | undefined = call; code; code = code.scope.frame?.caller)
      this.fruitful.add(code.node);
  }

  record(
    readings: readonly Reading[],
    navigation: NavigationValue,
    { handler, host, caller }: Running,
    before: Guards,
  ): void {
    if (readings.length === 0) return;
    this.noteFruitful(caller);
    const site = siteOf(caller);
    const all = readings.map((reading) => ({ ...reading, when: [...before, ...reading.when] }));
    const possible = all.length > 1 ? all.filter(({ when }) => !isImpossible(when)) : all;
    for (const reading of possible.length > 0 ? possible : all)
      host.addCall(handler, { ...reading, navigation, ...site });
  }
}

/** Without what held only for the value that was being released. */
function settled({ host, owner, when, caller, sweeping }: Place): Place {
  return { host, owner, when, caller, sweeping };
}

function isVisual(value: Value): boolean {
  if (value.kind === 'function') return isComponentName(value.name);
  return /^(class|element|navigator|container|module)$/.test(value.kind);
}

function isComponentName(name = ''): boolean {
  return /^[A-Z]/.test(name);
}

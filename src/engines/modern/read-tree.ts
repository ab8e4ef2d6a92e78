import { activeNavigator, type Navigator, type NavigatorType } from '../../model/app.js';
import type { Flags } from '../../model/condition.js';
import { isSameList } from '../../model/lists.js';
import type { LiveRoute, LiveTree } from '../../model/tree.js';
import type { AppSetup } from './app-setup.js';
import { configOf, type NavigatorConfig } from './navigator-config.js';
import type { RawRoute, RawState } from './types.js';
import { isDrawerOpen } from './views.js';

const NO_NAVIGATORS: readonly Navigator[] = [];

/** Reads the library's state into a LiveTree, keeping every node of the last one that still holds. */
export class TreeReader {
  private last: LiveTree | undefined;
  private flags: Flags | undefined;
  /** Whether the same source object implies the same node, without a look inside. */
  private trustsSources = false;

  constructor(private readonly setup: AppSetup) {}

  read(
    state: RawState | undefined,
    flags: Flags,
    navigators = this.setup.app.navigators,
  ): LiveTree | undefined {
    const { customRouters } = this.setup;
    // A custom router may have changed an object in place.
    this.trustsSources = flags === this.flags && customRouters.size === 0;
    this.flags = flags;
    return (this.last = this.readState(state, navigators, flags, this.last));
  }

  fork(): TreeReader {
    const copy = new TreeReader(this.setup);
    copy.last = this.last;
    copy.flags = this.flags;
    return copy;
  }

  private readState(
    source: RawState | undefined,
    navigators: readonly Navigator[],
    flags: Flags,
    last: LiveTree | undefined,
  ): LiveTree | undefined {
    if (!source || !Array.isArray(source.routes)) return undefined;
    if (this.trustsSources && last?.source === source) return last;
    const definition = activeNavigator(navigators, flags);
    const config = definition && configOf(definition, flags);
    const isSameHistory =
      this.trustsSources && (last?.source as RawState | undefined)?.history === source.history;
    const type = definition?.type ?? typeOf(source);
    const partial = source.stale !== false;
    const index = source.index ?? (partial && type === 'stack' ? source.routes.length - 1 : 0);
    let shown: readonly RawRoute[] = source.routes;
    let ahead = source.preloadedRoutes;
    const { preloadsPastIndex } = this.setup.traits;
    if (preloadsPastIndex && type === 'stack' && index >= 0 && index < shown.length - 1) {
      ahead = shown.slice(index + 1);
      shown = shown.slice(0, index + 1);
    }
    const tree: LiveTree = {
      type,
      index,
      routes: this.readRoutes(shown, config, flags, last?.routes),
      preloaded: ahead?.length ? this.readRoutes(ahead, config, flags, last?.preloaded) : undefined,
      history: isSameHistory ? last?.history : historyOf(source),
      open: type === 'drawer' ? isDrawerOpen(source) : undefined,
      partial: partial || undefined,
      definition,
      source,
    };
    return last?.source === source && isSameNode(tree, last) ? last : tree;
  }

  private readRoutes(
    sources: readonly RawRoute[],
    config: NavigatorConfig | undefined,
    flags: Flags,
    lastRoutes: readonly LiveRoute[] | undefined,
  ): LiveRoute[] {
    const routes = new Array<LiveRoute>(sources.length);
    let count = 0;
    for (let position = 0; position < sources.length; position++) {
      const source = sources[position];
      const last = lastRoutes && position < lastRoutes.length ? lastRoutes[position] : undefined;
      if (this.trustsSources && last && last.source === source) routes[count++] = last;
      else if (source) routes[count++] = this.readRoute(source, config, flags, last);
    }
    return count === routes.length ? routes : routes.slice(0, count);
  }

  private readRoute(
    source: RawRoute,
    config: NavigatorConfig | undefined,
    flags: Flags,
    candidate: LiveRoute | undefined,
  ): LiveRoute {
    const { key = '', name, params } = source;
    const screen = config?.byName.get(name)?.screen;
    const last = candidate?.key === key && candidate.screen === screen ? candidate : undefined;
    const navigators = screen?.navigators ?? NO_NAVIGATORS;
    const state = this.readState(source.state, navigators, flags, last?.state);
    const isSame =
      last?.source === source &&
      last.name === name &&
      last.params === params &&
      last.state === state;
    return isSame ? last : { key, name, params, state, screen, source };
  }
}

function typeOf({ type }: RawState): NavigatorType {
  if (type === 'tab') return 'tabs';
  return type === 'drawer' ? type : 'stack';
}

function historyOf({ history }: RawState): string[] | undefined {
  if (!Array.isArray(history)) return undefined;
  const keys: string[] = [];
  for (const entry of history) if (entry?.type === 'route') keys.push(entry.key);
  return keys;
}

function isSameNode(a: LiveTree, b: LiveTree): boolean {
  return (
    a.index === b.index &&
    a.open === b.open &&
    a.definition === b.definition &&
    isSameList(a.routes, b.routes) &&
    isSameList(a.preloaded, b.preloaded) &&
    isSameList(a.history, b.history)
  );
}

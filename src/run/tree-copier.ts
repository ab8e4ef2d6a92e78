import type { JsonObject } from '../model/json.js';
import { isSameList } from '../model/lists.js';
import type { LiveRoute, LiveTree, StateTree, TreeRoute } from '../model/tree.js';
import type { KeyNames } from './keys.js';
import { toPlain } from '../model/params.js';
import { itemsOf, shareList, type SharedList } from './shared-list.js';

/** Past this length, a copy of a list in every frame would make memory grow with its square. */
const LONG_LIST = 32;

interface LongLists {
  routes?: SharedList<TreeRoute>;
  history?: SharedList<string>;
}

/** Turns live trees into a trace's plain ones, each sharing what it can with the one before. */
export class TreeCopier {
  private readonly copies = new WeakMap<LiveRoute, TreeRoute>();
  private readonly longLists = new WeakMap<StateTree, LongLists>();

  constructor(private readonly keys: KeyNames) {}

  copy(live: LiveTree, earlier: StateTree | undefined): StateTree {
    const earlierRoutes = earlier?.routes;
    const routes = this.copyRoutes(live.routes, earlierRoutes);
    const preloaded = live.preloaded && this.copyRoutes(live.preloaded, earlier?.preloaded);
    const history = live.history?.map((key) => this.keys.of(key, 'route'));
    const { type, open, partial } = live;
    const index = Number.isFinite(live.index) ? live.index : -1;
    if (
      earlier?.type === type &&
      earlier.index === index &&
      earlier.open === open &&
      earlier.partial === partial &&
      isSameList(earlierRoutes, routes) &&
      isSameList(earlier.preloaded, preloaded) &&
      isSameList(earlier.history, history)
    ) {
      return earlier;
    }
    const tree: { -readonly [Key in keyof StateTree]: StateTree[Key] } = { type, index, routes };
    if (preloaded) tree.preloaded = preloaded;
    if (history) tree.history = history;
    if (open !== undefined) tree.open = open;
    if (partial !== undefined) tree.partial = partial;
    return this.shareLongLists(tree, earlier);
  }

  private copyRoutes(live: readonly LiveRoute[], earlier: readonly TreeRoute[] = []): TreeRoute[] {
    return live.map((route, at) => this.copies.get(route) ?? this.copyRoute(route, earlier[at]));
  }

  private copyRoute(live: LiveRoute, earlier: TreeRoute | undefined): TreeRoute {
    const name = String(live.name);
    const key = this.keys.of(live.key, name);
    const fresh = live.params == null ? undefined : (toPlain(live.params) as JsonObject);
    const unchanged = JSON.stringify(fresh) === JSON.stringify(earlier?.params);
    const params = unchanged ? earlier?.params : fresh;
    const state = live.state && this.copy(live.state, earlier?.state);
    const route =
      earlier?.key === key && earlier.name === name && unchanged && earlier.state === state
        ? earlier
        : {
            key,
            name,
            ...(live.localName !== undefined && { localName: live.localName }),
            ...(params !== undefined && { params }),
            ...(state && { state }),
          };
    this.copies.set(live, route);
    return route;
  }

  private shareLongLists(tree: StateTree, earlier: StateTree | undefined): StateTree {
    const { routes, history = [] } = tree;
    if (routes.length <= LONG_LIST && history.length <= LONG_LIST) return tree;
    const before = earlier && this.longLists.get(earlier);
    const lists = {
      routes: shareList(routes, before?.routes),
      history: shareList(history, before?.history),
    };
    this.longLists.set(tree, lists);
    return readingFrom(lists, tree);
  }
}

function readingFrom(lists: LongLists, tree: StateTree): StateTree {
  const read = (get: () => unknown) => ({ get, enumerable: true });
  return Object.defineProperties(tree, {
    routes: read(() => itemsOf(lists.routes)),
    ...(lists.history && { history: read(() => itemsOf(lists.history)) }),
  });
}

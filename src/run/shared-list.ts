/** A list as a chain from its last item, so that lists with the same start share their memory. */
export interface SharedList<Item> {
  readonly last: Item;
  readonly rest: SharedList<Item> | undefined;
  readonly length: number;
}

const CACHED_ARRAYS = 16;
const recent = new Map<SharedList<unknown>, readonly unknown[]>();

/** The list of these items, built on as much of `earlier` as has the same ones. */
export function shareList<Item>(
  items: readonly Item[],
  earlier: SharedList<Item> | undefined,
): SharedList<Item> | undefined {
  let list = earlier;
  for (let link = earlier; link; link = link.rest) {
    if (link.last !== items[link.length - 1]) list = link.rest;
  }
  for (const last of items.slice(list?.length ?? 0)) {
    list = { last, rest: list, length: (list?.length ?? 0) + 1 };
  }
  return list;
}

/** The latest arrays are kept, so that a loop over `tree.routes[n]` builds only one. */
export function itemsOf<Item>(list: SharedList<Item> | undefined): readonly Item[] {
  if (!list) return [];
  const cached = recent.get(list);
  if (cached) return cached as readonly Item[];
  const items: Item[] = [];
  for (let link: typeof list.rest = list; link; link = link.rest) items.push(link.last);
  if (recent.size >= CACHED_ARRAYS) recent.clear();
  recent.set(list, items.reverse());
  return items;
}

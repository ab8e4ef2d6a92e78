import { sourceOf } from '../evaluate/scope.js';
import { fieldOf, objectAmong, UNDEFINED, type Lazy, type Value } from '../evaluate/value.js';
import type { ScreenTrace } from '../trace/screen-trace.js';

const MAX_DEPTH = 20;

/** Where each entry of the linking config is written, by its screens, as in `Main > Feed`. */
export function linkSourcesOf(root: ScreenTrace): Map<string, string> {
  const sources = new Map<string, string>();
  const note = (names: readonly string[], lazy: Lazy | undefined) => {
    if (lazy?.code) sources.set(names.join(' > '), sourceOf(lazy.code));
  };
  const visit = (config: Value, above: readonly string[]) => {
    note([...above, 'initialRouteName'], fieldOf(config, 'initialRouteName'));
    const screens = objectIn(fieldOf(config, 'screens'));
    if (screens.kind !== 'object' || above.length > MAX_DEPTH) return;
    for (const [name, entry] of screens.fields) {
      note([...above, name], entry);
      visit(objectIn(entry), [...above, name]);
    }
  };
  const linking = objectIn(fieldOf(root.container ?? UNDEFINED, 'linking'));
  visit(objectIn(fieldOf(linking, 'config')), []);
  return sources;
}

function objectIn(lazy: Lazy | undefined): Value {
  return objectAmong(lazy?.get()) ?? UNDEFINED;
}

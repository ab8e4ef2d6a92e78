import { nearest } from '../../model/suggest.js';
import { entryOf, isScalar, type YamlNode } from '../yaml/node.js';

/** Goes by the top-level keys. `other` is anything else in a project, such as package.json. */
export function kindOf(node: YamlNode): 'scenario' | 'app' | 'other' {
  if (node.kind !== 'map') return 'other';
  const has = (key: string) => entryOf(node, key) !== undefined;
  if (has('app') || has('steps')) return 'scenario';
  return ['type', 'screens', 'groups', 'either', 'extends', 'routes'].some(has) ? 'app' : 'other';
}

/**
 * Stricter, for files that nobody named: a CI pipeline has `steps` too, and other tools have `app`.
 * A scenario with a misspelt key must still count, or it would be passed over in silence.
 */
export function looksLikeScenario(node: YamlNode): boolean {
  if (node.kind !== 'map') return false;
  const find = (key: string) =>
    (entryOf(node, key) ?? node.entries.find((entry) => nearest(entry.key, [key])))?.value;
  const [app, steps] = [find('app'), find('steps')];
  if (app && steps) return true;
  if (app) return isScalar(app) ? /\.(ya?ml|json)$/i.test(app.text) : kindOf(app) === 'app';
  if (steps?.kind !== 'list') return false;
  return (
    kindOf({ ...node, entries: node.entries.filter(({ value }) => value !== steps) }) === 'app' ||
    steps.items.some(
      (step) => step.kind === 'map' && (entryOf(step, 'navigate') ?? entryOf(step, 'expect')),
    )
  );
}

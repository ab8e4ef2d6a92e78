/* What a call leads to: a screen's name, or in an Expo Router app an href. */
import type { JsonObject } from '../../model/json.js';
import { EXPO_VERBS, HREF_VERBS, type ArgumentFields, type Verb } from '../../model/verbs.js';
import type { WrittenArgument } from '../definition.js';
import type { Context } from './context.js';
import { hasKey, keyOffset, originOf } from './written.js';

const HREF_KEYS = ['href', 'withAnchor', 'relativeToDirectory', 'dangerouslySingular'] as const;
const NAME_KEYS = ['name', 'merge', 'pop', 'key', 'action'] as const;

const IN_REACT_NAVIGATION: Partial<Record<Verb, string>> = {
  back: 'goBack',
  dismissAll: 'popToTop',
  dismissTo: 'popTo',
  prefetch: 'preload',
};

/** Reports a verb of Expo Router in any other app. */
export function fitsApp(verb: Verb, offset: number, { source, isExpo }: Context): boolean {
  if (isExpo !== false || !EXPO_VERBS.includes(verb)) return true;
  const message = `"${verb}" is Expo Router's, and this app has no "routes".`;
  source.report(offset, message, `Did you mean "${IN_REACT_NAVIGATION[verb]}"?`);
  return false;
}

export function readTarget(
  verb: Verb,
  target: WrittenArgument<'target'>,
  offset: number,
  { source, isExpo }: Context,
): ArgumentFields['target'] | undefined {
  const takesHref = isExpo !== false && HREF_VERBS.some((one) => one === verb);
  if (typeof target === 'string') return takesHref && isExpo ? { href: target } : { name: target };
  const isHref = takesHref && (hasKey(target, 'href') || EXPO_VERBS.includes(verb));
  const misplaced = (isHref ? NAME_KEYS : HREF_KEYS).find((key) => hasKey(target, key));
  if (misplaced) {
    const at = keyOffset(target, misplaced);
    if (isHref) {
      const message = `Expo Router's ${verb} takes no "${misplaced}".`;
      return source.report(at, message, 'It takes an "href", with "params" and its own options.');
    }
    if (takesHref) return source.report(at, `"${misplaced}" needs an "href".`, 'Add one.');
    const message = isExpo
      ? `"${verb}" is a navigation object's method, and takes no "${misplaced}".`
      : `"${misplaced}" is Expo Router's, and this app has no "routes".`;
    return source.report(at, message, 'Give the "name" of a screen.');
  }
  const keys = isHref ? (['href'] as const) : (['name', 'key'] as const);
  if (!keys.some((key) => hasKey(target, key)) && !originOf(target).hasUnknownKey) {
    return takesHref && isExpo
      ? source.report(offset, `"${verb}" has no "href".`, 'Say where to go, as in href: /feed.')
      : source.report(offset, `"${verb}" has no "name".`, 'Name the screen to go to.');
  }
  const { name, href, merge, pop, withAnchor, relativeToDirectory, dangerouslySingular } = target;
  const params = target.params ?? undefined;
  if (isHref) return { href, params, withAnchor, relativeToDirectory, dangerouslySingular };
  const action = target.action as JsonObject | undefined;
  return { name, params, merge, pop, key: target.key ?? undefined, action };
}

import { CONTAINER_REF } from '../../model/action.js';
import { allScreens, type App } from '../../model/app.js';
import { isExpoApp } from '../../model/routes.js';
import {
  ALL_VERBS,
  EXPO_VERBS,
  HREF_VERBS,
  VERBS,
  verbsTaking,
  type ArgumentKind,
} from '../../model/verbs.js';
import { pagesOf } from '../../moves/hrefs.js';
import { printFlow } from '../../scenario/print/yaml.js';
import type { Item } from '../draw/list.js';
import type { Offer } from './offers.js';

export interface Completion extends Item {
  /** The line up to the cursor, once this is accepted. */
  readonly text: string;
}

/** An example of each kind of argument. Empty where none is needed. */
const EXAMPLES: Readonly<Record<ArgumentKind, string>> = {
  none: '',
  key: '',
  count: '',
  target: 'Name or { name, params }',
  params: '{ id: 7 }',
  state: '{ routes: [{ name }] }',
  action: '{ type, payload }',
  steps: '[step, step]',
  label: 'Label',
  screen: 'Name',
  url: 'URL',
  flags: '{ flag: value }',
  milliseconds: 'milliseconds',
};

const NAME_KEYS: readonly string[] = [
  ...verbsTaking('target'),
  'name',
  'screen',
  'routeName',
  'from',
];

/** What could stand at the end of the text: a verb, or the value of the key before it. */
export function completions(text: string, app: App, offers: readonly Offer[]): Completion[] {
  const complete = (begun: string, words: readonly string[], notes: readonly string[] = []) =>
    words
      .map((word, at) => ({
        label: word.trimEnd(),
        note: notes[at],
        text: text.slice(0, text.length - begun.length) + word,
        position: word
          .replace(/^["']/, '')
          .toLowerCase()
          .indexOf(begun.replace(/^["']/, '').toLowerCase()),
      }))
      .filter(({ position }) => position >= 0)
      .sort(
        (a, b) =>
          Number(a.position > 0) - Number(b.position > 0) ||
          Number(b.text === text) - Number(a.text === text),
      );

  const verb = /(?:^\s*(?:- |\{ *)?|batch: *\[(?:.*,)? *\{? *)(\w*)$/.exec(text)?.[1];
  if (verb !== undefined) {
    const verbs = ALL_VERBS.filter((name) => isExpoApp(app) || !EXPO_VERBS.includes(name));
    const examples = verbs.map((name) =>
      takesHref(name, app) ? '/href or { href, params }' : EXAMPLES[VERBS[name].argument],
    );
    const words = verbs.map((name, at) => (examples[at] ? `${name}: ` : name));
    return complete(verb, words, examples);
  }
  const flag = /\bset:? *\{(?:[^{}]*,)? *([^\s,:{}]*)$/.exec(text)?.[1];
  const flagKeys = Object.keys(app.flags).map((name) => `${printFlow(name)}: `);
  if (flag !== undefined) return complete(flag, flagKeys);

  const [, key = '', begun = ''] =
    /^(openUrl):? +(.*)$/.exec(text) ??
    /([^\s,:[\]{}]+): *([^,:[\]{}]*)$/.exec(text) ??
    /^(\w+) +([^,:[\]{}]*)$/.exec(text) ??
    [];
  const gap = text.slice(0, text.length - begun.length).endsWith(' ') ? '' : ' ';
  const openings = flagKeys.map((flagKey) => `${gap}{ ${flagKey}`);
  if (key === 'set') return complete(begun, openings);
  const values = [...new Set(valuesOf(key, app, offers))].map(printFlow);
  return complete(begun, values).map((one) => ({
    ...one,
    text: text.slice(0, text.length - begun.length) + gap + one.label,
  }));
}

function takesHref(key: string, app: App): boolean {
  return isExpoApp(app) && (key === 'href' || HREF_VERBS.some((verb) => verb === key));
}

/** What is on offer now comes first. */
function valuesOf(key: string, app: App, offers: readonly Offer[]): unknown[] {
  if (typeof app.flags[key] === 'boolean') return [true, false];
  if (takesHref(key, app)) return pagesOf(app).map(({ href }) => href);
  const offered = offers.flatMap(({ action }) => {
    if (action?.verb !== key) return [];
    if (action.verb === 'tap') return action.label;
    if (action.verb === 'openUrl') return action.url;
    return ('name' in action && action.name) || [];
  });
  const screens = NAME_KEYS.includes(key) ? allScreens(app).map(({ name }) => name) : [];
  return [...offered, ...screens, ...(key === 'from' ? [CONTAINER_REF] : [])];
}

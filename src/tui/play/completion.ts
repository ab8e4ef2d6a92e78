import { CONTAINER_REF, TARGET_VERBS, type Verb } from '../../model/action.js';
import { allScreens, type App } from '../../model/app.js';
import { printFlow } from '../../scenario/print/yaml.js';
import type { Item } from '../draw/list.js';
import type { Offer } from './offers.js';

export interface Completion extends Item {
  /** The line up to the cursor, once this is accepted. */
  readonly text: string;
}

/** An example of each verb's argument. Empty where it needs none. */
const ARGUMENTS: Readonly<Record<Verb, string>> = {
  navigate: 'Name or { name, params }',
  push: 'Name or { name, params }',
  replace: 'Name or { name, params }',
  goBack: '',
  pop: '',
  popTo: 'Name',
  popToTop: '',
  jumpTo: 'Name',
  preload: 'Name',
  setParams: '{ id: 7 }',
  replaceParams: '{ id: 7 }',
  pushParams: '{ id: 7 }',
  reset: '{ routes: [{ name }] }',
  resetRoot: '{ routes: [{ name }] }',
  openDrawer: '',
  closeDrawer: '',
  toggleDrawer: '',
  dismiss: '',
  dispatch: '{ type, payload }',
  batch: '[step, step]',
  tap: 'Label',
  tabPress: 'Name',
  hardwareBack: '',
  openUrl: 'URL',
  set: '{ flag: value }',
  restart: '',
  wait: 'milliseconds',
};

const NAME_KEYS: readonly string[] = [...TARGET_VERBS, 'name', 'screen', 'routeName', 'from'];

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
    const words = Object.entries(ARGUMENTS).map(([name, takes]) => (takes ? `${name}: ` : name));
    return complete(verb, words, Object.values(ARGUMENTS));
  }
  const flag = /\bset:? *\{(?:[^{}]*,)? *([^\s,:{}]*)$/.exec(text)?.[1];
  const flags = Object.entries(app.flags);
  if (flag !== undefined)
    return complete(
      flag,
      flags.map(([name]) => `${printFlow(name)}: `),
    );

  const [, key = '', begun = ''] =
    /^(openUrl):? +(.*)$/.exec(text) ??
    /([^\s,:[\]{}]+): *([^,:[\]{}]*)$/.exec(text) ??
    /^(\w+) +([^,:[\]{}]*)$/.exec(text) ??
    [];
  const gap = text.slice(0, text.length - begun.length).endsWith(' ') ? '' : ' ';
  const values = [...new Set(valuesOf(key, app, offers))].map(printFlow);
  if (key === 'set')
    return complete(
      begun,
      flags.map(([name]) => `${gap}{ ${printFlow(name)}: `),
    );
  return complete(begun, values).map((one) => ({
    ...one,
    text: text.slice(0, text.length - begun.length) + gap + one.label,
  }));
}

/** What is on offer now comes first. */
function valuesOf(key: string, app: App, offers: readonly Offer[]): unknown[] {
  if (typeof app.flags[key] === 'boolean') return [true, false];
  const offered = offers.flatMap(({ action }) => {
    if (action.verb !== key) return [];
    if (action.verb === 'tap') return action.label;
    if (action.verb === 'openUrl') return action.url;
    return ('name' in action && action.name) || [];
  });
  const screens = NAME_KEYS.includes(key) ? allScreens(app).map(({ name }) => name) : [];
  return [...offered, ...screens, ...(key === 'from' ? [CONTAINER_REF] : [])];
}

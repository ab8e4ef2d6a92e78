import type * as z from 'zod/mini';
import { getOwn } from '../../model/json.js';
import { didYouMean, nearest } from '../../model/suggest.js';
import { ALL_VERBS, isVerb } from '../../model/verbs.js';
import { wholeList, withCommas } from '../../model/words.js';
import { isBlank, isScalar, type Entry, type YamlNode } from '../yaml/node.js';
import { alternativesOf, definitionOf, keysOf, type Alternatives } from './alternatives.js';

/** Words from the library and from other tools, which no edit distance would find. */
const SYNONYMS: Readonly<Record<string, string>> = {
  routeName: 'name',
  screen: 'name',
  routes: 'screens',
  children: 'screens',
  initialRoute: 'initialRouteName',
  initial: 'initialRouteName',
  params: 'initialParams',
  back: 'goBack',
  press: 'tap',
  click: 'tap',
  repeat: 'times',
  assert: 'expect',
  when: 'if',
  if: 'when',
  title: 'name',
  actions: 'steps',
};

const EXAMPLES: Readonly<Record<string, string>> = {
  routes: 'routes: [{ name: Home }]',
  screens: 'screens: [Home, Details], or a map with one "Name:" to a line',
  steps: 'a list, with a dash before each step',
  expect: 'expect: { focused: Home }, with its matchers indented under it',
  goBack: 'goBack with no argument, or in 1 to 4 goBack: { key: null }',
  pop: 'pop: 2',
  times: 'times: 2 for a double tap',
  set: 'set: { signedIn: true }',
  flags: 'flags: { signedIn: true }',
  params: 'params: { id: 7 }, or params: {} for none',
  dispatch: 'dispatch: { type: GO_BACK }',
  reset: 'reset: { index: 0, routes: [{ name: Home }] }',
  wait: 'wait: 500, in milliseconds',
  debounce: 'debounce: 500, in milliseconds',
  atMost: 'atMost: { Details: 1 }',
};

export function unknownKey({ key, value }: Entry, shape: z.core.$ZodShape, label: string) {
  const known = Object.keys(shape).filter((name) => name !== '$schema');
  const isStep = known.includes('navigate');
  const message = isStep ? `Unknown verb or key "${key}".` : `Unknown key "${key}" in "${label}".`;
  const advise = (suggestion: string, meant?: string) => ({ message, suggestion, meant });
  const [before = '', after] = key.split(/:(.*)/s);
  if (after && known.includes(before)) {
    return advise(`Put a space after the colon: "${before}: ${after}".`);
  }
  if (/^\/[/*]/.test(key)) return advise('JSON has no comments, and in YAML they start with "#".');
  if (isVerb(label) && /^(expect|from|times)$/.test(key)) {
    return advise(`It is indented too far: line it up with "${label}".`);
  }
  if (isStep && /^(expect|if|source)$/.test(key)) {
    return advise(
      key === 'expect'
        ? "Only a scenario's own steps take it, not those in a batch, a button or `fuzz`."
        : "Only a button's own steps take it.",
    );
  }
  if (
    known.includes('screens') &&
    key.charAt(0) !== key.charAt(0).toLowerCase() &&
    (isBlank(value) || !nearest(key, known))
  ) {
    return advise('If it is a screen, line it up with the others under "screens".');
  }
  const owners = ['navigate', ...known].filter((name) => {
    const schema = getOwn(shape, name);
    return schema !== undefined && keysOf(alternativesOf(schema)).includes(key);
  });
  if (owners[0] === 'navigate') {
    return advise(`Put it inside the verb, as in navigate: { name: Details, ${key}: ... }.`);
  }
  if (owners[0]) return advise(`It belongs under "${owners[0]}".`);
  const synonym = getOwn(SYNONYMS, key);
  const meant = nearest(key, known) ?? known.find((name) => name === synonym);
  if (meant) return advise(`Did you mean "${meant}"?`, meant);
  if (known.includes('screens') && /^(steps|start|engines)$/.test(key)) {
    return advise('It belongs to a scenario, beside "app".');
  }
  return advise(
    isStep ? `The verbs are ${wholeList(ALL_VERBS)}.` : `The keys are ${wholeList(known)}.`,
  );
}

export function wrongValue(
  alternatives: Alternatives,
  node: YamlNode,
  label: string,
  isItem: boolean,
): [message: string, suggestion?: string] {
  if (keysOf(alternatives).includes('navigate')) return wrongStep(node);
  const forms = [...alternatives.values()].flatMap(({ leaf }) => formOf(leaf) ?? []);
  if (forms.length === 0) {
    return [
      `"${label}" takes no argument.`,
      `Leave it empty. "from", "times" and "expect" line up with the verb.`,
    ];
  }
  const wanted = wholeList(forms, 'or');
  const example = getOwn(EXAMPLES, label);
  const advice = example && `Write ${example}.`;
  const subject = isItem ? `An item of "${label}"` : `"${label}"`;
  if (isBlank(node)) return [`${subject} is empty.`, advice ?? `Give it ${wanted}.`];
  const found = isScalar(node) ? `"${node.text}"` : `a ${node.kind}`;
  const choices = choicesOf(alternatives);
  const near =
    isScalar(node) &&
    (didYouMean(node.text, choices) ??
      didYouMean(/stack|tab|drawer/i.exec(node.text)?.[0].concat(' ') ?? '', choices));
  return [`${subject} must be ${wanted}, not ${found}.`, near || advice];
}

function wrongStep(node: YamlNode): [message: string, suggestion: string] {
  const example = 'Write a verb, such as "goBack" or "navigate: Details".';
  if (isBlank(node)) return ['This step is empty.', example];
  if (!isScalar(node))
    return ['A step cannot be a list.', 'For calls in one handler, use "batch".'];
  const [, word = '', rest] = /^([^\s:(]*)[\s:(]*(.*?)\)?$/s.exec(node.text) ?? [];
  if (!isVerb(word)) {
    const near =
      nearest(word, ALL_VERBS) ?? ALL_VERBS.find((verb) => verb === getOwn(SYNONYMS, word));
    const meant = near && `Did you mean "${rest ? `${near}: ${rest}` : near}"?`;
    return [`Unknown verb "${word}".`, meant ?? `The verbs are ${wholeList(ALL_VERBS)}.`];
  }
  if (rest) return ['A colon and a space must follow the verb.', `Write "${word}: ${rest}".`];
  return word === node.text
    ? [`"${word}" needs an argument.`, `Write ${getOwn(EXAMPLES, word) ?? `it after "${word}: "`}.`]
    : [`Unknown verb "${node.text}".`, `Did you mean "${word}"?`];
}

function choicesOf(alternatives: Alternatives): string[] {
  const choice = alternatives.get('enum');
  const definition = choice && definitionOf(choice.leaf);
  return definition?.type === 'enum' ? Object.keys(definition.entries) : [];
}

function formOf(leaf: z.core.$ZodType): string | undefined {
  const definition = definitionOf(leaf);
  switch (definition.type) {
    case 'string':
      return 'text';
    case 'boolean':
      return 'true or false';
    case 'enum':
      return wholeList(Object.keys(definition.entries), 'or');
    case 'array':
      return 'a list';
    case 'object':
    case 'record':
      return 'a map';
    case 'number': {
      const kind = 'format' in definition ? 'a whole number' : 'a number';
      const [least, most] = (definition.checks ?? []).map(
        (check) => (check as z.core.$ZodCheckLessThan)._zod.def.value as number,
      );
      if (least === undefined || most === undefined) return kind;
      if (least === most) return String(least);
      if (most === Number.MAX_SAFE_INTEGER) return `${kind} from ${least}`;
      return `${kind} from ${least} to the limit of ${withCommas(most)}`;
    }
    default:
      return undefined;
  }
}

// The format, stated once. read/decode.ts checks files against it, and the JSON Schema is made of it.
import * as z from 'zod/mini';
import { OUTCOMES } from '../model/action.js';
import { NAVIGATOR_TYPES } from '../model/app.js';
import { LISTENER_EVENTS, STEP_HOOKS } from '../model/effects.js';
import type { JsonObject } from '../model/json.js';
import { LAYOUT_TYPES } from '../model/routes.js';
import { ALL_VERBS, VERBS, verbsTaking, type ArgumentKind, type Verb } from '../model/verbs.js';
import { LIMITS } from './limits.js';
import type { YamlNode } from './yaml/node.js';

type Schema<T = unknown> = z.ZodMiniType<T>;

export const FORMAT_VERSION = 1;

/** The parts that decoding hands over as nodes, for a reader of their own. */
export const READ_SEPARATELY = new Set<unknown>();

function part(schema: () => Schema): Schema<YamlNode> {
  const lazy = z.lazy(schema);
  READ_SEPARATELY.add(lazy);
  return lazy as Schema<YamlNode>;
}

function each<const Key extends string, Value>(keys: readonly Key[], value: Value) {
  return Object.fromEntries(keys.map((key) => [key, value])) as NoInfer<Record<Key, Value>>;
}

const optional = z.optional;
const text = z.string();
const nothing = z.null();
const anything = z.unknown();
const yesOrNo = z.boolean();
const whole = (least: number, most: number) => z.int().check(z.gte(least), z.lte(most));
const count = whole(0, Number.MAX_SAFE_INTEGER);
const mapOf = <Value extends Schema>(value: Value) => z.record(text, value);
const orNothing = <Value extends Schema>(value: Value) => optional(z.union([value, nothing]));
const oneOrMore = <Item extends Schema>(item: Item) => z.union([item, z.array(item)]);

export const JSON_OBJECT = mapOf(anything) as Schema<JsonObject>;

const maybeText = optional(text);
const maybeYesOrNo = optional(yesOrNo);
const maybeTexts = optional(oneOrMore(text));
const maybeJson = optional(JSON_OBJECT);
const jsonOrNothing = orNothing(JSON_OBJECT);
const milliseconds = optional(z.number().check(z.gte(0), z.lte(LIMITS.milliseconds)));
const flagValues = mapOf(z.union([text, yesOrNo, z.number()]));
const flags = orNothing(flagValues);

export const EXPECTATION = z.strictObject({
  ...each(['engines', 'present', 'absent', 'mounted', 'events', 'violates'], maybeTexts),
  ...each(['focused', 'shape', 'path', 'pathname'], maybeText),
  file: orNothing(text),
  ...each(['params', 'options', 'state'], maybeJson),
  atMost: optional(mapOf(count)),
  canGoBack: maybeYesOrNo,
  outcome: optional(z.enum([...OUTCOMES, 'any'])),
});
const expectations = oneOrMore(EXPECTATION);

const rawAction = z.looseObject({ type: text });
const target = z.strictObject({
  name: maybeText,
  params: jsonOrNothing,
  merge: maybeYesOrNo,
  pop: maybeYesOrNo,
  key: orNothing(text),
  action: optional(rawAction),
  href: maybeText,
  ...each(['withAnchor', 'relativeToDirectory', 'dangerouslySingular'], maybeYesOrNo),
});
const resetState = z.looseObject({ routes: z.array(z.looseObject({ name: maybeText })) });
const action = part(() => ACTION);

/** The verbs that may be written as a bare word. */
const WORD_VERBS = verbsTaking('none', 'key', 'count');

const ARGUMENTS = {
  none: optional(nothing),
  target: optional(z.union([text, target])),
  key: orNothing(z.strictObject({ key: orNothing(text) })),
  count: orNothing(count),
  params: maybeJson,
  state: optional(resetState),
  action: optional(rawAction),
  steps: optional(z.array(action)),
  ...each(['label', 'screen', 'url'], maybeText),
  flags: optional(flagValues),
  milliseconds,
} satisfies Record<ArgumentKind, Schema>;

const verbKeys = Object.fromEntries(
  ALL_VERBS.map((verb) => [verb, ARGUMENTS[VERBS[verb].argument]]),
) as { [V in Verb]: (typeof ARGUMENTS)[(typeof VERBS)[V]['argument']] };

const word = z.enum(WORD_VERBS);
const actionKeys = { ...verbKeys, from: maybeText, times: optional(whole(1, LIMITS.times)) };
const stepWith = <Keys extends z.core.$ZodLooseShape>(keys: Keys) =>
  z.union([word, z.strictObject({ ...actionKeys, ...keys })]);

export const ACTION = stepWith({});
export const STEP = stepWith({ expect: optional(expectations) });
const buttonStepKeys = {
  ...each(['if', 'source', 'guard', 'alias'], maybeText),
  reuseParams: maybeYesOrNo,
};
export const BUTTON_STEP = stepWith(buttonStepKeys);
export const EFFECT_STEP = z.union([
  z.enum([...WORD_VERBS, 'preventDefault']),
  z.strictObject({ ...actionKeys, ...buttonStepKeys, preventDefault: optional(nothing) }),
]);

const effectStep = part(() => EFFECT_STEP);
const effectSteps = optional(z.union([nothing, effectStep, z.array(effectStep)]));
const LISTENERS = z.strictObject(each(LISTENER_EVENTS, effectSteps));
export const listeners = orNothing(LISTENERS);
export const effects = orNothing(
  z.array(z.strictObject({ ...each(STEP_HOOKS, effectSteps), addListener: listeners })),
);

const buttonStep = part(() => BUTTON_STEP);
const buttons = orNothing(mapOf(z.union([nothing, buttonStep, z.array(buttonStep)])));
const screens = orNothing(z.union([mapOf(part((): Schema => SCREEN)), z.array(text)]));

export const NAVIGATOR_KEYS = {
  type: optional(z.enum(NAVIGATOR_TYPES)),
  screens,
  groups: orNothing(
    mapOf(z.strictObject({ if: maybeText, screenOptions: jsonOrNothing, screens })),
  ),
  ...each(['id', 'initialRouteName', 'mode', 'router'], maybeText),
  backBehavior: maybeText,
  defaultStatus: optional(z.enum(['open', 'closed'])),
  routeNamesChangeBehavior: optional(z.enum(['firstMatch', 'lastUnhandled'])),
  resetOnBlur: maybeYesOrNo,
  screenOptions: jsonOrNothing,
};

const ALTERNATIVE = z.strictObject({ if: maybeText, ...NAVIGATOR_KEYS });
const either = optional(z.array(ALTERNATIVE));

export const SCREEN = z.union([
  nothing,
  z.strictObject({
    ...NAVIGATOR_KEYS,
    either,
    ...each(['if', 'path', 'getId', 'navigationKey', 'preventRemove'], maybeText),
    ...each(['initialParams', 'options'], jsonOrNothing),
    effects,
    listeners,
    buttons,
  }),
]);

const redirect = z.strictObject({
  href: text,
  params: jsonOrNothing,
  ...each(['withAnchor', 'relativeToDirectory'], maybeYesOrNo),
  ...each(['if', 'guard', 'source'], maybeText),
});

const declaredScreen = z.strictObject({
  ...each(['if', 'redirectTo', 'source'], maybeText),
  ...each(['redirect', 'dangerouslySingular'], maybeYesOrNo),
  ...each(['initialParams', 'options'], jsonOrNothing),
  listeners,
});

/** The keys that only a `_layout` takes. */
export const LAYOUT_KEYS = {
  type: optional(z.enum(LAYOUT_TYPES)),
  screens: orNothing(z.union([mapOf(z.union([nothing, declaredScreen])), z.array(text)])),
  ...each(['if', 'initialRouteName', 'backBehavior'], maybeText),
  ...each(['settings', 'screenOptions'], jsonOrNothing),
  defaultStatus: NAVIGATOR_KEYS.defaultStatus,
};

export const ROUTE_FILE = z.union([
  nothing,
  z.strictObject({
    ...LAYOUT_KEYS,
    redirect: optional(z.union([text, redirect, z.array(redirect)])),
    ...each(['preventRemove', 'source'], maybeText),
    effects,
    buttons,
  }),
]);

export const PATH_CONFIG: Schema = z.looseObject({
  ...each(['path', 'initialRouteName'], maybeText),
  exact: maybeYesOrNo,
  parse: optional(mapOf(z.enum(['number', 'boolean', 'json']))),
  screens: optional(mapOf(z.union([text, z.lazy(() => PATH_CONFIG)]))),
});

const fileKeys = {
  $schema: maybeText,
  version: optional(whole(FORMAT_VERSION, FORMAT_VERSION)),
  description: maybeText,
};

export const APP = z.strictObject({
  ...fileKeys,
  ...NAVIGATOR_KEYS,
  either,
  routes: optional(z.union([mapOf(ROUTE_FILE), z.array(text)])),
  ...each(['extends', 'reducer', 'reactNavigation', 'expoRouter', 'scheme'], maybeText),
  flags,
  oneWayFlags: flags,
  linking: optional(z.strictObject({ prefixes: maybeTexts, config: optional(PATH_CONFIG) })),
  rules: orNothing(z.array(z.strictObject({ name: text, when: maybeText, expect: expectations }))),
  buttons,
  debounce: milliseconds,
  navigationInChildEnabled: maybeYesOrNo,
  fuzz: orNothing(z.strictObject({ actions: orNothing(z.array(action)), ignore: maybeTexts })),
  review: orNothing(
    z.array(
      z.strictObject({
        reason: text,
        ...each(['source', 'call', 'verb'], maybeText),
        screens: maybeTexts,
      }),
    ),
  ),
});

export const START = z.strictObject({
  url: maybeText,
  state: optional(z.union([text, JSON_OBJECT])),
  flags,
});

export const SCENARIO = z.strictObject({
  ...fileKeys,
  name: maybeText,
  engines: maybeTexts,
  app: z.union([text, part(() => APP)]),
  start: orNothing(START),
  steps: orNothing(z.array(part(() => STEP))),
});

export type WordVerb = (typeof WORD_VERBS)[number];
export type WrittenArgument<Kind extends ArgumentKind> = Exclude<
  z.infer<(typeof ARGUMENTS)[Kind]>,
  undefined
>;
export type WrittenAction = Exclude<z.infer<typeof ACTION>, string>;
export type WrittenExpectation = z.infer<typeof EXPECTATION>;
export type WrittenNavigator = z.infer<typeof ALTERNATIVE>;
export type WrittenScreen = NonNullable<z.infer<typeof SCREEN>>;
export type WrittenRouteFile = NonNullable<z.infer<typeof ROUTE_FILE>>;
export type WrittenButtonStep = z.infer<typeof BUTTON_STEP>;
export type WrittenListeners = z.infer<typeof LISTENERS>;
export type WrittenApp = z.infer<typeof APP>;
export type WrittenScenario = z.infer<typeof SCENARIO>;

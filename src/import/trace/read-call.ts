import {
  BARE_VERBS,
  OWN_KEY,
  PARAMS_VERBS,
  TARGET_VERBS,
  type Call,
  type TargetCall,
} from '../../model/action.js';
import type { JsonObject } from '../../model/json.js';
import { call, UNKNOWN_ARGUMENTS } from '../evaluate/functions.js';
import { memberOf } from '../evaluate/members.js';
import { excerptOf, isLegacy } from '../evaluate/scope.js';
import {
  argument,
  fieldOf,
  fieldsOf,
  flatMapOptions,
  isNullish,
  optionsOf,
  templateOf,
  textOf,
  UNDEFINED,
  valueIn,
  type Code,
  type Lazy,
  type Value,
} from '../evaluate/value.js';
import {
  booleanIn,
  constantIn,
  fieldsAsJson,
  firstParams,
  readParams,
  textIn,
} from './json-values.js';
import { mistakeInTarget } from './malformed.js';
import { readReset } from './read-reset.js';
import type { ParsedCall } from './screen-trace.js';

const RUN_TIME_TARGET =
  'The target is known only at run time. Take it from a constant or a table of names.';
const RUN_TIME_COUNT =
  'The number of screens to pop is known only at run time. Name the screen to return to instead.';
const ALIASES = new Map([
  ['back', 'goBack'],
  ['navigateDeprecated', 'navigate'],
]);
const RAW_TYPES =
  /^(NAVIGATE|PUSH|REPLACE|POP|POP_TO|POP_TO_TOP|GO_BACK|RESET|JUMP_TO|SET_PARAMS|\w+_DRAWER|Navigation\/\w+)$/;

const oneOf = <Word extends string>(words: readonly Word[], word: string) =>
  words.find((each) => each === word);

export function unresolved(verb: string, reason: string): ParsedCall[] {
  return [{ when: [], verb, reason }];
}

export function resolved(call: Call): ParsedCall[] {
  return [{ when: [], verb: call.verb, call }];
}

/** For `pop` and Expo Router's `dismiss`. `reason` is for a count that is not known. */
export function readCount(verb: 'pop' | 'dismiss', given: Value, reason: string): ParsedCall[] {
  return flatMapOptions(given, (value) => {
    if (isNullish(value)) return resolved({ verb });
    const count = value.kind === 'constant' ? Number(value.value) : NaN;
    const isCount = Number.isSafeInteger(count) && count >= 0;
    return isCount ? resolved({ verb, count }) : unresolved(verb, reason);
  });
}

/** The calls that a method of a navigation object, or the action of that name, may stand for. */
export function readCall(method: string, args: readonly Lazy[], at: Code): ParsedCall[] {
  const verb = ALIASES.get(method) ?? method;
  const first = argument(args, 0);
  const target = oneOf(TARGET_VERBS, verb);
  if (target) {
    const parsedCalls = flatMapOptions(first, (value) => {
      const calls = readTarget(target, value, args);
      const mistake = mistakeInTarget(target, value, args, at);
      if (!mistake) return calls;
      // `let target = {}` stands in until a branch sets it.
      if (first.kind === 'choice' && value.kind === 'object' && value.fields.size === 0) return [];
      // A call by key is kept, since the engine shows what the library does with it.
      return [
        { when: [], verb, ...mistake, call: textIn(value, 'key') ? calls[0]?.call : undefined },
      ];
    });
    if (method !== 'navigateDeprecated') return parsedCalls;
    return parsedCalls.map((parsed) => ({
      ...parsed,
      call: parsed.call && asDeprecated(parsed.call as TargetCall),
    }));
  }
  const bare = oneOf(BARE_VERBS, verb);
  if (bare) return resolved({ verb: bare });
  const setter = oneOf(PARAMS_VERBS, verb);
  if (setter) {
    // The action creator of 1 to 4 wraps them with a route's key.
    const given =
      fieldOf(first, 'key') && fieldOf(first, 'params') ? fieldOf(first, 'params') : args[0];
    const { params = {}, isPartial } = firstParams(given);
    const fields = [...fieldsOf(given?.get() ?? UNDEFINED)].map(([key]) => key);
    const cleared = fields.filter((key) => !Object.hasOwn(params, key));
    return [
      { when: [], verb, call: { verb: setter, params }, hasUnlistedParams: isPartial, cleared },
    ];
  }
  switch (verb) {
    case 'goBack': {
      const key = method === 'back' ? valueIn(first, 'key') : first;
      const anywhere = key.kind === 'constant' && (key.value === null || method === 'back');
      if (!isLegacy(at) || (isNullish(key) && !anywhere)) return resolved({ verb });
      if (key.kind !== 'constant')
        return unresolved(
          verb,
          'The key to go back from is known only at run time. Try the call in a scenario, with from.',
        );
      return resolved({ verb, key: textOf(key) ?? null });
    }
    case 'pop':
      return readCount(
        verb,
        first.kind === 'object' ? memberOf(first, 'n') : first,
        RUN_TIME_COUNT,
      );
    case 'reset':
    case 'resetRoot':
      return readReset(verb, args, at);
    case 'dispatch':
      return readAction(first, at);
    case 'linkTo':
      return unresolved(
        verb,
        'It follows a link, whose target the linking config decides. Try its URL in a scenario, with openUrl.',
      );
    default:
      return unresolved(verb, `navsim has no step for "${method}".`);
  }
}

function asDeprecated({ name, params, merge }: TargetCall) {
  const payload = { name: name ?? '', ...(params && { params }), ...(merge && { merge }) };
  return { verb: 'dispatch', action: { type: 'NAVIGATE_DEPRECATED', payload } } as const;
}

function readTarget(verb: TargetCall['verb'], first: Value, args: readonly Lazy[]): ParsedCall[] {
  const isObject = first.kind === 'object';
  const name = isObject ? (fieldOf(first, 'name') ?? fieldOf(first, 'routeName'))?.get() : first;
  const third = argument(args, 2);
  const options = isObject ? first : third;
  const keyField = fieldOf(first, 'key');
  const key = keyField && keyIn(keyField, textOf(name ?? UNDEFINED));
  const child = isObject ? fieldOf(first, 'action')?.get() : third;
  const settings = {
    merge: third.kind === 'constant' && third.value === true ? true : booleanIn(options, 'merge'),
    pop: booleanIn(options, 'pop'),
    key: verb === 'navigate' ? key : undefined,
    action: child && childAction(child),
  };
  if (!name) {
    return flatMapOptions(keyField?.get() ?? UNDEFINED, (value) =>
      textOf(value)
        ? resolved({ verb, ...settings, key: textOf(value) })
        : unresolved(verb, RUN_TIME_TARGET),
    );
  }
  return flatMapOptions(name, (value) => {
    const text = textOf(value);
    // An optional prop that this use of the component leaves out.
    if (value.kind === 'constant' && !text) return [];
    if (text === undefined) return unresolved(verb, RUN_TIME_TARGET);
    return readParams(isObject ? fieldOf(first, 'params') : args[1]).map(({ when, value }) => ({
      when,
      verb,
      call: { verb, name: text, params: value.params, ...settings },
      reason: value.unknownScreen
        ? 'The nested screen is known only at run time. Take it from a constant or a table of names.'
        : undefined,
      openParams: value.open,
      hasUnlistedParams: value.isPartial,
    }));
  });
}

/** A key that is made from the caller's own differs for each route that makes the call. */
function keyIn(field: Lazy, target = 'route'): string | undefined {
  const value = field.get();
  if (isNullish(value)) return undefined;
  const template = templateOf(value);
  if (template !== undefined && (textOf(value) !== undefined || template.includes(OWN_KEY)))
    return template;
  const isOwn = field.code && /\broute\.key\b/.test(excerptOf(field.code));
  return `${isOwn ? OWN_KEY : ''}<key of ${target}>`;
}

/** In 1 to 4, what the navigator inside the target is to do. */
function childAction(value: Value): JsonObject | undefined {
  if (value.kind !== 'action' || value.name !== 'navigate') return undefined;
  const found = readTarget('navigate', argument(value.args, 0), value.args)[0]?.call as
    TargetCall | undefined;
  if (found?.name === undefined) return undefined;
  const { name: routeName, params, action } = found;
  return {
    type: 'Navigation/NAVIGATE',
    routeName,
    ...(params && { params }),
    ...(action && { action }),
  };
}

/** Whether a value that goes to some store's `dispatch` is one of the library's actions. */
export function isAction(value: Value): boolean {
  return optionsOf(value).some((option) => option.value.kind === 'action');
}

/** `dispatch(action)`, in a file that keeps the action of a `beforeRemove` event for later. */
function isBlockedAction(at: Code): boolean {
  const { text } = at.scope.module;
  return (
    /action(Ref\.current)?!?\)$/i.test(excerptOf(at)) && /beforeRemove|usePreventRemove/.test(text)
  );
}

export function readAction(action: Value, at: Code): ParsedCall[] {
  const verb = 'dispatch';
  const given = action.kind === 'function' ? call(action, UNKNOWN_ARGUMENTS, at) : action;
  return flatMapOptions(given, (value): ParsedCall[] => {
    const made = value.kind === 'object' ? value.rest.find(({ kind }) => kind === 'action') : value;
    if (made?.kind === 'action') {
      made.scope.module.program.dispatched.add(made.node);
      const aims = ['target', 'source'].map((key) => valueIn(value, key));
      const reason =
        'The navigator or route that it is aimed at is known only at run time. Try the call in a scenario, with from.';
      if (!aims.every(isNullish)) return unresolved(made.name, reason);
      return readCall(made.name, made.args, at).map((parsed) => ({ ...parsed, dispatched: true }));
    }
    if (value.kind === 'constant') return [];
    const type = String(constantIn(value, 'type'));
    const raw =
      value.kind === 'object' && value.rest.length === 0 ? fieldsAsJson(value, -2) : undefined;
    const isOpaque = /"(name|routeName|payload|routes|target|source|key|index|count)":"</.test(
      JSON.stringify(raw ?? {}),
    );
    if (raw && RAW_TYPES.test(type) && !isOpaque) return resolved({ verb, action: raw });
    if (/\bdata\.action\b/.test(excerptOf(at)) || (value.kind === 'unknown' && isBlockedAction(at)))
      return unresolved(
        'resend',
        'It repeats an action that was blocked, but no removal guard was found. Add preventRemove to the screen in a scenario.',
      );
    return unresolved(
      verb,
      'The action is known only at run time, or is a custom one. Write the action inside the dispatch call, or try it in a scenario.',
    );
  });
}

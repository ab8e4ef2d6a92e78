import type { Linking } from '../../model/app.js';
import { objectUnlessEmpty, type Json, type JsonObject } from '../../model/json.js';
import { unlessEmpty } from '../../model/lists.js';
import { excerptOf } from '../evaluate/scope.js';
import {
  fieldOf,
  fieldsOf,
  isNullish,
  objectAmong,
  optionsOf,
  textOf,
  UNDEFINED,
  UNKNOWN,
  type Lazy,
  type Value,
} from '../evaluate/value.js';
import { booleanIn, constantIn, textIn } from '../trace/json-values.js';
import type { FoundScreen, ScreenTrace } from '../trace/screen-trace.js';

const MAX_DEPTH = 20;
const CUSTOM = ['getStateFromPath', 'getActionFromState', 'filter'];
const PARSERS: readonly (readonly [RegExp, string])[] = [
  [/^Number$|^parse(Int|Float)$|=> (Number|parseInt|parseFloat)\(\w+(, 10)?\)$/, 'number'],
  [/^Boolean$|=> \w+ === ['"]true['"]$/, 'boolean'],
  [/^JSON\.parse$|=> JSON\.parse\(\w+\)$/, 'json'],
];

/** The plain data of the container's `linking` prop, and of the `linking` keys of a static config. */
export function readLinking(root: ScreenTrace): Linking | undefined {
  const given = fieldOf(root.container ?? UNDEFINED, 'linking');
  const linking = objectAmong(given?.get());
  const note = (reason: string, lazy: Lazy | undefined) => {
    const code = lazy?.code ?? given?.code;
    if (code) root.notes.push({ reason, code });
  };
  if (!linking) {
    if (given?.get().kind !== 'constant')
      note('The linking config is known only at run time.', given);
    return undefined;
  }
  for (const key of CUSTOM) {
    const own = fieldOf(linking, key);
    if (own) note(`The app's own ${key} is not imported, so links may lead elsewhere.`, own);
  }
  const prefixes = textsIn(fieldOf(linking, 'prefixes')?.get());
  const written = fieldOf(linking, 'config');
  const config = written ? pathConfig(written, note, 0) : undefined;
  const screens = staticPaths(root, constantIn(linking, 'enabled') === 'auto', note);
  const whole = { ...(typeof config === 'object' && config), ...(screens && { screens }) };
  if (whole.screens === undefined) return prefixes.length > 0 ? { prefixes } : undefined;
  return { prefixes, config: whole };
}

type Noter = (reason: string, lazy: Lazy | undefined) => void;

function textsIn(list: Value | undefined): string[] {
  return list?.kind === 'array' ? list.items.flatMap(({ value }) => textOf(value.get()) ?? []) : [];
}

function pathConfig(lazy: Lazy, note: Noter, depth: number): string | JsonObject | undefined {
  const options = optionsOf(lazy.get()).filter((option) => !isNullish(option.value));
  const value = options.length > 1 ? UNKNOWN : (options[0]?.value ?? UNDEFINED);
  if (value.kind === 'constant') return textOf(value);
  const path = fieldOf(value, 'path')?.get();
  if (value.kind !== 'object' || depth > MAX_DEPTH || (path && path.kind !== 'constant')) {
    note('This part of the linking config is known only at run time.', lazy);
    return undefined;
  }
  const alias = textsIn(fieldOf(value, 'alias')?.get());
  return (
    objectUnlessEmpty<Json>([
      ['path', textIn(value, 'path')],
      ['exact', booleanIn(value, 'exact')],
      ['alias', unlessEmpty(alias)],
      ['initialRouteName', textIn(value, 'initialRouteName')],
      ['parse', eachField(fieldOf(value, 'parse'), (parser) => parserName(parser, note))],
      [
        'screens',
        eachField(fieldOf(value, 'screens'), (screen) => pathConfig(screen, note, depth + 1)),
      ],
    ]) ?? {}
  );
}

function parserName(parser: Lazy, note: Noter): string | undefined {
  const code = parser.code && excerptOf(parser.code, 200);
  const name = PARSERS.find(([pattern]) => pattern.test(code ?? ''))?.[1];
  if (!name && code !== 'String')
    note('This link parser is not imported, so the param stays as written in the link.', parser);
  return name;
}

function eachField(lazy: Lazy | undefined, read: (field: Lazy) => Json | undefined) {
  const fields = [...fieldsOf(lazy?.get() ?? UNDEFINED)];
  return objectUnlessEmpty(fields.map(([key, field]) => [key, read(field)]));
}

function staticPaths(trace: ScreenTrace, automatic: boolean, note: Noter): JsonObject | undefined {
  const screens = trace.navigators
    .filter(({ config }) => fieldOf(config, 'screens') ?? fieldOf(config, 'groups'))
    .flatMap((each) => each.screens);
  return objectUnlessEmpty<Json>(
    screens.map((screen) => [screen.name, staticPath(screen, automatic, note)]),
  );
}

function staticPath(
  { name, config, trace }: FoundScreen,
  automatic: boolean,
  note: Noter,
): Json | undefined {
  const written = fieldOf(config, 'linking');
  const own = written && pathConfig(written, note, 0);
  if (written && own === undefined) return undefined;
  const settings = typeof own === 'string' ? { path: own } : own;
  const screens = staticPaths(trace, automatic, note);
  if (screens) return { ...settings, screens };
  const kebab = name
    .replace(/([A-Z]+)/g, '-$1')
    .replace(/^-/, '')
    .toLowerCase();
  return automatic ? { path: kebab, ...settings } : settings;
}

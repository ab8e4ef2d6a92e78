import fc from 'fast-check';
import { EXPO_VERBS } from '../../src/model/verbs.js';
import { BARE_VERBS, OUTCOMES, PARAMS_VERBS, TARGET_VERBS } from '../../src/model/action.js';
import { allScreens, NAVIGATOR_TYPES } from '../../src/model/app.js';

const AWKWARD = [
  '404',
  '1.10',
  '007',
  'yes',
  'null',
  '~',
  'true',
  '__proto__',
  'constructor',
  '<<',
  '---',
  'a: b',
  'a #b',
  'not',
  '+open',
  '1e3',
  '.inf',
];
const sign = fc.constantFrom(...' \n\t"\'`\\:#,[]{}()*&!|>+-=%@é設🙂\u00a0\u0085\u2028\ufeffab1');

export const name = fc.oneof(
  fc.constantFrom('Home', 'My page', ...AWKWARD),
  fc.string({ unit: sign, minLength: 1, maxLength: 5 }),
);

const few = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 3 });
const distinct = (item, key) => fc.uniqueArray(item, { maxLength: 3, selector: (one) => one[key] });
const some = (required, optional = {}) =>
  fc.record({ ...required, ...optional }, { requiredKeys: Object.keys(required) });
const oneOf = (values) => fc.constantFrom(...values);
const mapOf = (key, value) => few(fc.tuple(key, value)).map(Object.fromEntries);

const number = fc.oneof(
  fc.integer(),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0),
);
const scalar = fc.oneof(name, fc.constant(''), number, fc.boolean());
const json = mapOf(name, fc.oneof(scalar, fc.constant(null), few(scalar), mapOf(name, scalar)));

export function condition(flagName) {
  const flag = some({ kind: fc.constant('flag'), name: flagName });
  const operand = fc.oneof(flag, some({ kind: fc.constant('literal'), value: scalar }));
  return fc.letrec((tie) => ({
    condition: fc.oneof(
      { maxDepth: 3 },
      flag,
      some({ kind: oneOf(['==', '!=']), left: flag, right: operand }),
      some({ kind: fc.constant('not'), operand: tie('condition') }),
      some({ kind: oneOf(['and', 'or']), operands: few(tie('condition'), 2) }),
    ),
  })).condition;
}

const isNavigationVerb = (verb) => !EXPO_VERBS.includes(verb);

function action(flagName, ...more) {
  const step = (verbs, required, optional) =>
    some(
      { verb: oneOf(verbs), ...required },
      { ...optional, times: fc.integer({ min: 1, max: 3 }) },
    );
  const single = fc.oneof(
    step(
      TARGET_VERBS.filter(isNavigationVerb),
      { name },
      { params: json, merge: fc.boolean(), pop: fc.boolean(), key: name },
    ),
    step(
      [...BARE_VERBS.filter(isNavigationVerb), 'dismiss', 'hardwareBack', 'restart'],
      {},
      { from: fc.constant('$ref') },
    ),
    step(['goBack'], {}, { key: fc.option(name) }),
    step(['pop'], {}, { count: fc.nat() }),
    step(PARAMS_VERBS, { params: json }),
    step(['reset', 'resetRoot'], {
      state: some({ routes: few(some({ name }, { params: json })) }),
    }),
    step(['dispatch'], { action: some({ type: name }, { payload: json }) }),
    step(['openUrl'], { url: name }),
    step(['set'], { flags: mapOf(flagName, fc.boolean()) }),
    step(['wait'], { milliseconds: fc.nat() }),
    ...more,
  );
  return fc.oneof(
    { weight: 9, arbitrary: single },
    { weight: 1, arbitrary: step(['batch'], { actions: few(single) }) },
  );
}

const engines = fc.subarray(['1', '7', '7.13.5', 'project'], { minLength: 1 });

function navigators(flagName, buttons, depth) {
  const when = condition(flagName);
  const nested =
    depth > 0
      ? fc.oneof(fc.constant([]), navigators(flagName, buttons, depth - 1))
      : fc.constant([]);
  const screen = some(
    { name, navigators: nested, buttons },
    {
      if: when,
      preventRemove: when,
      initialParams: json,
      options: json,
      path: name,
      getId: name,
      navigationKey: flagName,
    },
  );
  const screens = distinct(screen, 'name');
  const group = some({ name, screens }, { if: when, screenOptions: json });
  const navigator = some(
    { type: oneOf(NAVIGATOR_TYPES), screens, groups: fc.array(group, { maxLength: 1 }) },
    {
      if: when,
      id: name,
      mode: name,
      resetOnBlur: fc.boolean(),
      screenOptions: json,
      defaultStatus: fc.constant('open'),
      backBehavior: fc.constant('order'),
    },
  );
  return fc.array(navigator, { minLength: 1, maxLength: 2 });
}

function app(flagNames) {
  const flagName = oneOf(flagNames);
  const buttonStep = fc
    .tuple(action(flagName), some({}, { if: condition(flagName), source: name }))
    .map(([step, more]) => ({ ...step, ...more }));
  const buttons = distinct(
    some({ label: name, steps: fc.array(buttonStep, { maxLength: 2 }) }),
    'label',
  );
  const rule = some(
    { name, expect: few(some({ canGoBack: fc.boolean() })) },
    { when: condition(flagName) },
  );
  return some(
    {
      navigators: navigators(flagName, buttons, 1),
      flags: fc.constant(Object.fromEntries(flagNames.map((flag) => [flag, true]))),
      rules: distinct(rule, 'name'),
      buttons,
    },
    {
      linking: some({ prefixes: few(name) }, { config: some({ screens: mapOf(name, name) }) }),
      debounce: fc.nat(),
      navigationInChildEnabled: fc.boolean(),
      fuzz: some({
        actions: few(action(flagName)),
        ignore: fc.subarray(['no-hang', 'unique-keys']),
      }),
      reactNavigation: name,
      review: few(some({ reason: name }, { source: name, call: name, screens: few(name) })),
    },
  );
}

export const scenario = few(name, 1)
  .chain(app)
  .filter((made) => allScreens(made).length > 0)
  .chain((made) => {
    const flagName = oneOf(Object.keys(made.flags));
    const screenName = oneOf(allScreens(made).map((screen) => screen.name));
    const expectation = some(
      {},
      {
        engines,
        focused: screenName,
        absent: few(screenName),
        atMost: mapOf(screenName, fc.nat()),
        params: json,
        path: name,
        outcome: oneOf(OUTCOMES),
      },
    );
    const tabPress = some({ verb: fc.constant('tabPress'), name: screenName });
    const step = some({ expect: few(expectation) }, { action: action(flagName, tabPress) });
    const start = some({}, { url: name, state: json, flags: mapOf(flagName, number) });
    return some({ name, app: fc.constant(made), steps: few(step) }, { engines, start });
  });

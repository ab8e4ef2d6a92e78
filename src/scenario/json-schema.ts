import * as z from 'zod/mini';
import * as definition from './definition.js';
import { KEY_HINTS } from './key-hints.js';

const { ACTION, APP, BUTTON_STEP, EXPECTATION, PATH_CONFIG, SCENARIO, SCREEN, STEP } = definition;

const NAMED_PARTS = {
  scenario: SCENARIO,
  app: APP,
  screen: SCREEN,
  routeFile: definition.ROUTE_FILE,
  step: STEP,
  action: ACTION,
  buttonStep: BUTTON_STEP,
  effectStep: definition.EFFECT_STEP,
  expectation: EXPECTATION,
  pathConfig: PATH_CONFIG,
};

/** The JSON Schema of a scenario or an app file, for editors. Only the build calls this. */
export function createJsonSchema(): object {
  const metadata = z.registry<{ id: string }>();
  for (const [id, part] of Object.entries(NAMED_PARTS)) metadata.add(part, { id });
  const { anyOf: [scenario, app] = [], ...schema } = z.toJSONSchema(z.union([SCENARIO, APP]), {
    target: 'draft-7',
    metadata,
    override({ zodSchema, jsonSchema }) {
      // The loader takes `404` or `true` for text wherever text is wanted.
      if (zodSchema._zod.def.type === 'string') {
        Object.assign(jsonSchema, { type: ['string', 'number', 'boolean'] });
      }
      delete jsonSchema.propertyNames;
    },
  });
  // Told which of the two a file is, an editor reports the errors of that one alone.
  const choice = {
    if: { anyOf: [{ required: ['app'] }, { required: ['steps'] }] },
    then: scenario,
    else: app,
  };
  return {
    title: 'A navsim scenario or app',
    type: 'object',
    ...choice,
    ...(withHints(schema) as object),
  };
}

function withHints(value: unknown, isProperties = false): unknown {
  if (Array.isArray(value)) return value.map((item) => withHints(item));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => {
      const copy = withHints(inner, !isProperties && key === 'properties');
      return [key, isProperties ? { description: KEY_HINTS[key], ...(copy as object) } : copy];
    }),
  );
}

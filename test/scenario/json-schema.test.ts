import { readdirSync, readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { parse, parseAllDocuments } from 'yaml';
import { createJsonSchema } from '../../src/scenario/json-schema.js';
import { starterScenario } from '../../src/scenario/starter.js';
import { packagePath } from '../../src/system/package-root.js';
import { HEAD } from './support.js';

const schema = createJsonSchema();
const validate = new Ajv({ strict: false }).compile(schema);

test('the schema accepts the starter, an app, and the shipped and recorded scenarios', () => {
  const shipped = readdirSync(packagePath('scenarios')).filter((name) => name.endsWith('.yaml'));
  const texts = [
    starterScenario('a.yaml'),
    'extends: a.yaml\nscreens: { 404: { buttons: { Go: [pop, { push: 404 }] } } }',
    ...[...shipped.map((name) => `scenarios/${name}`), 'fixtures/recorded/documented.yaml'].map(
      (path) => readFileSync(packagePath(path), 'utf8'),
    ),
  ];
  for (const document of texts.flatMap((text) => parseAllDocuments(text, { merge: true }))) {
    validate(document.toJS());
    expect(validate.errors).toBeNull();
  }
});

test.each([`${HEAD}- navgate: A`, `${HEAD}- { pop: , times: 0 }`, 'type: stak', 'steps: []'])(
  'the schema refuses %j',
  (text) => expect(validate(parse(text))).toBe(false),
);

test('every key has a hint for editors', () => {
  const bare = [];
  JSON.stringify(schema, (key, value) => {
    if (key === 'properties')
      bare.push(...Object.keys(value).filter((name) => !value[name].description));
    return value;
  });
  expect(bare).toEqual([]);
});

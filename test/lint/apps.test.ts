import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openEngine } from '../../src/engines/index.js';
import { check } from '../../src/lint/index.js';
import { readInput } from '../../src/lint/input.js';
import { BUNDLED_SDK, sdkEngineId } from '../../src/model/expo-release.js';
import { packagePath } from '../../src/system/package-root.js';

const FOLDER = packagePath('fixtures', 'check');

/** In expected.json, "a|b" accepts either line. */
const isAmong = (lines, source) => lines.some((line) => line.split('|').includes(source));

test.each(readdirSync(FOLDER))('%s gets the verdict in its expected.json', async (name) => {
  const folder = join(FOLDER, name);
  const expected = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8'));
  const { errors = [], warnings = [], mayWarn = [], mayError = [] } = expected;
  const input = readInput(folder);
  // The SDK that these name would have to be fetched. The registry suite runs them on it.
  const engine = input.app.routes && (await openEngine(sdkEngineId(BUNDLED_SDK)));
  const { findings, ok } = await check(input, { engine });
  const isReported = (line, among) => among.some(({ source }) => isAmong([line], source));
  const found = findings.filter(({ severity }) => severity === 'error');

  expect({
    missedErrors: errors.filter((line) => !isReported(line, found)),
    missedWarnings: warnings.filter((line) => !isReported(line, findings)),
    falseErrors: found.filter(({ source }) => !isAmong([...errors, ...mayError], source)),
    falseWarnings: findings.filter(
      ({ source }) => !isAmong([...errors, ...warnings, ...mayWarn, ...mayError], source),
    ),
    ok,
  }).toEqual({
    missedErrors: [],
    missedWarnings: [],
    falseErrors: [],
    falseWarnings: [],
    ok: found.length === 0,
  });
});

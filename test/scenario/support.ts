import { expect } from 'vitest';
import { InputError } from '../../src/model/problem.js';
import { parseScenarios } from '../../src/scenario/index.js';

/** Eight lines, so the first step is on line 9. */
export const HEAD = `app:
  flags: { signedIn: true }
  type: stack
  screens:
    Home:
      buttons: { Save: goBack }
    Details:
steps:
`;

export function parse(text) {
  return parseScenarios(text, 'test.yaml')[0];
}

export function problemsOf(load) {
  try {
    if (typeof load === 'string') parse(load);
    else load();
  } catch (error) {
    if (error instanceof InputError) return error.problems;
    throw error;
  }
  return expect.unreachable('It loaded.');
}

/** Each problem as `line:column message suggestion`. */
export function summariesOf(load) {
  return problemsOf(load).map(
    ({ at, message, suggestion = '' }) => `${at?.line}:${at?.column} ${message} ${suggestion}`,
  );
}

export function withoutPositions(value) {
  const isPosition = (inner) => [inner, ...Object.values(inner)].some((one) => one?.column > 0);
  return JSON.parse(
    JSON.stringify(value, (key, inner) =>
      key === 'at' && inner && (isPosition(inner) || JSON.stringify(inner) === '{}')
        ? undefined
        : inner,
    ),
  );
}

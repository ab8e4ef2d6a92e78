import { expect, test } from 'vitest';
import { openEngine } from '../../src/engines/index.js';
import { MAJORS } from '../../src/model/engine-id.js';
import { runScenario } from '../../src/run/index.js';
import { parseScenarios } from '../../src/scenario/index.js';

const run = async (text, id) =>
  runScenario(parseScenarios(text, 'a.yaml')[0], await openEngine(id));

const withScreen = (name) => `
app:
  type: stack
  screens: [A, ${name}]
steps: [{ navigate: ${name}, expect: { shape: A > ${name} } }]`;

const cases = MAJORS.flatMap((id) => ['__proto__', 'constructor'].map((name) => ({ id, name })));

test.each(cases)('a screen named $name is a name or is refused, on $id', async ({ id, name }) => {
  const running = run(withScreen(name), id);
  if (id === '1' && name === 'constructor') expect((await running).status).toBe('passed');
  else await expect(running).rejects.toThrow(`a.yaml:4:16: React Navigation cannot have a screen`);
});

test.each(cases)('a param named $name is just a name, on $id', async ({ id, name }) => {
  const { frames, status } = await run(
    `app: { type: stack, screens: [A, B] }
steps:
  - navigate: { name: B, params: { ${name}: { a: 1 } } }
  - restart:
    expect: { params: { ${name}: { a: 1 } } }`,
    id,
  );
  expect(status).toBe('passed');
  expect(JSON.stringify(frames[2].state.routes[1].params)).toBe(`{"${name}":{"a":1}}`);
});

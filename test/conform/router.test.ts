import { describe, expect, test } from 'vitest';
import { prepareRouterCheck } from '../../src/conform/router.js';
import { openEngine } from '../../src/engines/index.js';
import { MAJORS } from '../../src/model/engine-id.js';
import { answering, routerModule, routerSource } from '../support/routers.js';

const engines = new Map(await Promise.all(MAJORS.map(async (id) => [id, await openEngine(id)])));

async function check(source, type, id = '7') {
  const router = { module: routerModule(source), type };
  const result = (await prepareRouterCheck(router, engines.get(id)))();
  const faults = [
    ...result.contract.filter(({ status }) => status !== 'kept').map(({ name }) => name),
    ...result.behaviours.filter(({ kept }) => !kept).map(({ behaviour }) => behaviour.name),
  ];
  return { ...result, faults };
}

describe.each([
  ['stack', 'StackRouter', MAJORS],
  ['tabs', 'TabRouter', MAJORS],
  ['drawer', 'DrawerRouter', MAJORS.slice(1)],
  ['switch', 'SwitchRouter', MAJORS.slice(0, 4)],
])('the stock %s router', (type, name, ids) => {
  test.each(ids)('keeps everything on %s', async (id) => {
    const source = `export { ${name} as default } from '@react-navigation/native';`;
    const { faults, contract, behaviours } = await check(source, type, id);
    expect(faults).toEqual([]);
    expect(contract).toHaveLength(Number(id) <= 4 ? 7 : 11);
    expect(behaviours.length).toBeGreaterThanOrEqual(6);
  });
});

test('a stack that pops one screen whatever the count breaks only the counted pops', async () => {
  const members = answering(
    `if (action.type === 'POP') action = { ...action, payload: { count: 1 } };`,
  );
  expect((await check(routerSource(members), 'stack')).faults).toEqual([
    'pop-count',
    'pop-too-many',
  ]);
});

test('tabs that ignore jumpTo break only that', async () => {
  const members = answering(`if (action.type === 'JUMP_TO') return state;`);
  expect((await check(routerSource(members, 'TabRouter'), 'tabs')).faults).toEqual([
    'tabs-jump-to',
  ]);
});

test("the standard is the chosen engine's, even where it departs from the statement", async () => {
  const source = `import { DrawerRouter } from '@react-navigation/routers';
    export default (options) => DrawerRouter({ ...options, backBehavior: 'history' });`;
  expect((await check(source, 'drawer', '5')).faults).toEqual([]);
  expect((await check(source, 'drawer', '6')).faults).toEqual(['drawer-back-default']);
  const firstRoute = source.replace('history', 'firstRoute');
  expect((await check(firstRoute, 'drawer', '5')).faults).toEqual(['drawer-back-default']);
});

test('a switch of 1 to 4 that never resets breaks only that', async () => {
  const source = `import { SwitchRouter } from 'react-navigation';
    export default (routes, config) => SwitchRouter(routes, { ...config, resetOnBlur: false });`;
  expect((await check(source, 'switch', '3')).faults).toEqual(['switch-resets']);
});

test('what is no router is told so once, rather than once for each behaviour', async () => {
  const { contract, behaviours } = await check('export default () => null;', 'stack');
  const broken = contract.filter(({ status }) => status === 'broken');
  expect([broken.map(({ name }) => name), behaviours]).toEqual([['is-a-router'], []]);
});

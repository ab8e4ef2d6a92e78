import { expect, test } from 'vitest';
import { Confirmer } from '../../src/compare/app/confirm.js';
import { TargetFirstSearch } from '../../src/compare/app/target-first-search.js';
import { MoveComparer } from '../../src/compare/app/move-comparer.js';
import { Traversals } from '../../src/compare/app/traversals.js';
import { Lockstep } from '../../src/compare/lockstep.js';
import { findDivergence } from '../../src/compare/divergence/find-divergence.js';
import { randomApp } from './random-app.js';
import { enginesOf, scenarioOf } from './support.js';

async function lockstepOn(app, from, to, simulate) {
  const subject = { ...scenarioOf(app), ignoresUnhandled: true };
  return Lockstep.load(subject, await enginesOf(from, to, { simulate }));
}

function idsOf({ differingMoves }) {
  const known = [...differingMoves.values()].filter(({ node }) => !node.assumes);
  // On 6, goBack on a first screen pops another tab's stack, which only the full walk looks for.
  return known.filter(({ site }) => site?.call.verb !== 'goBack').map(({ id }) => id);
}

test.each([
  [6, 7],
  [5, 6],
])(
  'from %i to %i, the traversals for large apps find what trying every state finds',
  async (from, to) => {
    let found = 0;
    for (let seed = 0; seed < 12; seed++) {
      const lockstep = await lockstepOn(randomApp(seed), from, to, true);
      const [full, guided] = [new MoveComparer(lockstep), new MoveComparer(lockstep)];
      await new Traversals(full).visitAll(full.launch(), 3000);
      const traversals = new Traversals(guided);
      await traversals.visitNovel(guided.launch(), Infinity);
      await new TargetFirstSearch(guided, traversals.graph).takeAll(Infinity);
      expect(idsOf(guided), `seed ${seed}`).toEqual(expect.arrayContaining(idsOf(full)));
      found += idsOf(full).length;
    }
    expect(found).toBeGreaterThan(10);
  },
);

test('a call is tried after a visit to its target, however far away that is', async () => {
  const chain = Array.from({ length: 8 }, (_, at) => [
    `Step${at}`,
    { buttons: { Next: { push: at < 7 ? `Step${at + 1}` : 'Help' } } },
  ]);
  const screens = {
    Home: {
      buttons: { Help: { push: 'Help' }, Begin: { push: 'Step0' }, Skip: { push: 'Step3' } },
    },
    Help: { buttons: { Restart: { navigate: 'Step0', source: 'Help.tsx:1' } } },
    ...Object.fromEntries(chain),
  };
  const comparer = new MoveComparer(await lockstepOn({ type: 'stack', screens }, 6, 7, true));
  const traversals = new Traversals(comparer);
  await traversals.visitNovel(comparer.launch(), Infinity);
  expect(idsOf(comparer)).toEqual([]);
  await new TargetFirstSearch(comparer, traversals.graph).takeAll(Infinity);
  expect(idsOf(comparer)).toEqual(['Help.tsx:1']);
});

test.each([1, 30])(
  'confirming from the last state, %i deep, gives what replaying the whole path gives',
  async (depth) => {
    const app = {
      type: 'stack',
      screens: {
        Home: null,
        Shop: { type: 'stack', screens: ['List', 'Item', 'Reviews'] },
      },
    };
    const actions = [
      { verb: 'navigate', name: 'Shop', params: { screen: 'Item', params: { id: 1 } } },
      ...Array(depth).fill({ verb: 'push', name: 'Reviews' }),
      { verb: 'navigate', name: 'Item', params: { id: 2 } },
    ];
    const [real, fast] = [await lockstepOn(app, 6, 7, false), await lockstepOn(app, 6, 7, true)];
    const { comparison, blamed, ...whole } = await findDivergence(actions, real);
    const confirmer = new Confirmer(real, fast, 0);
    const { work } = real;
    expect((await confirmer.confirm(actions)).divergence).toMatchObject(whole);
    // Launches and the last action alone, however long the path.
    expect(real.work - work).toBe(6);
    expect(await confirmer.confirm(actions.with(-1, { verb: 'goBack' }))).toBeUndefined();
  },
);

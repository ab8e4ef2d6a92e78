import { expect, test } from 'vitest';
import { Confirmer } from '../../src/compare/app/confirmer.js';
import { Detours } from '../../src/compare/app/detours.js';
import { Prober } from '../../src/compare/app/prober.js';
import { Walks } from '../../src/compare/app/walks.js';
import { Lockstep } from '../../src/compare/lockstep.js';
import { findParting } from '../../src/compare/parting/parting.js';
import { randomApp } from './random-app.js';
import { enginesOf, scenarioOf } from './support.js';

async function lockstepOn(app, from, to, simulate) {
  const subject = { ...scenarioOf(app), ignoresUnhandled: true };
  return Lockstep.load(subject, await enginesOf(from, to, { simulate }));
}

function idsOf({ sightings }) {
  const known = [...sightings.values()].filter(({ node }) => !node.assumes);
  // On 6, goBack on a first screen pops another tab's stack, which only the full walk looks for.
  return known.filter(({ site }) => site?.call.verb !== 'goBack').map(({ id }) => id);
}

test.each([
  [6, 7],
  [5, 6],
])(
  'from %i to %i, the walks for large apps find what trying every state finds',
  async (from, to) => {
    let found = 0;
    for (let seed = 0; seed < 12; seed++) {
      const lockstep = await lockstepOn(randomApp(seed), from, to, true);
      const [full, guided] = [new Prober(lockstep), new Prober(lockstep)];
      await new Walks(full).visitAll(full.launch(), 3000);
      const walks = new Walks(guided);
      await walks.sweep(guided.launch(), Infinity);
      await new Detours(guided, walks.map).takeAll(Infinity);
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
  const prober = new Prober(await lockstepOn({ type: 'stack', screens }, 6, 7, true));
  const walks = new Walks(prober);
  await walks.sweep(prober.launch(), Infinity);
  expect(idsOf(prober)).toEqual([]);
  await new Detours(prober, walks.map).takeAll(Infinity);
  expect(idsOf(prober)).toEqual(['Help.tsx:1']);
});

test.each([1, 30])(
  'confirming from the last state, %i deep, gives what replaying the whole way gives',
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
    const { comparison, blamed, ...whole } = await findParting(actions, real);
    const confirmer = new Confirmer(real, fast, 0);
    const { work } = real;
    expect((await confirmer.confirm(actions)).parting).toMatchObject(whole);
    expect(real.work).toBe(work);
    expect(await confirmer.confirm(actions.with(-1, { verb: 'goBack' }))).toBeUndefined();
  },
);

import { allButtons, allNavigators, type NavigatorType } from '../../model/app.js';
import type { Flags } from '../../model/condition.js';
import { changesTo } from '../../moves/flag-values.js';
import { BACK, PersonMoves, RESTART } from '../../moves/person-moves.js';
import { freeFlags, type SearchContext } from '../context.js';
import { scramble } from './random.js';
import type { Choice, MoveGenerator, GeneratorInput } from './swarm.js';

/** What a person and the platform do, and the user's own actions. API runs have these too. */
export function personGenerators({ app, major, mode }: SearchContext): MoveGenerator[] {
  const moves = new PersonMoves(app, major, freeFlags({ app, mode }));
  const has = (type: NavigatorType) => allNavigators(app).some((one) => one.type === type);
  const hasButtons = allButtons(app).length > 0;
  const isPerson = mode === 'person';
  const { settings } = moves;
  const own = (app.fuzz?.actions ?? []).map((action) => ({ action }));
  const kinds: (MoveGenerator | false)[] = [
    hasButtons && { weight: isPerson ? 24 : 6, isEssential: isPerson, choose: tap },
    hasButtons && { weight: isPerson ? 5 : 1, choose: doubleTap },
    { weight: isPerson ? 8 : 4, isEssential: isPerson, choose: () => BACK },
    has('tabs') && { weight: 6, isEssential: isPerson, choose: tabPress },
    has('drawer') && {
      weight: 5,
      isEssential: isPerson,
      choose: ({ session, random }) => random.pick(moves.drawers(session)),
    },
    moves.links.length > 0 && { weight: 2, choose: ({ random }) => random.pick(moves.links) },
    settings.length > 0 && { weight: 3, choose: (input) => set(input, settings) },
    { weight: 1, choose: ({ random }) => (random.oneIn(2) ? RESTART : undefined) },
    own.length > 0 && { weight: 8, isEssential: true, choose: ({ random }) => random.pick(own) },
  ];
  return kinds.filter((kind) => kind !== false);
}

function tap({ session, levels, random, swarm, tapCache }: GeneratorInput): Choice | undefined {
  const offered = random.pick(tapCache.taps(session, levels));
  if (!offered) return undefined;
  const { label } = offered.button;
  const mark = label.length + 64 * label.charCodeAt(label.length - 1);
  if (swarm.skipsButtons && scramble(swarm.offset + mark) % 3 === 0) return undefined;
  return offered;
}

function doubleTap(input: GeneratorInput): Choice | undefined {
  const single = tap(input);
  if (!single) return undefined;
  return { action: { times: 2, ...single.action }, button: single.button, owner: single.owner };
}

function tabPress({ levels, random }: GeneratorInput): Choice | undefined {
  const bar = random.pick(levels.filter(({ type }) => type === 'tabs'));
  const name = bar && random.pick(bar.routes)?.name;
  return name === undefined ? undefined : { action: { verb: 'tabPress', name } };
}

function set({ session, random }: GeneratorInput, settings: readonly Flags[]): Choice | undefined {
  const flags = changesTo(session.flags, random.pick(settings) ?? {});
  return flags && { action: { verb: 'set', flags } };
}

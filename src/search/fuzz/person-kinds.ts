import { allButtons, allNavigators, type NavigatorType } from '../../model/app.js';
import type { Flags } from '../../model/condition.js';
import { changesTo } from '../moves/flags.js';
import { BACK, PersonMoves, RESTART } from '../moves/person.js';
import { freeFlags, type Subject } from '../subject.js';
import { scramble } from './dice.js';
import type { Choice, Kind, Turn } from './swarm.js';

/** What a person and the platform do, and the user's own actions. API runs have these too. */
export function personKinds({ app, major, mode }: Subject): Kind[] {
  const moves = new PersonMoves(app, major, freeFlags({ app, mode }));
  const has = (type: NavigatorType) => allNavigators(app).some((one) => one.type === type);
  const hasButtons = allButtons(app).length > 0;
  const isPerson = mode === 'person';
  const { settings } = moves;
  const own = (app.fuzz?.actions ?? []).map((action) => ({ action }));
  const kinds: (Kind | false)[] = [
    hasButtons && { weight: isPerson ? 24 : 6, isStaple: isPerson, choose: tap },
    hasButtons && { weight: isPerson ? 5 : 1, choose: doubleTap },
    { weight: isPerson ? 8 : 4, isStaple: isPerson, choose: () => BACK },
    has('tabs') && { weight: 6, isStaple: isPerson, choose: tabPress },
    has('drawer') && {
      weight: 5,
      isStaple: isPerson,
      choose: ({ session, dice }) => dice.pick(moves.drawers(session)),
    },
    moves.links.length > 0 && { weight: 2, choose: ({ dice }) => dice.pick(moves.links) },
    settings.length > 0 && { weight: 3, choose: (turn) => set(turn, settings) },
    { weight: 1, choose: ({ dice }) => (dice.oneIn(2) ? RESTART : undefined) },
    own.length > 0 && { weight: 8, isStaple: true, choose: ({ dice }) => dice.pick(own) },
  ];
  return kinds.filter((kind) => kind !== false);
}

function tap({ session, levels, dice, style, offers }: Turn): Choice | undefined {
  const offered = dice.pick(offers.taps(session, levels));
  if (!offered) return undefined;
  const { label } = offered.button;
  const mark = label.length + 64 * label.charCodeAt(label.length - 1);
  if (style.shuns && scramble(style.offset + mark) % 3 === 0) return undefined;
  return offered;
}

function doubleTap(turn: Turn): Choice | undefined {
  const single = tap(turn);
  if (!single) return undefined;
  return { action: { times: 2, ...single.action }, button: single.button, owner: single.owner };
}

function tabPress({ levels, dice }: Turn): Choice | undefined {
  const bar = dice.pick(levels.filter(({ type }) => type === 'tabs'));
  const name = bar && dice.pick(bar.routes)?.name;
  return name === undefined ? undefined : { action: { verb: 'tabPress', name } };
}

function set({ session, dice }: Turn, settings: readonly Flags[]): Choice | undefined {
  const flags = changesTo(session.flags, dice.pick(settings) ?? {});
  return flags && { action: { verb: 'set', flags } };
}

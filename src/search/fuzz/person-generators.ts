import { allButtons, allNavigators, allScreens, type NavigatorType } from '../../model/app.js';
import { hasEffects } from '../../model/effects.js';
import { BACK, callMove, doubleTapMove, flagsMove } from '../../moves/move.js';
import type { SearchContext } from '../context.js';
import { mixBits } from './random.js';
import type { GeneratorInput, MoveGenerator } from './swarm.js';

/** What a person and the platform do, and the user's own actions. API runs have these too. */
export function personGenerators({ app, mode, person: moves }: SearchContext): MoveGenerator[] {
  const has = (type: NavigatorType) => allNavigators(app).some((one) => one.type === type);
  const hasButtons = allButtons(app).length > 0;
  const isPerson = mode === 'person';
  const { settings } = moves;
  const own = (app.fuzz?.actions ?? []).map(callMove);
  const tap = ({ session, random, swarm }: GeneratorInput) => {
    const move = random.pick(moves.taps(session));
    const { label = '' } = move?.button ?? {};
    const mark = label.length + 64 * label.charCodeAt(label.length - 1);
    return swarm.skipsButtons && mixBits(swarm.offset + mark) % 3 === 0 ? undefined : move;
  };
  const doubleTap = (input: GeneratorInput) => {
    const single = tap(input);
    return single && doubleTapMove(single);
  };
  const generators: (MoveGenerator | false)[] = [
    hasButtons && { weight: isPerson ? 24 : 6, isEssential: isPerson, choose: tap },
    hasButtons && { weight: isPerson ? 5 : 1, choose: doubleTap },
    { weight: isPerson ? 8 : 4, isEssential: isPerson, choose: () => BACK },
    has('tabs') && {
      weight: 6,
      isEssential: isPerson,
      choose: ({ session, random }) => random.pick(moves.tabs(session)),
    },
    has('drawer') && {
      weight: 5,
      isEssential: isPerson,
      choose: ({ session, random }) => random.pick(moves.drawers(session)),
    },
    moves.links.length > 0 && { weight: 2, choose: ({ random }) => random.pick(moves.links) },
    settings.length > 0 && {
      weight: 3,
      choose: ({ session, random }) => {
        const move = flagsMove(session.flags, random.pick(settings));
        return move && moves.canMake(move, session) ? move : undefined;
      },
    },
    (hasEffects(app) || allScreens(app).some(({ preventRemove }) => preventRemove)) && {
      weight: 6,
      isEssential: true,
      choose: ({ session, random }) => random.pick(moves.pending(session)),
    },
    { weight: 1, choose: ({ random }) => (random.oneIn(2) ? moves.restarts[0] : undefined) },
    own.length > 0 && { weight: 8, isEssential: true, choose: ({ random }) => random.pick(own) },
  ];
  return generators.filter((one) => one !== false);
}

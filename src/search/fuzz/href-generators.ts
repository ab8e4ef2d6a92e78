import { hasVerb, type Action, type TargetCall } from '../../model/action.js';
import { supports } from '../../model/capabilities.js';
import { HREF_VERBS } from '../../model/verbs.js';
import { hrefOf, pagesOf } from '../../moves/hrefs.js';
import { callMove } from '../../moves/move.js';
import type { SearchContext } from '../context.js';
import type { GeneratorInput, MoveGenerator } from './swarm.js';

const WEIGHTS = { navigate: 8, push: 8, replace: 4, dismissTo: 3, prefetch: 1 } as const;
const ODD_HREFS = ['/no/such/file', '..', './', '?page=2'] as const;

type MakeCall = (input: GeneratorInput) => Action | undefined;

/** Every method of Expo Router's `router`: alone, repeated, or two in a handler. */
export function hrefGenerators({ app, engine }: SearchContext): MoveGenerator[] {
  const pages = pagesOf(app);

  function withHref(verb: TargetCall['verb'], { random, swarm }: GeneratorInput) {
    const among = Math.min(4 * swarm.names, pages.length);
    const page = among > 0 && pages[(swarm.offset + random.below(among)) % pages.length];
    if (!page) return undefined;
    if (!swarm.usesOptions) return { verb, href: page.href };
    if (random.oneIn(20)) return { verb, href: random.pick(ODD_HREFS) };
    const spelling = { withGroups: random.oneIn(3), value: `${1 + random.below(3)}` };
    const isSingular = supports(engine, 'dangerouslySingular') && random.oneIn(8);
    return {
      ...{ verb, href: hrefOf(page.screen, spelling) },
      ...(random.oneIn(5) && { params: { page: 1 + random.below(2) } }),
      ...(random.oneIn(4) && { withAnchor: true }),
      ...(isSingular && { dangerouslySingular: true }),
    };
  }

  const calls: [weight: number, make: MakeCall][] = [
    ...HREF_VERBS.filter((verb) => hasVerb(engine, verb)).map((verb): [number, MakeCall] => [
      WEIGHTS[verb],
      (input) => withHref(verb, input),
    ]),
    [5, () => ({ verb: 'back' })],
    [3, ({ random }) => ({ verb: 'dismiss', ...(random.oneIn(2) && { count: 2 }) })],
    [2, () => ({ verb: 'dismissAll' })],
    [2, ({ random }) => ({ verb: 'setParams', params: { page: 1 + random.below(2) } })],
  ];
  const single = ([weight, make]: (typeof calls)[number]): MoveGenerator => ({
    weight,
    isEssential: weight === WEIGHTS.push,
    choose(input) {
      const call = make(input);
      const isRepeated = input.swarm.repeats && input.random.oneIn(4);
      return call && callMove(isRepeated ? { times: 2, ...call } : call);
    },
  });
  const batch: MoveGenerator = {
    weight: 1,
    choose(input) {
      const actions = [0, 1].flatMap(() => input.random.pick(calls)?.[1](input) ?? []);
      return actions.length === 2 ? callMove({ verb: 'batch', actions }) : undefined;
    },
  };
  return [...calls.map(single), batch];
}

import type { Session } from '../../model/session.js';
import type { LiveTree } from '../../model/tree.js';
import type { Move } from '../../moves/move.js';
import type { Random } from './random.js';

/** All that a move is chosen from. */
export interface GeneratorInput {
  readonly session: Session;
  /** The navigators around the focused screen, outermost first. */
  readonly levels: readonly LiveTree[];
  readonly random: Random;
  readonly swarm: SwarmConfig;
}

/** What one run favours. A fault that needs many similar steps is rarely met by a uniform mix. */
export interface SwarmConfig {
  /** Each generator as many times as its weight. */
  readonly generators: readonly MoveGenerator[];
  /** How many of a navigator's screens are named, and from which one on. */
  readonly names: number;
  readonly offset: number;
  /** Whether calls carry params and options, or come from other screens. */
  readonly usesOptions: boolean;
  readonly repeats: boolean;
  /** Whether some buttons are left alone, such as one that keeps signing out. */
  readonly skipsButtons: boolean;
}

export interface MoveGenerator {
  readonly weight: number;
  /** Left out of few runs, because little happens without it. */
  readonly isEssential?: boolean;
  /** Undefined if there is no such move in this state. */
  choose(input: GeneratorInput): Move | undefined;
}

/** Swarm testing: each run leaves out some kinds of move, and favours others. */
export function drawSwarmConfig(all: readonly MoveGenerator[], random: Random): SwarmConfig {
  const percent = random.pick([12, 25, 50, 100]);
  const generators: MoveGenerator[] = [];
  for (const generator of all) {
    if (random.below(100) >= (generator.isEssential ? Math.max(percent, 80) : percent)) continue;
    for (let left = generator.weight * random.pick([1, 1, 1, 3]); left > 0; left--)
      generators.push(generator);
  }
  return {
    generators: generators.length > 0 ? generators : all,
    names: random.pick([1, 2, 3, Infinity, Infinity, Infinity]),
    offset: random.below(2 ** 20),
    usesOptions: random.oneIn(2),
    repeats: random.oneIn(4),
    skipsButtons: random.oneIn(2),
  };
}

/*
 * Runs every call of the app on every screen that makes it, and shows each step to `onStep`.
 *
 * It goes on only from states that show something new, and takes the most certain paths first, so
 * the first path to a screen is its most certain one, and the shortest of those. Screens that are
 * still unreached are then opened directly. The limit is on work, never on time, so every machine
 * visits the same states.
 */
import { isFailingOutcome } from '../../model/action.js';
import { allScreens, screensOf, type App, type Screen } from '../../model/app.js';
import { supports } from '../../model/capabilities.js';
import type { Start } from '../../model/scenario.js';
import type { Session } from '../../model/session.js';
import { focusedScreen, focusPath } from '../../model/tree.js';
import { directPaths } from '../../moves/api-calls.js';
import { linksOf } from '../../moves/links.js';
import { BACK, type Move } from '../../moves/move.js';
import { stepsOf } from '../../moves/path.js';
import { PersonMoves } from '../../moves/person-moves.js';
import type { StateView } from '../../search/core/stepper.js';
import { traverse } from '../../search/core/traverse.js';
import type { Transition } from '../rule.js';
import { CERTAIN, CERTAINTY, certaintyOfStep, leastCertain, type Certainty } from './certainty.js';
import { otherInitialRoutes } from './initial-routes.js';
import { CheckNovelty } from './novelty.js';
import { Repeats } from './repeats.js';
import { extend, pathOf, type Transitions, type LaunchPath } from './transition.js';

/** A state that the search has got to. */
export interface Visit {
  readonly path: LaunchPath;
  readonly depth: number;
  readonly certainty: Certainty;
}

export interface SearchOptions {
  readonly start?: Start;
  onStep(transition: Transition, visit: Visit): void;
  onProgress?(screensReached: number): void;
}

export interface SearchOutcome {
  /** The screens that steps from launch reach. */
  readonly reached: ReadonlySet<Screen>;
  /** Whether the limit ended the search while there were new screens to visit. */
  readonly isCutShort: boolean;
}

interface Node extends Visit {
  readonly state: StateView;
  readonly cost: number;
  /** Only the screen below is new, so only the moves that depend on it are tried. */
  readonly isRevisit?: boolean;
}

/** In steps of the engine. Each is several seconds' worth. */
const MAX_WORK = { simulator: 300_000, real: 40_000, expo: 6000 };
/** More than any depth, so that certainty comes before length. */
const LEVEL_COST = 1000;
const REVISIT_COST = 10 * LEVEL_COST;

export async function searchApp(
  transitions: Transitions,
  options: SearchOptions,
): Promise<SearchOutcome> {
  const search = new Search(transitions, options);
  const limit = MAX_WORK[transitions.loaded.engine.family ?? transitions.loaded.engine.kind];
  const ending = await search.from(search.launches(), limit);
  const reached = new Set(search.seen);
  await search.openUnreached(limit * 1.5);
  return { reached, isCutShort: ending === 'cut short' };
}

class Search {
  readonly seen = new Set<Screen>();
  private readonly person: PersonMoves;
  private readonly novelty: CheckNovelty;
  /** Asked about changes of flags before their turn comes, which would use up `novelty`. */
  private readonly flagNovelty: CheckNovelty;
  private readonly start: Start;
  private readonly repeats: Repeats;

  constructor(
    private readonly transitions: Transitions,
    private readonly options: SearchOptions,
  ) {
    const { loaded } = transitions;
    this.person = new PersonMoves(loaded.app, loaded.engine);
    this.novelty = new CheckNovelty(loaded.app);
    this.flagNovelty = new CheckNovelty(loaded.app);
    this.start = options.start ?? {};
    this.repeats = new Repeats(loaded.app);
  }

  /** The plain launch, then one with each setting of the flags, each initial route and each link. */
  launches(): Node[] {
    const { start } = this;
    const { app } = this.transitions.loaded;
    const withFlags = this.person.settings.map((flags) => ({
      ...start,
      flags: { ...start.flags, ...flags },
    }));
    const fromLink = (url: string) =>
      this.arrive({ start: { ...start, url } }, 0, {
        level: CERTAINTY.link,
        guard: `the app is opened by ${url}`,
      });
    const starts = [start, ...withFlags];
    return [
      ...[...starts, ...otherInitialRoutes(starts, this.transitions)].flatMap((one) =>
        this.arrive({ start: one }, 0, CERTAIN),
      ),
      // Every file of an Expo Router app has a link, whether or not its author means it to be used.
      ...(app.routes ? [] : linksOf(app)).flatMap(fromLink),
    ];
  }

  from(starts: readonly Node[], limit: number) {
    return traverse(starts, {
      onProgress: () => this.options.onProgress?.(this.seen.size),
      endingAt: ({ isRevisit }) => {
        if (this.transitions.work < limit) return undefined;
        return isRevisit ? 'done' : 'cut short';
      },
      successorsOf: (node) => this.expand(node),
    });
  }

  async openUnreached(limit: number): Promise<void> {
    const { app, engine } = this.transitions.loaded;
    const paths = directPaths(app, { ...app.flags, ...this.start.flags });
    const main = supports(engine, 'actionsReachChildren') ? mainScreenOf(app) : undefined;
    const toMain = paths.find(({ screen }) => screen === main)?.moves ?? [];
    for (const { screen, moves: own } of paths) {
      if (this.seen.has(screen) || this.transitions.work >= limit) continue;
      // Calls can rely on the main navigator, since it is nearly always mounted below.
      const fits = [toMain, own].every(([first]) => first?.kind !== 'flags');
      const moves = fits ? [...toMain, ...own] : own;
      const certainty = { level: CERTAINTY.direct, guard: `something opens ${screen.name}` };
      await this.from(this.arrive(this.withFlagsAtLaunch(moves), moves.length, certainty), limit);
    }
  }

  private expand(node: Node): Node[] {
    if (!node.isRevisit) {
      const newness = this.novelty.of(node.state);
      if (!newness) return [];
      if (newness === 'little')
        return [{ ...node, isRevisit: true, cost: node.cost + REVISIT_COST }];
      this.flagNovelty.of(node.state);
    }
    const moves = this.transitions.at(node.path, (session) => this.movesOf(session, node));
    return moves
      .filter((move) => this.repeats.allows(move, node.state))
      .flatMap((move) =>
        move.kind === 'flags'
          ? this.changeFlags(node, move)
          : this.arrive(extend(node.path, move), node.depth + 1, node.certainty),
      );
  }

  private movesOf(session: Session, { isRevisit }: Node): Move[] {
    const moves = this.person.deliberate(session).filter(({ kind }) => kind !== 'link');
    if (!isRevisit) return moves;
    return [...moves.filter(({ owner, kind }) => owner ?? /^(tab|wait)$/.test(kind)), BACK];
  }

  /** Takes the path's last step. Gives no node if nothing can follow it. */
  private arrive(path: LaunchPath, depth: number, before: Certainty): Node[] {
    return this.transitions.last(path, (transition) => {
      const certainty = leastCertain(before, certaintyOfStep(path.step, transition));
      const { after: state, result } = transition;
      this.options.onStep(transition, { path, depth, certainty });
      const isOver = result.calls.some(
        ({ outcome }) => outcome === 'threw' || outcome === 'exited',
      );
      if (isOver || result.cycle) return [];
      for (const { screen } of focusPath(state.tree)) if (screen) this.seen.add(screen);
      return [{ path, depth, certainty, state, cost: certainty.level * LEVEL_COST + depth }];
    });
  }

  /**
   * A flag may never change while the app runs. So if its change leaves the screen in view, the
   * same steps are taken from a launch with the new value, which is as certain as they were.
   */
  private changeFlags(node: Node, move: Move): Node[] {
    const changed = this.arrive(extend(node.path, move), node.depth + 1, node.certainty);
    const screen = focusedScreen(node.state.tree);
    const state = changed[0]?.state;
    const isWorthIt =
      state && focusedScreen(state.tree) === screen && this.flagNovelty.of(state) === 'much';
    if (!isWorthIt || node.certainty.level >= CERTAINTY.untimed) return changed;
    const path = this.withFlagsAtLaunch([move, ...stepsOf(node.path)], node.path.start);
    const arrives = this.transitions.last(
      path,
      ({ after, result }) =>
        focusedScreen(after.tree) === screen && !isFailingOutcome(result.outcome),
    );
    return arrives ? this.arrive(path, node.depth, node.certainty) : changed;
  }

  private withFlagsAtLaunch(moves: readonly Move[], start = this.start): LaunchPath {
    const action = moves[0]?.action;
    if (action?.verb !== 'set') return pathOf(start, moves);
    return pathOf({ ...start, flags: { ...start.flags, ...action.flags } }, moves.slice(1));
  }
}

/** The root screen that holds the most others. */
function mainScreenOf(app: App): Screen | undefined {
  const hosts = app.navigators.flatMap(screensOf).filter(({ navigators }) => navigators[0]);
  return hosts.toSorted((a, b) => allScreens(b).length - allScreens(a).length)[0];
}

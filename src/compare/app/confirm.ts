import type { Action } from '../../model/action.js';
import { allScreens } from '../../model/app.js';
import type { JsonObject } from '../../model/json.js';
import { focusPath, type StateTree } from '../../model/tree.js';
import type { Lockstep } from '../lockstep.js';
import { findDivergence, resultsOf, type Divergence } from '../divergence/find-divergence.js';
import { ownParams } from '../state/ignored-differences.js';
import { DEEPEST_STACK, hasDeepStack, isDeep } from './stack-depth-limit.js';

export interface Confirmed {
  /** The last one differs. */
  readonly actions: readonly Action[];
  readonly divergence: Divergence;
}

/** A render takes time in proportion to the app's screens, so this counts steps times screens. */
const FULL_REPLAY_BUDGET = 60_000;

/** Replays on the real engines what a search has found. */
export class Confirmer {
  private stepsLeft: number;

  constructor(
    private readonly real: Lockstep,
    private readonly searched: Lockstep,
    budget = FULL_REPLAY_BUDGET,
  ) {
    this.stepsLeft = budget / allScreens(real.app).length;
  }

  /** Undefined unless they agree on every action but the last. */
  async confirm(actions: readonly Action[], url?: string): Promise<Confirmed | undefined> {
    this.stepsLeft -= actions.length;
    const { debounce } = this.real.app;
    const maySkipAhead = this.stepsLeft < 0 && !debounce && url === undefined;
    const divergence = maySkipAhead && (await this.fromLastState(actions));
    if (divergence) return { actions, divergence };
    // The search takes no notice of `debounce`, since a person's moves are far apart.
    const pause: Action = { verb: 'wait', milliseconds: debounce ?? 0 };
    const paused = actions.flatMap((action) => [pause, action]).slice(1);
    return (
      (await this.fromLaunch(actions, url)) ?? (debounce ? this.fromLaunch(paused, url) : undefined)
    );
  }

  private async fromLaunch(actions: readonly Action[], url: string | undefined) {
    const divergence = await findDivergence(actions, this.real.coldStart(url));
    return divergence?.count === actions.length ? { actions, divergence } : undefined;
  }

  /**
   * Starts the real engines in the state before the last action. A saved state does not tell all,
   * so this counts only if each of them then does just what its simulator does.
   */
  private async fromLastState(actions: readonly Action[]): Promise<Divergence | undefined> {
    const { real, searched } = this;
    if (searched.engines.from.info.kind === 'real' || actions.length < 3) return undefined;
    const seen = searched.firstDisagreement(actions);
    if (seen?.count !== actions.length) return undefined;
    const { from, to } = seen.comparison;
    if (!from.before) return undefined;
    const ends = [from, to].flatMap(({ after }) => focusPath(after).map(({ name }) => name));
    const start = { state: savedForm(from.before, new Set(ends)), flags: from.flags };
    const last = actions.slice(-1);
    const isCut = hasDeepStack(from.before);
    const expected = isCut ? searched.startingAt(start).firstDisagreement(last) : seen;
    const divergence = await findDivergence(last, real.startingAt(start));
    if (divergence?.count !== 1 || !expected) return undefined;
    const isAsExpected = (side: 'from' | 'to') =>
      real.judge(divergence.comparison[side], expected.comparison[side]).agrees;
    return isAsExpected('from') && isAsExpected('to')
      ? { ...divergence, ...resultsOf(seen, actions) }
      : undefined;
  }
}

/**
 * Without the params that open a nested screen, which 7 would obey a second time. React would mount
 * every route, so a deep stack keeps only its ends and the call's target.
 */
function savedForm(tree: StateTree, needed: ReadonlySet<string>): JsonObject {
  const { routes, index } = tree;
  const isNearEnd = (at: number) => Math.min(at, routes.length - 1 - at) < DEEPEST_STACK / 4;
  const kept = isDeep(tree)
    ? routes.filter(({ name }, at) => isNearEnd(at) || needed.has(name))
    : routes;
  return {
    index: index - (routes.length - kept.length),
    routes: kept.map((route) => ({
      name: route.name,
      ...(route.params && { params: ownParams(route) }),
      ...(route.state && { state: savedForm(route.state, needed) }),
    })),
  };
}

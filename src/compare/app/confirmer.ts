import type { Action } from '../../model/action.js';
import { allScreens } from '../../model/app.js';
import type { JsonObject } from '../../model/json.js';
import type { StateTree } from '../../model/tree.js';
import type { Lockstep } from '../lockstep.js';
import { findParting, type Parting } from '../parting/parting.js';
import { ownParams } from '../state/noise.js';

export interface Confirmed {
  /** The last one differs. */
  readonly actions: readonly Action[];
  readonly parting: Parting;
}

/** A render takes time in proportion to the app's screens, so this counts steps times screens. */
const WHOLE_WAYS_BUDGET = 60_000;

/** Replays on the real engines what a search has found. */
export class Confirmer {
  private stepsLeft: number;

  constructor(
    private readonly real: Lockstep,
    private readonly searched: Lockstep,
    budget = WHOLE_WAYS_BUDGET,
  ) {
    this.stepsLeft = budget / allScreens(real.app).length;
  }

  /** Undefined unless they agree on every action but the last. */
  async confirm(actions: readonly Action[]): Promise<Confirmed | undefined> {
    this.stepsLeft -= actions.length;
    const { debounce } = this.real.app;
    const parting = this.stepsLeft < 0 && !debounce && (await this.fromLastState(actions));
    if (parting) return { actions, parting };
    // The search takes no notice of `debounce`, since a person's moves are far apart.
    const pause: Action = { verb: 'wait', milliseconds: debounce ?? 0 };
    const paused = actions.flatMap((action) => [pause, action]).slice(1);
    return (await this.whole(actions)) ?? (debounce ? this.whole(paused) : undefined);
  }

  private async whole(actions: readonly Action[]): Promise<Confirmed | undefined> {
    const parting = await findParting(actions, this.real);
    return parting?.count === actions.length ? { actions, parting } : undefined;
  }

  /**
   * Starts the real engines in the state before the last action. A saved state does not tell all,
   * so this counts only if each of them then does just what the search saw.
   */
  private async fromLastState(actions: readonly Action[]): Promise<Parting | undefined> {
    const { real, searched } = this;
    if (searched.engines.from.info.kind === 'real' || actions.length < 3) return undefined;
    const seen = searched.firstDisagreement(actions);
    const { before, flags } = seen?.comparison.from ?? {};
    if (seen?.count !== actions.length || !before) return undefined;
    const started = real.startingAt({ state: savedForm(before), flags });
    const parting = await findParting(actions.slice(-1), started);
    const isAsSeen = (side: 'from' | 'to') =>
      parting?.count === 1 && real.judge(parting.comparison[side], seen.comparison[side]).agrees;
    return parting && isAsSeen('from') && isAsSeen('to')
      ? { ...parting, count: seen.count, outcomes: seen.outcomes }
      : undefined;
  }
}

/** Without the params that open a nested screen, which 7 would obey a second time. */
function savedForm({ index, routes }: StateTree): JsonObject {
  return {
    index,
    routes: routes.map((route) => ({
      name: route.name,
      ...(route.params && { params: ownParams(route) }),
      ...(route.state && { state: savedForm(route.state) }),
    })),
  };
}

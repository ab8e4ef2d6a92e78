import { namesIn } from '../../model/action.js';
import type { ButtonStep, Screen } from '../../model/app.js';
import { holds } from '../../model/condition.js';
import { stepsOfScreen } from '../../model/effects.js';
import { isRendered, locationsNamed, type ScreenLocation } from '../../model/screen-locations.js';
import { focusPath } from '../../model/tree.js';
import { Novelty, type Newness } from '../../search/core/novelty.js';
import type { StateView } from '../../search/core/stepper.js';

interface ConditionalCall {
  readonly step: ButtonStep;
  readonly targets: readonly ScreenLocation[];
}

/** A state is also new if a call in view has lost its target to the flags for the first time. */
export class CheckNovelty extends Novelty {
  private readonly untried = new Map<Screen, readonly ConditionalCall[]>();

  override of(state: StateView): Newness {
    const { tree, flags } = state;
    let newness = super.of(state);
    for (const route of focusPath(tree)) {
      if (!route.screen) continue;
      const calls = this.untried.get(route.screen) ?? this.conditionalCallsOf(route.screen);
      const rest = calls.filter(
        ({ step, targets }) =>
          !holds(step.if, flags, route) || targets.some((one) => isRendered(one, flags)),
      );
      this.untried.set(route.screen, rest);
      if (rest.length < calls.length) newness = 'much';
    }
    return newness;
  }

  /** A call's guard is most likely its target's condition in other words, so those are left out. */
  private conditionalCallsOf(screen: Screen): ConditionalCall[] {
    return stepsOfScreen(screen)
      .filter(({ guard }) => guard === undefined)
      .map((step) => ({ step, targets: locationsNamed(namesIn(step)[0], this.app) }))
      .filter(({ targets }) => targets[0] && targets.every(({ conditions }) => conditions[0]));
  }
}

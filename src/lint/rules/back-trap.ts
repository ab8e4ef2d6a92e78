import type { Action } from '../../model/action.js';
import { focusedRoute, focusedScreen } from '../../model/tree.js';
import { BACK } from '../../moves/move.js';
import type { MadeCall, Rule, RuleContext, Transition } from '../rule.js';
import { subjectOf } from '../targets.js';

const ON_FOCUS = /^(useFocusEffect|focus)$/;

export const backTrap: Rule = {
  id: 'back-trap',
  description:
    'A screen redirects whenever it gains focus, so going back to it leads forward again.',
  severity: 'warning',
  isOnePerCall: true,

  watch: (transition, context) =>
    transition.calls.flatMap((call) => {
      const { owner, source, step, effect = '' } = call;
      const opened = focusedRoute(transition.after.tree);
      if (!owner || !ON_FOCUS.test(effect) || opened?.screen === owner) return [];
      const steps = transition.next(BACK.action, (back) => {
        if (isTrapped(call, transition, back, context)) return [BACK.action];
        const { nextTimer: milliseconds } = back.session;
        if (milliseconds === undefined || call.button) return undefined;
        const wait: Action = { verb: 'wait', milliseconds };
        const isLate = back.next(wait, (later) => isTrapped(call, transition, later, context));
        return isLate ? [BACK.action, wait] : undefined;
      });
      if (!steps) return [];
      return {
        source,
        subject: subjectOf(step),
        message: `${owner.name} opens ${opened?.name} whenever it gains focus, so going back from ${opened?.name} leads to ${opened?.name} again.`,
        fix:
          step.verb === 'replace'
            ? `Tabs keep ${owner.name} after a replace. Make another tab the first, or set backBehavior.`
            : `Use replace, so that ${owner.name} is not left in the history.`,
        steps,
      };
    }),
};

function isTrapped(call: MadeCall, forward: Transition, back: Transition, context: RuleContext) {
  const shown = focusedScreen(back.after.tree);
  if (!call.button) {
    const runsAgain = back.calls.some(({ step }) => step === call.step);
    return runsAgain && shown === focusedScreen(forward.after.tree);
  }
  // The search fires a guarded effect by choice. It would fire again unless it reads something
  // that the screen itself can clear, and unless it waits for a request.
  const tests = context.guards.get(call.step.guard ?? '') ?? [];
  const isLasting = !call.later && tests.every(({ reads }) => reads === 'data');
  return shown === call.owner && isLasting && tests.length === 1;
}

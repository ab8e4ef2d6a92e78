import type { InvariantId } from '../model/expectation.js';
import type { Violation } from '../model/trace.js';

/** What breaking each invariant means for an app. */
const MEANINGS: Readonly<Record<InvariantId, string>> = {
  'unique-keys':
    'Routes that share a key share one component, and an action meant for one can hit the other.',
  'index-in-range': 'With no focused route, the navigator crashes or shows a blank screen.',
  'declared-screens':
    'There is no component for such a route, so the app crashes when it is shown.',
  'history-matches-routes': 'Back follows the history, so it goes to the wrong screen or nowhere.',
  'no-empty-navigator': 'A navigator with no routes has nothing to show, and crashes.',
  'survives-json': 'Saved state comes back different, or cannot be saved at all.',
  'no-mutation': 'React sees no change in an object that is edited in place, so screens go stale.',
  'effects-settle': 'The app freezes, flickers or crashes with "Maximum update depth exceeded".',
};

export function broken(invariant: InvariantId, message: string): Violation {
  return { invariant, kind: 'invariant', message, meaning: MEANINGS[invariant] };
}

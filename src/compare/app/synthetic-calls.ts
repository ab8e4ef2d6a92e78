/* Calls that no button makes, with which the search gets to screens that it would otherwise miss. */
import { namesIn } from '../../model/action.js';
import { allButtons, type App } from '../../model/app.js';
import type { Flags } from '../../model/condition.js';
import { focusPath } from '../../model/tree.js';
import { directPaths } from '../../moves/api-calls.js';
import { flagsMove } from '../../moves/move.js';
import type { StepResult } from '../lockstep.js';
import { ownParams } from '../state/ignored-differences.js';
import type { MoveComparer, Node } from './move-comparer.js';

/** Gets past a move that differs, to the screen that `from` shows, by calls that do not differ. */
export function bypass(comparer: MoveComparer, node: Node, wanted: StepResult): Node | undefined {
  const set = flagsMove(node.flags, wanted.flags);
  let at = comparer.follow(node, set ? [set] : []);
  for (const [depth, route] of focusPath(wanted.after).entries()) {
    if (!at) return undefined;
    if (focusPath(at.tree)[depth]?.name === route.name) continue;
    const own = ownParams(route);
    const params = Object.keys(own).length > 0 ? own : undefined;
    const call = { verb: 'navigate', name: route.name, params } as const;
    const from: Node = at;
    // The plain call may be the very one that differs, by going back or by its params.
    at = [call, { ...call, pop: true }, { ...call, params: undefined }].reduce(
      (found: Node | undefined, action) =>
        found ?? comparer.try(from, { kind: 'call', action }).next,
      undefined,
    );
  }
  return at;
}

/** A direct path to each screen. Those that no button names come first: they are entry points. */
export function entryPaths(app: App, flags: Flags): ReturnType<typeof directPaths> {
  const named = new Set(allButtons(app).flatMap(({ steps }) => steps.flatMap(namesIn)));
  return directPaths(app, flags).sort(
    (a, b) => Number(named.has(a.screen.name)) - Number(named.has(b.screen.name)),
  );
}

/* Calls that no button makes, with which the search gets to screens that it would otherwise miss. */
import { namesIn } from '../../model/action.js';
import { allButtons, type App, type Screen } from '../../model/app.js';
import type { Flags } from '../../model/condition.js';
import { screenLocationsOf } from '../../model/screen-locations.js';
import { focusPath } from '../../model/tree.js';
import { changesTo, flagValues, satisfy } from '../../moves/flag-values.js';
import type { Move } from '../../moves/person-moves.js';
import type { StepResult } from '../lockstep.js';
import { ownParams } from '../state/ignored-differences.js';
import type { Node, MoveComparer } from './move-comparer.js';

function setting(current: Flags, wanted: Flags): Move[] {
  const flags = changesTo(current, wanted);
  return flags ? [{ kind: 'flags', action: { verb: 'set', flags } }] : [];
}

/** Gets past a move that differs, to the screen that `from` shows, by calls that do not differ. */
export function bridge(comparer: MoveComparer, node: Node, wanted: StepResult): Node | undefined {
  let at = comparer.follow(node, setting(node.flags, wanted.flags));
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

/** A way from the start to each screen. Those that no button names come first: they are entrances. */
export function jumps(app: App, flags: Flags): { screen: Screen; moves: Move[] }[] {
  const values = flagValues(app);
  const named = new Set(allButtons(app).flatMap(({ steps }) => steps.flatMap(namesIn)));
  return screenLocationsOf(app)
    .toSorted((a, b) => Number(named.has(a.screen.name)) - Number(named.has(b.screen.name)))
    .map(({ screen, conditions, path }) => ({
      screen,
      moves: [
        ...setting(flags, satisfy(conditions, values) ?? {}),
        ...path.map(({ name }): Move => ({ kind: 'call', action: { verb: 'navigate', name } })),
      ],
    }));
}

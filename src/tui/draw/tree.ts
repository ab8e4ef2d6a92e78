import { printShape } from '../../model/shape.js';
import type { Frame } from '../../model/trace.js';
import { allRoutes, focusPath, type StateTree, type TreeRoute } from '../../model/tree.js';
import { namesOf } from '../../run/explain/words.js';
import { treeChanges } from '../../run/index.js';
import { cut, faint, joined, lineWidth, span, type Line, type Span, type Tone } from './line.js';
import { windowAround } from './list.js';
import { historyNote, kindNote, paramsNote, visitsOf } from './route-notes.js';

export interface TreeSubject {
  readonly frame: Frame;
  /** Absent at the start, where nothing has changed yet. */
  readonly previous?: Frame;
  /** The routes that another engine does not have as they are here. */
  readonly differing?: ReadonlySet<TreeRoute>;
}

interface Row {
  readonly line: Line;
  readonly hasFocus?: boolean;
}

/** How much is left out to fit the height. */
interface Detail {
  /** Whether a navigator with nothing to tell is drawn on one line. */
  readonly folds: boolean;
  /** How many routes are kept on each side of one that matters. */
  readonly reach: number;
}

/** More routes than this, changed at once, are told as a count. */
const MOST_CHANGES = 3;
const NARROWEST_PARAMS = 10;

/** The state, with the focus, what the step changed and the way it bubbled, folded to fit. */
export function drawTree(subject: TreeSubject, width: number, height: number): Line[] {
  const { state } = subject.frame;
  if (!state) return [[faint('No navigator is rendered.')]];
  const rowsAt = planTree(state, subject);
  let rows = rowsAt({ folds: false, reach: height });
  for (let reach = height; reach >= 0 && rows.length > height; reach--) {
    rows = rowsAt({ folds: true, reach });
  }
  const drawn = rows.map((row) => row(width));
  const focus = drawn.findLastIndex(({ hasFocus }) => hasFocus);
  const shown = windowAround(focus, drawn.length, height);
  return shown.map((at, position) => {
    const above = position === 0 ? at : 0;
    const below = position === shown.length - 1 ? drawn.length - 1 - at : 0;
    if (at === focus || above + below === 0) return drawn[at]?.line ?? [];
    return [faint(`   … ${above + below + 1} more lines`)];
  });
}

/** Rows are counted at several levels of detail, and drawn only at the one that fits. */
function planTree(root: StateTree, { frame, previous, differing = new Set() }: TreeSubject) {
  const changes = treeChanges(previous ? previous.state : root, root);
  const visits = visitsOf(frame.asked, root);
  const focused = new Set(focusPath(root));
  const added = new Set(changes.added.map(({ route }) => route));
  const edited = new Set(changes.params.map(({ route }) => route));
  const eventful = new Set([
    ...focused,
    ...[added, edited, differing].flatMap((routes) => [...routes].slice(-MOST_CHANGES)),
    ...changes.removed.map(({ host }) => host),
  ]);
  for (const route of allRoutes(root).reverse()) {
    const isAsked = route.state !== undefined && visits.has(route.key);
    if (isAsked || route.state?.routes.some((one) => eventful.has(one))) eventful.add(route);
  }

  function notesOn(route: TreeRoute): Line {
    const arrived = changes.focus?.to === route && ![...focused].some((one) => added.has(one));
    return [
      differing.has(route) && span('≠ differs', 'parted'),
      added.has(route) && span('(new)', 'good'),
      edited.has(route) && span('(params changed)', 'changed'),
      arrived && span('(gained focus)', 'focus'),
    ].filter((note) => note !== false);
  }

  function row(lead: Line, key: string | null | undefined, notes: Line, extras: Line) {
    const visit = key === null ? undefined : visits.get(key);
    const start = [visit?.gutter ?? span('  '), span(' '), ...lead];
    const end = spaced([...notes, ...(visit ? [visit.note] : [])]);
    return (width: number): Line => {
      const head = cut(start, Math.max(width - lineWidth(end), Math.floor(width * 0.6)));
      const room = width - lineWidth(head) - lineWidth(end);
      const rest = spaced(extras);
      const shown = room >= Math.min(NARROWEST_PARAMS, lineWidth(rest)) ? cut(rest, room) : [];
      // A screen's params belong beside its name, and a navigator's matter less than its notes.
      return cut(key === null ? [...head, ...shown, ...end] : [...head, ...end, ...shown], width);
    };
  }

  return function rowsAt({ folds, reach }: Detail): ((width: number) => Row)[] {
    const rows: ((width: number) => Row)[] = [];
    const addPlain = (...line: Span[]) =>
      rows.push((width) => ({ line: cut([span('   '), ...line], width) }));

    function addRoute(route: TreeRoute, tree: StateTree, branch: string, isFolded: boolean): void {
      rows.push((width) => {
        const { name, state, key } = route;
        const hasFocus = focused.has(route);
        const isSelected = tree.type !== 'stack' && tree.routes[tree.index] === route;
        const label = hasFocus ? `● ${name}` : `○ ${name}${isSelected ? '*' : ''}`;
        const tone: Tone = hasFocus ? (state ? 'strong' : 'focus') : 'plain';
        const kind = state ? [span(' '), kindNote(state)] : [];
        const inside = state && (isFolded ? [faint(`(${printShape(state)})`)] : historyNote(state));
        const extras = [...(inside ?? []), ...paramsNote(route, edited.has(route))];
        const lead = [faint(branch), span(label, tone), ...kind];
        return { line: row(lead, state ? key : null, notesOn(route), extras)(width), hasFocus };
      });
    }

    function addNavigator(tree: StateTree, host: TreeRoute | undefined, trunk: string): void {
      const gone = changes.removed.filter((one) => one.host === host).map(({ route }) => route);
      const { routes, preloaded = [] } = tree;
      const after = [
        ...grouped(preloaded).map((name) => [faint(`◌ ${name} (preloaded)`)]),
        ...grouped(gone).map((name) => [span(`✗ ${name} (removed)`, 'bad')]),
      ];
      const anchors = routes.flatMap((one, at) =>
        eventful.has(one) || at === tree.index ? at : [],
      );
      const isNear = (at: number) => anchors.some((anchor) => Math.abs(anchor - at) <= reach);
      const kept = routes.map((_, at) => isNear(at) || (at === 0 && reach > 0));
      for (let at = 0; at < routes.length; at++) {
        const next = kept.indexOf(true, at);
        const hidden = routes.slice(at, next < 0 ? undefined : next);
        if (hidden.length > 1) at += hidden.length - 1;
        const route = routes[at];
        const isLast = at === routes.length - 1 && after.length === 0;
        const branch = trunk + (isLast ? '└ ' : '├ ');
        if (hidden.length > 1 || !route) {
          addPlain(faint(`${branch}… ${hidden.length} more`));
          continue;
        }
        const isFolded = folds && !eventful.has(route);
        addRoute(route, tree, branch, isFolded);
        const below = trunk + (isLast ? '  ' : '│ ');
        if (route.state && !isFolded) addNavigator(route.state, route, below);
      }
      for (const line of after) {
        addPlain(faint(trunk + (line === after.at(-1) ? '└ ' : '├ ')), ...line);
      }
    }

    const top = row([span('root ', 'strong'), kindNote(root)], undefined, [], historyNote(root));
    rows.push((width) => ({ line: top(width) }));
    addNavigator(root, undefined, '');
    return rows;
  };
}

function spaced(spans: Line): Line {
  return joined([[], ...spans.map((one) => [one])], span(' '));
}

function grouped(routes: readonly TreeRoute[]): string[] {
  return routes.length > MOST_CHANGES ? [namesOf(routes)] : routes.map(({ name }) => name);
}

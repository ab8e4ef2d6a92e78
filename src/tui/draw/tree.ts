import { printShape } from '../../model/shape.js';
import type { StateTree, TreeRoute } from '../../model/tree.js';
import { namesOf } from '../../model/words.js';
import { truncate } from '../../report/pretty/text.js';
import { cut, faint, joined, lineWidth, span, type Line } from './line.js';
import { windowAround } from './list.js';
import { historyNote, kindNote, paramsNote, type Visit } from './route-notes.js';
import { MOST_CHANGES, TreeMarks, type TreeInput } from './tree-marks.js';

/** How much is left out to fit the height. */
interface Detail {
  /** Whether a navigator with no news inside is drawn on one line. */
  readonly folds: boolean;
  /** How many routes are kept on each side of one that matters. Below zero, the rest get no line. */
  readonly reach: number;
}

/** In the order in which they give way to a narrow pane: the extras, the label, the notes. */
interface Parts {
  readonly extras?: Line;
  /** The lines that lead to the route. */
  readonly branch?: string;
  readonly label: Line;
  readonly notes?: Line;
  readonly visit?: Visit;
  readonly hasFocus?: boolean;
}

/** Rows are counted at several levels of detail, and put into words only if they are shown. */
type Row = () => Parts;

const NARROWEST_EXTRAS = 10;

/** The state, with the focus, what the step changed and the way it bubbled, folded to fit. */
export function drawTree(subject: TreeInput, width: number, height: number): Line[] {
  const { state } = subject.frame;
  if (!state) return [[faint('No navigator is rendered.')]];
  const marks = new TreeMarks(state, subject);
  let rows = rowsOf(state, marks, { folds: false, reach: height });
  for (let reach = height; reach >= -1 && rows.length > height; reach--) {
    rows = rowsOf(state, marks, { folds: true, reach });
  }
  const parts = rows.map((row) => row());
  const focus = parts.findLastIndex(({ hasFocus }) => hasFocus);
  const shown = windowAround(focus, parts.length, height);
  return shown.map((at, position) => {
    const above = position === 0 ? at : 0;
    const below = position === shown.length - 1 ? parts.length - 1 - at : 0;
    const elided = { label: [faint(`… ${above + below + 1} more lines`)] };
    return drawRow((at === focus || above + below === 0 ? parts[at] : undefined) ?? elided, width);
  });
}

function drawRow(parts: Parts, width: number): Line {
  const { branch = '', label, extras = [], notes = [], visit } = parts;
  const indent = faint(truncate(branch, Math.floor(width * 0.35), 'start'));
  const spaced = (spans: Line) => joined([[], ...spans.map((one) => [one])], span(' '));
  const end = spaced(visit ? [...notes, visit.note] : notes);
  const start = [visit?.gutter ?? span('  '), span(' '), indent, ...label];
  const head = cut(start, Math.max(width - lineWidth(end), Math.floor(width * 0.6)));
  const room = width - lineWidth(head) - lineWidth(end);
  const middle = spaced(extras);
  const hasRoom = room >= Math.min(NARROWEST_EXTRAS, lineWidth(middle));
  return cut([...head, ...(hasRoom ? cut(middle, room) : []), ...end], width);
}

function rowsOf(root: StateTree, marks: TreeMarks, { folds, reach }: Detail): Row[] {
  /** Runs of routes to leave out are numbers. A run of one would save nothing. */
  function entriesOf({ routes, index }: StateTree): (TreeRoute | number)[] {
    const anchors = routes.flatMap((route, at) => (marks.matters(route) || at === index ? at : []));
    const isKept = (at: number) =>
      (at === 0 && reach > 0) ||
      anchors.some((anchor) => Math.abs(anchor - at) <= Math.max(0, reach));
    const entries: (TreeRoute | number)[] = [];
    for (const [at, route] of routes.entries()) {
      const last = entries.at(-1);
      if (isKept(at)) entries.push(route);
      else if (typeof last === 'number') entries[entries.length - 1] = last + 1;
      else entries.push(reach >= 0 && (at + 1 === routes.length || isKept(at + 1)) ? route : 1);
    }
    return reach < 0 ? entries.filter((entry) => typeof entry !== 'number') : entries;
  }

  /** What a navigator's own line says of its inside. */
  function summaryOf(tree: StateTree, isFolded: boolean): Line {
    if (isFolded) return [faint(`(${printShape(tree)})`)];
    const unlisted = reach < 0 ? tree.routes.length - entriesOf(tree).length : 0;
    return unlisted > 0 ? [faint(`+${unlisted} more`)] : historyNote(tree);
  }

  function routeRows(route: TreeRoute, tree: StateTree, branch: string, trunk: string): Row[] {
    const { name, state } = route;
    const isFolded = folds && !marks.holdsNews(route);
    const row: Row = () => {
      const hasFocus = marks.focused.has(route);
      const isSelected = tree.type !== 'stack' && tree.routes[tree.index] === route;
      const title = hasFocus
        ? span(`● ${name}`, state ? 'strong' : 'focus')
        : span(`○ ${name}${isSelected ? '*' : ''}`);
      const params = paramsNote(route, marks.edited.has(route));
      return {
        branch,
        label: [title, ...(state ? [span(' '), kindNote(state)] : [])],
        extras: state ? [...summaryOf(state, isFolded), ...params] : params,
        notes: marks.notesOn(route),
        visit: marks.visitTo(route),
        hasFocus,
      };
    };
    return state && !isFolded ? [row, ...navigatorRows(state, route, trunk)] : [row];
  }

  function navigatorRows(tree: StateTree, host: TreeRoute | undefined, trunk: string): Row[] {
    const entries = [
      ...entriesOf(tree).map((entry) => (typeof entry === 'number' ? more(entry) : entry)),
      ...grouped(tree.preloaded ?? []).map(({ name }) => ({
        label: [faint(`◌ ${name} (preloaded)`)],
      })),
      ...grouped(marks.goneFrom(host)).map((route) => ({
        label: [span(`✗ ${route.name}`, 'bad')],
        notes: [span('(removed)', 'bad')],
        visit: marks.visitTo(route),
      })),
    ];
    return entries.flatMap((entry, at): Row[] => {
      const isLast = at === entries.length - 1;
      const branch = trunk + (isLast ? '└ ' : '├ ');
      if ('label' in entry) return [() => ({ ...entry, branch })];
      return routeRows(entry, tree, branch, trunk + (isLast ? '  ' : '│ '));
    });
  }

  const top: Row = () => ({
    label: [span('root ', 'strong'), kindNote(root)],
    extras: summaryOf(root, false),
    notes: marks.differsNote(root),
    visit: marks.visitTo(undefined),
  });
  return [top, ...navigatorRows(root, undefined, '')];
}

function more(count: number): Parts {
  return { label: [faint(`… ${count} more`)] };
}

function grouped(routes: readonly TreeRoute[]): readonly TreeRoute[] {
  return routes.length > MOST_CHANGES ? [{ key: '', name: namesOf(routes) }] : routes;
}

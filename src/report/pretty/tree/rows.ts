/* Turns a state into the rows of a tree. Reports wrap these rows, and `play` cuts them to a pane. */
import { printShape } from '../../../model/shape.js';
import type { StateTree, TreeRoute } from '../../../model/tree.js';
import { namesOf } from '../../../model/words.js';
import { faint, span, type Line, type Span } from '../line.js';
import { printValue } from '../value.js';
import type { Answer } from './asked.js';
import { MOST_CHANGES, type TreeMarks } from './marks.js';

/** How much a pane leaves out to fit its height. */
export interface Compact {
  /** Whether a navigator with nothing notable inside is drawn on one line. */
  readonly folds: boolean;
  /** How many routes are kept on each side of a notable one. Below zero, the rest get no line. */
  readonly reach: number;
}

export interface Row {
  /** The lines that lead to the route, and those that go on below it. */
  readonly branch?: string;
  readonly trunk?: string;
  readonly label: Line;
  readonly extras?: Line;
  readonly notes?: Line;
  readonly answer?: Answer;
  readonly hasFocus?: boolean;
}

/** Outside a pane, a longer list of routes shows only its ends and what is notable. */
const MOST_ROUTES = 16;
const IN_FULL: Compact = { folds: false, reach: 2 };

/** The rows are lazy, since a pane counts them at several levels of detail. */
export function treeRows(root: StateTree, marks: TreeMarks, compact?: Compact): (() => Row)[] {
  const { folds, reach } = compact ?? IN_FULL;
  const [dash, gap] = compact ? [' ', ' '] : ['─ ', '  '];

  /** Runs of routes to leave out are numbers. A run of one would save nothing. */
  function entriesOf({ routes, index }: StateTree): readonly (TreeRoute | number)[] {
    if (!compact && routes.length <= MOST_ROUTES) return routes;
    const isEnd = (at: number) => !compact && (at === 0 || at === routes.length - 1);
    const anchors = routes.flatMap((route, at) =>
      marks.isNotable(route) || at === index || isEnd(at) ? at : [],
    );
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

  /** What a navigator's own line in a pane says of its inside. */
  function summaryOf(tree: StateTree, isFolded: boolean): Line {
    if (!compact) return [];
    if (isFolded) return [faint(`(${printShape(tree)})`)];
    const unlisted = reach < 0 ? tree.routes.length - entriesOf(tree).length : 0;
    return unlisted > 0 ? [faint(`+${unlisted} more`)] : historyNote(tree);
  }

  function routeRow(route: TreeRoute, tree: StateTree, isFolded: boolean): Row {
    const { key, localName: name = route.name, state, params = {} } = route;
    const { routes, preloaded = [] } = tree;
    const hasFocus = marks.focused.has(route);
    const isSelected = tree.type !== 'stack' && routes[tree.index] === route;
    const isPreloaded = preloaded.includes(route);
    const title = hasFocus
      ? span(`● ${name}`, state ? 'strong' : 'focus')
      : isPreloaded
        ? faint(`◌ ${name}`)
        : span(`○ ${name}${isSelected ? '*' : ''}`);
    const isEdited = marks.edited.has(route);
    const showsParams = isEdited || Object.keys(params).length > 0;
    const copies = [...routes, ...preloaded].filter((other) => key !== '' && other.key === key);
    return {
      label: [title, ...(state ? [kindNote(state)] : [])],
      extras: [
        ...(state ? summaryOf(state, isFolded) : []),
        ...(showsParams
          ? [span(printValue(params), isEdited ? 'changed' : state ? 'faint' : 'plain')]
          : []),
      ],
      notes: [
        ...(isPreloaded ? [faint('(preloaded)')] : []),
        ...marks.notesOn(route, compact !== undefined),
        ...(copies.length > 1 ? [span(`repeats the key ${key}`, 'bad')] : []),
      ],
      answer: marks.answerOf(route),
      hasFocus,
    };
  }

  function navigatorRows(tree: StateTree, host: TreeRoute | undefined, above: string) {
    const most = compact ? MOST_CHANGES : MOST_ROUTES;
    const { preloaded = [] } = tree;
    const removed = marks.removedFrom(host);
    const entries: (TreeRoute | Row | number)[] = [
      ...entriesOf(tree),
      ...(preloaded.length > most
        ? [{ label: [faint(`◌ ${namesOf(preloaded)} (preloaded)`)] }]
        : preloaded),
      ...(removed.length > most ? [{ key: '', name: namesOf(removed) } as TreeRoute] : removed).map(
        (route) => ({
          label: [span(`✗ ${route.localName ?? route.name}`, 'bad')],
          notes: [span('(removed)', 'bad')],
          answer: marks.answerOf(route),
        }),
      ),
    ];
    return entries.flatMap((entry, at): (() => Row)[] => {
      const isLast = at === entries.length - 1;
      const branch = above + (isLast ? '└' : '├') + dash;
      const trunk = above + (isLast ? ' ' : '│') + gap;
      if (typeof entry === 'number') {
        return [() => ({ branch: compact ? branch : trunk, label: [faint(`… ${entry} more`)] })];
      }
      if ('label' in entry) return [() => ({ ...entry, branch, trunk })];
      const isFolded = folds && !marks.holdsNotable(entry);
      const below = trunk + (entry.state ? '│' : '');
      const row = () => ({ ...routeRow(entry, tree, isFolded), branch, trunk: below });
      return entry.state && !isFolded ? [row, ...navigatorRows(entry.state, entry, trunk)] : [row];
    });
  }

  const top = (): Row => ({
    label: [span('root', 'strong'), kindNote(root)],
    extras: summaryOf(root, false),
    notes: marks.differsNote(root),
    answer: marks.answerOf(undefined),
  });
  return [top, ...navigatorRows(root, undefined, '')];
}

function kindNote({ type, open, partial }: StateTree): Span {
  return faint(type + (open ? ', open' : '') + (partial ? ', not mounted' : ''));
}

/** The tabs that back will visit, in the order in which it will. */
function historyNote({ history = [], routes }: StateTree): Line {
  const names = history.slice(0, -1).map((key) => routes.find((one) => one.key === key)?.name);
  return names.length === 0 ? [] : [faint(`(back: ${names.reverse().join(', ')})`)];
}

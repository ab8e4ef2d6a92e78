import { getOwn, type Params } from '../../model/json.js';
import { focusedRoute, type StateTree, type TreeRoute } from '../../model/tree.js';
import { treeChanges, type TreeChanges } from '../../run/step-changes.js';
import { printable } from '../printable.js';
import type { Terminal } from '../terminal.js';
import { hanging, truncate, widthOf } from './text.js';
import { printValue } from './value.js';

/** A longer list of routes shows its ends, and those that have the focus or changed. */
const MOST_ROUTES = 16;
const ROUTES_AT_EACH_END = 3;

interface Row {
  readonly route: TreeRoute;
  readonly standing: 'focused' | 'selected' | 'behind' | 'preloaded' | 'removed';
}

interface Drawing {
  readonly terminal: Terminal;
  readonly changes: TreeChanges | undefined;
  readonly lines: string[];
}

const MARKS = { focused: '●', selected: '○', behind: '○', preloaded: '◌', removed: '✗' } as const;

/** Draws a state. With `previous`, it also says what is new, removed and changed since then. */
export function renderTree(
  state: StateTree | null | undefined,
  { previous }: { readonly previous?: StateTree | null },
  terminal: Terminal,
): string {
  const { dim } = terminal.colour;
  if (!state) return hanging('', 'no navigator is rendered', terminal, dim);
  const changes = previous === undefined ? undefined : treeChanges(previous, state);
  const drawing = { terminal, changes, lines: [`root ${dim(kindOf(state))}`] };
  drawNavigator(state, undefined, '', true, drawing);
  return drawing.lines.join('\n');
}

function kindOf({ type, open, partial }: StateTree): string {
  return [type, open && 'open', partial && 'not mounted'].filter(Boolean).join(', ');
}

function drawNavigator(
  tree: StateTree,
  host: TreeRoute | undefined,
  trunk: string,
  hasFocus: boolean,
  drawing: Drawing,
): void {
  const { dim } = drawing.terminal.colour;
  const rows = rowsOf(tree, host, hasFocus, drawing.changes);
  const repeated = repeatedKeys(tree);
  for (const row of shortened(rows)) {
    if (typeof row === 'number') {
      drawing.lines.push(dim(`${trunk}│  … ${row} more`));
      continue;
    }
    const isLast = row === rows.at(-1);
    const below = trunk + (isLast ? '   ' : '│  ');
    const branch = trunk + (isLast ? '└─ ' : '├─ ');
    drawRoute(row, repeated.has(row.route.key), [branch, below], drawing);
    const { state } = row.route;
    if (state && row.standing !== 'removed') {
      drawNavigator(state, row.route, below, row.standing === 'focused', drawing);
    }
  }
}

function rowsOf(
  { routes, index, type, preloaded = [] }: StateTree,
  host: TreeRoute | undefined,
  hasFocus: boolean,
  changes: TreeChanges | undefined,
): Row[] {
  const chosen = hasFocus ? 'focused' : type === 'stack' ? 'behind' : 'selected';
  const removed = changes?.removed.filter((change) => change.host === host) ?? [];
  return [
    ...routes.map((route, at): Row => ({ route, standing: at === index ? chosen : 'behind' })),
    ...preloaded.map((route): Row => ({ route, standing: 'preloaded' })),
    ...removed.map(({ route }): Row => ({ route, standing: 'removed' })),
  ];
}

/** A number stands for that many rows left out. */
function shortened(rows: readonly Row[]): (Row | number)[] {
  if (rows.length <= MOST_ROUTES) return [...rows];
  const focus = rows.findIndex(({ standing }) => standing === 'focused' || standing === 'selected');
  const kept: (Row | number)[] = [];
  for (const [at, row] of rows.entries()) {
    const distance = Math.min(at, rows.length - 1 - at, Math.abs(at - focus));
    const last = kept.at(-1);
    if (distance < ROUTES_AT_EACH_END) kept.push(row);
    else if (typeof last === 'number') kept[kept.length - 1] = last + 1;
    else kept.push(1);
  }
  return kept;
}

function repeatedKeys({ routes, preloaded = [] }: StateTree): Set<string> {
  const seen = new Set<string>();
  const keys = [...routes, ...preloaded].map(({ key }) => key);
  return new Set(keys.filter((key) => key !== '' && seen.size === seen.add(key).size));
}

type Part = readonly [text: string, paint: (text: string) => string];

/** What does not fit beside the name goes on lines of its own. */
function drawRoute(
  row: Row,
  repeatsKey: boolean,
  [branch, below]: readonly [string, string],
  { terminal, changes, lines }: Drawing,
): void {
  const { colour, width } = terminal;
  const { route, standing } = row;
  const focused = route.state ? colour.cyan : colour.cyan.bold;
  const paint = { focused, removed: colour.red, preloaded: colour.dim }[standing as string];
  const name = truncate(printable(route.name), Math.max(8, width - branch.length - 3));
  const label = `${MARKS[standing]} ${name}${standing === 'selected' ? '*' : ''}`;
  let line = colour.dim(branch) + (paint?.(label) ?? label);
  const margin = colour.dim(below + (route.state && standing !== 'removed' ? '│ ' : '  '));
  const parts = notesOn(row, changes, terminal);
  if (repeatsKey) parts.push([`repeats the key ${printable(route.key)}`, colour.red]);
  for (const [text, paintPart] of parts) {
    if (widthOf(line) + 1 + widthOf(text) <= width) {
      line += ` ${paintPart(text)}`;
    } else {
      lines.push(line);
      line = margin + paintPart(truncate(text, Math.max(8, width - widthOf(margin))));
    }
  }
  lines.push(line);
}

function notesOn(
  { route, standing }: Row,
  changes: TreeChanges | undefined,
  { colour }: Terminal,
): Part[] {
  if (standing === 'removed') return [['(removed)', colour.red]];
  const parts: Part[] = [];
  if (route.state) parts.push([kindOf(route.state), colour.dim]);
  const edit = changes?.params.find((change) => change.route === route);
  if (edit || Object.keys(route.params ?? {}).length > 0) {
    parts.push([printValue(route.params ?? {}), edit ? colour.yellow : String]);
  }
  if (edit) parts.push([`(${describeEdit(edit.before.params, route.params)})`, colour.yellow]);
  if (standing === 'preloaded') parts.push(['(preloaded)', colour.dim]);
  if (changes?.added.some((change) => change.route === route)) {
    parts.push(['(new)', colour.green]);
  } else if (
    changes?.focus?.to === route &&
    !changes.added.some((one) => focusedRoute(one.route.state) === route)
  ) {
    parts.push(['(gained focus)', colour.cyan]);
  }
  return parts;
}

function describeEdit(before: Params = {}, after: Params = {}): string {
  if (Object.keys(before).length === 0) return 'had no params';
  const names = [...new Set([...Object.keys(after), ...Object.keys(before)])];
  return names
    .flatMap((name) => {
      const [old, now] = [before, after].map((params) => printValue(getOwn(params, name)));
      if (old === now) return [];
      return `${printable(name)} ${Object.hasOwn(before, name) ? `was ${old}` : 'is new'}`;
    })
    .join(', ');
}

import { getOwn, type Params } from '../../../model/json.js';
import type { Frame } from '../../../model/trace.js';
import { allRoutes, focusPath, type StateTree, type TreeRoute } from '../../../model/tree.js';
import { treeChanges } from '../../../run/step-changes.js';
import { span, type Line } from '../line.js';
import { printValue } from '../value.js';
import { answersOf, type Answer } from './asked.js';

/** What to mark on a state, besides the focus. */
export interface Marked {
  /** The state before the step. Absent where nothing has changed yet. */
  readonly previous?: StateTree | null;
  /** For showing how its action bubbled. */
  readonly step?: Pick<Frame, 'asked' | 'outcome'>;
  /** What another engine does not have as it is here. */
  readonly differing?: ReadonlySet<TreeRoute | StateTree>;
}

/** More routes than this, changed at once, need not all stay in sight. */
export const MOST_CHANGES = 3;

/** What there is to say about each route after a step. An absent host stands for the root. */
export class TreeMarks {
  readonly focused: ReadonlySet<TreeRoute>;
  /** The routes whose params changed, each with its earlier self. */
  readonly edited: ReadonlyMap<TreeRoute, TreeRoute>;
  private readonly added: ReadonlySet<TreeRoute>;
  private readonly differing: ReadonlySet<TreeRoute | StateTree>;
  private readonly changes;
  private readonly answers;
  private readonly notable: Set<TreeRoute | StateTree>;

  constructor(root: StateTree, { previous = root, step, differing = new Set() }: Marked) {
    this.changes = treeChanges(previous, root);
    this.answers = step && answersOf(step, root);
    this.focused = new Set(focusPath(root));
    this.added = new Set(this.changes.added.map(({ route }) => route));
    this.edited = new Map(this.changes.params.map(({ route, before }) => [route, before]));
    this.differing = differing;
    const changed = [this.added, this.edited.keys(), differing].map((all) =>
      [...all].slice(-MOST_CHANGES),
    );
    this.notable = new Set([...this.focused, ...changed.flat()]);
    for (const route of allRoutes(root).reverse()) {
      if (this.answerOf(route) || this.holdsNotable(route)) this.notable.add(route);
    }
  }

  /** Whether it has the focus, changed, was asked, or holds a route that did. */
  isNotable(route: TreeRoute): boolean {
    return this.notable.has(route);
  }

  holdsNotable(host: TreeRoute): boolean {
    const { state } = host;
    if (!state) return false;
    return (
      this.differing.has(state) ||
      state.routes.some((route) => this.isNotable(route)) ||
      this.removedFrom(host).length > 0
    );
  }

  removedFrom(host: TreeRoute | undefined): TreeRoute[] {
    return this.changes.removed.filter((one) => one.host === host).map(({ route }) => route);
  }

  answerOf(host: TreeRoute | undefined): Answer | undefined {
    return host && !host.state ? undefined : this.answers?.get(host?.key);
  }

  notesOn(route: TreeRoute, isCompact: boolean): Line {
    const before = this.edited.get(route);
    const hasArrived =
      this.changes.focus?.to === route && ![...this.focused].some((one) => this.added.has(one));
    const edit = before && (isCompact ? 'changed' : describeEdit(before.params, route.params));
    return [
      this.added.has(route) && span('(new)', 'good'),
      edit !== undefined && span(`(${edit})`, 'changed'),
      hasArrived && span('(gained focus)', 'focus'),
      ...this.differsNote(route, route.state),
    ].filter((note) => note !== false);
  }

  differsNote(...nodes: (TreeRoute | StateTree | undefined)[]): Line {
    return nodes.some((node) => node && this.differing.has(node)) ? [span('≠', 'differs')] : [];
  }
}

function describeEdit(before: Params = {}, after: Params = {}): string {
  if (Object.keys(before).length === 0) return 'had no params';
  const names = [...new Set([...Object.keys(after), ...Object.keys(before)])];
  return names
    .flatMap((name) => {
      const [old, now] = [before, after].map((params) => printValue(getOwn(params, name)));
      if (old === now) return [];
      return `${name} ${Object.hasOwn(before, name) ? `was ${old}` : 'is new'}`;
    })
    .join(', ');
}

import type { Frame } from '../../model/trace.js';
import { allRoutes, focusPath, type StateTree, type TreeRoute } from '../../model/tree.js';
import { treeChanges } from '../../run/index.js';
import type { Side } from '../replay/sides.js';
import { span, type Line } from './line.js';
import { visitsOf, type Visit } from './route-notes.js';

export interface TreeInput {
  readonly frame: Frame;
  /** Absent at the start, where nothing has changed yet. */
  readonly previous?: Frame;
  readonly differing?: Side['differing'];
}

/** More routes than this, changed at once, need not all stay in sight. */
export const MOST_CHANGES = 3;

/** What there is to say about each route after a step. An absent host stands for the root. */
export class TreeMarks {
  readonly focused: ReadonlySet<TreeRoute>;
  readonly edited: ReadonlySet<TreeRoute>;
  private readonly added: ReadonlySet<TreeRoute>;
  private readonly differing: ReadonlySet<TreeRoute | StateTree>;
  private readonly changes;
  private readonly visits;
  private readonly eventful: Set<TreeRoute | StateTree>;

  constructor(root: StateTree, { frame, previous, differing = new Set() }: TreeInput) {
    this.changes = treeChanges(previous ? previous.state : root, root);
    this.visits = visitsOf(frame, root);
    this.focused = new Set(focusPath(root));
    this.added = new Set(this.changes.added.map(({ route }) => route));
    this.edited = new Set(this.changes.params.map(({ route }) => route));
    this.differing = differing;
    const changed = [this.added, this.edited, differing].map((all) =>
      [...all].slice(-MOST_CHANGES),
    );
    this.eventful = new Set([...this.focused, ...changed.flat()]);
    for (const route of allRoutes(root).reverse()) {
      if (this.visitTo(route) || this.holdsNews(route)) this.eventful.add(route);
    }
  }

  /** Whether it has the focus, changed, was asked, or holds a route that did. */
  matters(route: TreeRoute): boolean {
    return this.eventful.has(route);
  }

  holdsNews(host: TreeRoute): boolean {
    const { state } = host;
    if (!state) return false;
    return (
      this.differing.has(state) ||
      state.routes.some((route) => this.matters(route)) ||
      this.goneFrom(host).length > 0
    );
  }

  goneFrom(host: TreeRoute | undefined): TreeRoute[] {
    return this.changes.removed.filter((one) => one.host === host).map(({ route }) => route);
  }

  visitTo(host: TreeRoute | undefined): Visit | undefined {
    return host && !host.state ? undefined : this.visits.get(host?.key);
  }

  notesOn(route: TreeRoute): Line {
    const hasArrived =
      this.changes.focus?.to === route && ![...this.focused].some((one) => this.added.has(one));
    return [
      this.added.has(route) && span('(new)', 'good'),
      this.edited.has(route) && span('(changed)', 'changed'),
      hasArrived && span('(gained focus)', 'focus'),
      ...this.differsNote(route, route.state),
    ].filter((note) => note !== false);
  }

  differsNote(...nodes: (TreeRoute | StateTree | undefined)[]): Line {
    return nodes.some((node) => node && this.differing.has(node)) ? [span('≠', 'differs')] : [];
  }
}

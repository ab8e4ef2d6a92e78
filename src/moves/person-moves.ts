import { hasVerb, type Action } from '../model/action.js';
import { screensOf, type App, type Screen } from '../model/app.js';
import { cached, memoize } from '../model/cached.js';
import { supports, type Version } from '../model/capabilities.js';
import type { Flags } from '../model/condition.js';
import { getOwn } from '../model/json.js';
import { distinctBy } from '../model/lists.js';
import { optionsOf, whyUnpressable } from '../model/navigator-items.js';
import type { Session } from '../model/session.js';
import { focusedLevels, focusedScreen, focusPath, type LiveTree } from '../model/tree.js';
import { coldStartMove } from './cold-start.js';
import { environmentFlags, flagSettings, readsOnlyFlags } from './flag-values.js';
import { linksOf } from './links.js';
import { BACK, doubleTapMove, flagsMove, RESEND, RESTART, tapMove, type Move } from './move.js';

/** What a person, and the world around the app, can do to it. */
export class PersonMoves {
  readonly links: readonly Move[];
  /** They can only be the first move. */
  readonly coldStarts: readonly Move[];
  /** Empty where the version cannot start from saved state. */
  readonly restarts: readonly Move[];
  private flagSettings?: readonly Flags[];
  private readonly lastTaps = new Map<Screen | undefined, { flags: Flags; taps: Move[] }>();
  private readonly flagMoves = new WeakMap<Flags, readonly Move[]>();

  constructor(
    private readonly app: App,
    private readonly version: Version,
    private readonly freeFlags: ReadonlySet<string> = environmentFlags(app),
  ) {
    const urls = linksOf(app);
    this.coldStarts = urls.map(coldStartMove);
    this.restarts = hasVerb(version, 'restart') ? [RESTART] : [];
    this.links = urls.map((url) => ({ kind: 'link', action: { verb: 'openUrl', url } }));
  }

  get settings(): readonly Flags[] {
    return (this.flagSettings ??= flagSettings(this.app, this.freeFlags));
  }

  /** Everything that can happen now, the most ordinary first. */
  all(session: Session): Move[] {
    const moves = this.deliberate(session);
    const doubleTaps = moves.filter(({ kind }) => kind === 'tap').map(doubleTapMove);
    return [...moves, ...doubleTaps, ...this.restarts];
  }

  /** Directions to a screen should not depend on a double tap or a restart. */
  deliberate(session: Session): Move[] {
    return [
      ...this.taps(session),
      ...this.tabs(session),
      ...this.drawers(session),
      BACK,
      ...this.pending(session),
      ...this.flags(session),
      // Every file of an Expo Router app has a link. They are tried as cold starts, not in each state.
      ...(supports(this.version, 'hrefs') ? [] : this.links),
    ];
  }

  /** They are remembered, since an imported screen can have hundreds. */
  taps(session: Session): readonly Move[] {
    const [screen, { flags }] = [focusedScreen(session.tree()), session];
    const known = this.lastTaps.get(screen);
    if (screen && known?.flags === flags) return known.taps;
    const taps = session.buttons().map(tapMove);
    if (!this.readsRoute(session)) this.lastTaps.set(screen, { flags, taps });
    return taps;
  }

  /** The tabs that can be seen and pressed. */
  tabs(session: Session): Move[] {
    const names = new Set<string>();
    for (const level of focusedLevels(session.tree())) {
      if (level.type === 'tabs') for (const name of this.pressableIn(level)) names.add(name);
    }
    return [...names].map((name) => ({ kind: 'tab', action: { verb: 'tabPress', name } }));
  }

  /** What the app is waiting for: the answer to a discard dialog, and the timer of an effect. */
  pending({ blockedBy, nextTimer: milliseconds }: Session): Move[] {
    const moves = blockedBy === undefined ? [] : [RESEND];
    if (milliseconds === undefined) return moves;
    return [...moves, { kind: 'wait', action: { verb: 'wait', milliseconds } }];
  }

  /** Swipes, and a press on each item of an open drawer. */
  drawers(session: Session): Move[] {
    const moves: Move[] = [];
    focusedLevels(session.tree()).forEach((level, depth, levels) => {
      if (level.type !== 'drawer') return;
      for (const action of this.drawerActions(level, levels.slice(depth + 1)))
        moves.push({ kind: 'drawer', action });
    });
    return moves;
  }

  flags(session: Session): readonly Move[] {
    const { flags } = session;
    const moves = cached(this.flagMoves, flags, () => this.changesFrom(flags));
    return this.app.oneWayFlags ? moves.filter((move) => this.canMake(move, session)) : moves;
  }

  /** A one-way flag is turned back only on the first screen, where that stands for an earlier launch. */
  canMake({ action }: Move, session: Session): boolean {
    const { oneWayFlags } = this.app;
    if (!oneWayFlags || action.verb !== 'set') return true;
    const isFinal = (name: string) => session.flags[name] === getOwn(oneWayFlags, name);
    return (
      !Object.keys(action.flags).some(isFinal) || focusedLevels(session.tree()).every(isAtStart)
    );
  }

  private readsRoute(session: Session): boolean {
    const path = focusPath(session.tree());
    return readsRoute(this.app) || path.some(({ screen }) => screen && readsRoute(screen));
  }

  private pressableIn(level: LiveTree): string[] {
    return level.routes
      .filter((route) => whyUnpressable(level, route, this.version) === undefined)
      .map(({ name, localName }) => localName ?? name);
  }

  private changesFrom(current: Flags): Move[] {
    const moves = this.settings.flatMap((setting) => flagsMove(current, setting) ?? []);
    return distinctBy(moves, ({ action }) => JSON.stringify(action));
  }

  private drawerActions(drawer: LiveTree, inside: readonly LiveTree[]): Action[] {
    const focused = drawer.routes[drawer.index];
    const options = optionsOf(drawer.definition, focused?.screen);
    // A navigator inside the drawer would take a call that is meant for the drawer.
    const fromDrawer = (action: Action, isCaught: boolean): Action =>
      isCaught ? { ...action, from: focused?.name } : action;
    const swipe = fromDrawer(
      drawerSwipe(!drawer.open, this.version),
      inside.some(({ type }) => type === 'drawer'),
    );
    const swipes = options.drawerType === 'permanent' ? [] : [swipe];
    if (!drawer.open && swipes.length > 0) return options.swipeEnabled === false ? [] : swipes;
    if (hasVerb(this.version, 'drawerItemPress')) {
      const names = this.pressableIn(drawer);
      return [...names.map((name): Action => ({ verb: 'drawerItemPress', name })), ...swipes];
    }
    const inner = inside.flatMap(({ definition }) => (definition ? screensOf(definition) : []));
    const items = drawer.routes
      .filter((route) => route !== focused)
      .map(({ name }) =>
        fromDrawer(
          { verb: 'navigate', name },
          inner.some((screen) => screen.name === name),
        ),
      );
    return [...items, ...swipes];
  }
}

/** Whether the buttons on offer depend on more than the flags, such as on params. */
const readsRoute = memoize(({ buttons }: App | Screen) =>
  buttons.some(({ steps }) =>
    steps.some((step) => step.verb === 'resend' || !readsOnlyFlags(step.if)),
  ),
);

function isAtStart({ type, index, routes, definition, open }: LiveTree): boolean {
  if (type === 'stack') return routes.length === 1;
  const first = routes.findIndex(({ name }) => name === definition?.initialRouteName);
  return !open && index === Math.max(first, 0);
}

/** In 1 a drawer is moved by navigating to a route of its own. */
function drawerSwipe(open: boolean, version: Version): Action {
  if (!supports(version, 'drawerRouter'))
    return { verb: 'navigate', name: open ? 'DrawerOpen' : 'DrawerClose' };
  return { verb: open ? 'openDrawer' : 'closeDrawer' };
}

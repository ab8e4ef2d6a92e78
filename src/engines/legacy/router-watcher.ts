import type { NavigatorType } from '../../model/app.js';
import type { RouterCall, RawAction, RouterState } from '../../model/action-result.js';
import { stateOf, type Router, type State } from './library.js';
import { drawerContent, isDrawerOpen } from './drawer-state.js';

type Answer = ReturnType<Router['getStateForAction']>;

interface WatchedRouter {
  readonly type: NavigatorType;
  readonly routeNames: readonly string[];
  /** The two routers of a drawer in 1 are reported as one navigator. */
  readonly isDrawerFrame?: boolean;
}

/** Records which routers an action reaches. They call one another, so the innermost answers first. */
export class RouterWatcher {
  /** Where to record the routers' calls. Undefined while nothing is recorded. */
  asked: RouterCall[] | undefined;
  /** The root router's last answer, which a reducer may not pass on. */
  rootAnswer: Answer;
  private depth = 0;
  private frame: State | undefined;

  watch(router: Router, watched: WatchedRouter): Router {
    const getStateForAction: Router['getStateForAction'] = (action, state) => {
      const { asked, frame } = this;
      const start = asked?.length ?? 0;
      // A stack also tries actions on child states that it has just made, and may throw away.
      const isLive = stateOf(state) && (this.depth === 0 || state?.routeName !== undefined);
      if (!isLive) this.asked = undefined;
      this.frame = watched.isDrawerFrame ? stateOf(state) : undefined;
      this.depth++;
      try {
        const answer = router.getStateForAction(action, state);
        if (asked && state && isLive) {
          record(asked, start, watched, { action, state, host: frame ?? state, answer });
        }
        return (this.rootAnswer = answer);
      } finally {
        this.depth--;
        this.asked = asked;
        this.frame = frame;
      }
    };
    const copy = Object.create(Object.getPrototypeOf(router)) as object;
    return Object.assign(copy, router, { getStateForAction });
  }
}

interface AnsweredCall {
  readonly action: RawAction;
  readonly state: State;
  readonly host: State;
  readonly answer: Answer;
}

/** `asked` holds, from `start` on, what this router asked of its children. */
function record(
  asked: RouterCall[],
  start: number,
  watched: WatchedRouter,
  call: AnsweredCall,
): void {
  const { action, state, host, answer } = call;
  const declined = answer === state || answer === undefined;
  for (let at = start; at < asked.length; at++) {
    const inner = asked[at];
    if (!inner?.after) continue;
    const changedNothing = inner.after === inner.before;
    // A parent can overrule a child's null, by ignoring it or by moving the focus to that child.
    if (declined || (changedNothing && answer !== null)) asked[at] = { ...inner, after: undefined };
    else if (inner.action === action) return;
  }
  if (watched.isDrawerFrame) {
    if (declined) return;
    const content = asked.findLastIndex((inner) => inner.host?.key === hostOf(host)?.key);
    if (content >= start && !asked[content]?.after) asked.splice(content, 1);
  }
  const before = levelOf(state, watched);
  const changed = stateOf(answer);
  const after = declined ? undefined : changed ? levelOf(changed, watched) : before;
  const { type, routeNames } = watched;
  asked.push({ host: hostOf(host), type, action, routeNames, before, after });
}

function hostOf({ routeName, key = '' }: State): RouterCall['host'] {
  return routeName === undefined ? undefined : { name: routeName, key };
}

function levelOf(state: State, { type, isDrawerFrame = false }: WatchedRouter): RouterState {
  const { index, routes } = (isDrawerFrame && drawerContent(state)) || state;
  const level = {
    index,
    routes: routes.map(({ key, routeName, params }) => ({ key, name: routeName, params })),
  };
  return type === 'drawer' ? Object.assign(level, { open: isDrawerOpen(state) }) : level;
}

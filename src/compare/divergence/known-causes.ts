/* The known changes between majors, each told by what the two engines were seen to do. */
import { isTargetCall, type Action } from '../../model/action.js';
import { allRoutes, focusedLevels, focusedRoute, isHost, type LiveTree } from '../../model/tree.js';
import type { Both, Comparison, StepResult } from '../lockstep.js';
import { ownParams } from '../state/ignored-differences.js';

export interface Cause {
  readonly id: string;
  readonly message: string;
}

/** `level` is the navigator in which the two results differ. */
type Observed = StepResult & { readonly level: LiveTree | undefined };

interface Evidence {
  readonly call: Action;
  /** The screens around the navigator in which the two results differ. */
  readonly hosts: readonly string[];
  readonly older: Observed;
  readonly newer: Observed;
}

interface Change extends Cause {
  /** The majors that brought it. None for what can come with any release. */
  readonly since: readonly number[];
  isShownBy(evidence: Evidence): boolean;
}

const CHANGES: readonly Change[] = [
  {
    id: 'missing-method',
    since: [],
    message:
      'Only one of the two versions has this method. If the call is already written for that one, there is nothing to mend.',
    isShownBy: ({ older, newer }) =>
      (older.result.outcome === 'unavailable') !== (newer.result.outcome === 'unavailable'),
  },
  {
    id: 'router-interface',
    since: [5],
    message: 'A custom router has another interface from 5 on, so one module cannot serve both.',
    isShownBy: ({ older, newer }) =>
      (older.result.outcome === 'threw') !== (newer.result.outcome === 'threw') &&
      focusedLevels(older.before).some(({ definition }) => definition?.router),
  },
  {
    id: 'navigate-by-key',
    since: [7],
    message: 'From 7 on, navigate takes no key: only getId tells two routes of one screen apart.',
    isShownBy: ({ call }) => call.verb === 'navigate' && call.key !== undefined,
  },
  {
    id: 'navigate-into-child',
    since: [7],
    message: 'From 7 on, a call no longer finds a screen in a child navigator by its bare name.',
    isShownBy: isLostInChild,
  },
  {
    id: 'action-into-child',
    since: [7],
    message:
      'From 7 on, an action that no parent takes no longer travels down to other navigators.',
    isShownBy: ({ older, newer }) => wasTakenAside(older) && newer.result.outcome === 'unhandled',
  },
  {
    id: 'navigate-into-unmounted',
    since: [5],
    message: 'From 5 on, navigate cannot find a screen whose navigator is not mounted.',
    isShownBy: isLostInChild,
  },
  {
    id: 'get-id',
    since: [7],
    message:
      'From 7 on, navigate moves the screen with the same getId to the top of the stack, and no longer goes back to it.',
    isShownBy: ({ call, older, newer }) =>
      navigates(call) &&
      wentBack(older, newer) &&
      topOf(newer)?.screen?.getId !== undefined &&
      endsOnEarlierRoute(newer),
  },
  {
    id: 'navigate-no-longer-goes-back',
    since: [7],
    message: 'From 7 on, navigate no longer goes back to a screen in the stack: it pushes a copy.',
    isShownBy: ({ call, older, newer }) => navigates(call) && wentBack(older, newer),
  },
  {
    id: 'navigate-goes-back',
    since: [2],
    message: 'In 1, navigate always pushes. From 2 to 6, it goes to a screen already in the stack.',
    isShownBy: ({ call, older, newer }) => navigates(call) && isShorter(newer, older),
  },
  {
    id: 'nested-params',
    since: [5],
    message: 'Only from 5 on does a `screen` param choose the screen of a nested navigator.',
    isShownBy: ({ call }) => isTargetCall(call) && typeof call.params?.screen === 'string',
  },
  {
    id: 'params-not-passed-down',
    since: [5],
    message: "From 5 on, a navigator's params are no longer passed to the screens inside it.",
    isShownBy: ({ call, hosts, older, newer }) =>
      isTargetCall(call) && hosts.includes(call.name ?? '') && lostParams(older, newer),
  },
  {
    id: 'params-not-merged',
    since: [6],
    message: "From 6 on, navigate and jumpTo replace a screen's params instead of merging them.",
    isShownBy: ({ call, older, newer }) =>
      (navigates(call) || call.verb === 'jumpTo') && lostParams(older, newer),
  },
  {
    id: 'back-behavior',
    since: [5, 6],
    message:
      'The default backBehavior of tabs and drawers is initialRoute up to 4, history in 5 and firstRoute from 6 on.',
    isShownBy: ({ call, older: { level }, newer }) =>
      (call.verb === 'hardwareBack' || call.verb === 'goBack') &&
      level?.type !== 'stack' &&
      level?.definition?.backBehavior === undefined &&
      level?.index !== newer.level?.index,
  },
  {
    id: 'go-back-by-key',
    since: [5],
    message:
      "Up to 4, goBack closes the route with a key, by default the caller's own. From 5 on, it goes back from the focus.",
    isShownBy: ({ call, older, newer }) =>
      call.verb === 'goBack' && older.result.outcome !== newer.result.outcome,
  },
  {
    id: 'unmount-on-blur',
    since: [5, 7],
    message: 'Only 5 and 6 have the unmountOnBlur option, which resets a tab when it is left.',
    isShownBy: ({ older, newer }) =>
      (older.level === undefined) !== (newer.level === undefined) &&
      [older, newer].some(({ after, level }) => level && hasOption('unmountOnBlur', after, level)),
  },
  {
    id: 'pop-to-top-on-blur',
    since: [7],
    message: 'popToTopOnBlur, which pops the stack of a tab when it is left, acts only from 7 on.',
    isShownBy: ({ older: { after, level } }) =>
      level !== undefined && hasOption('popToTopOnBlur', after, level),
  },
];

/** Whether a change that came with this major lies between the two. */
export function crosses({ from, to }: Both<number>, since: number): boolean {
  return from < since !== to < since;
}

/** False where the changes between the two are known, and none is to this method. */
export function mayHaveChanged(verb: string, { from, to }: Both<number>): boolean {
  const [older, newer] = [Math.min(from, to), Math.max(from, to)];
  if (older === newer || older < 5 || newer > 7) return true;
  const changed = ['navigate', 'dispatch', 'popTo', 'preload', 'replaceParams'];
  return [...changed, ...(older === 5 ? ['goBack', 'jumpTo'] : [])].includes(verb);
}

export function causeOf(
  call: Action,
  { from, to, mismatch }: Comparison,
  majors: Both<number>,
): Cause | undefined {
  const [a, b] = [
    { ...from, level: mismatch?.from },
    { ...to, level: mismatch?.to },
  ];
  const [older, newer] = majors.from <= majors.to ? [a, b] : [b, a];
  const change = CHANGES.find(
    ({ since, isShownBy }) =>
      (since.length === 0 || since.some((major) => crosses(majors, major))) &&
      isShownBy({ call, hosts: mismatch?.hosts ?? [], older, newer }),
  );
  return change && { id: change.id, message: change.message };
}

function navigates(call: Action): boolean {
  if (call.verb === 'dispatch') return /NAVIGATE$/.test(String(call.action.type));
  return call.verb === 'navigate' || call.verb === 'openUrl';
}

/** 7 is asked first, but 4 against 7 loses every child, mounted or not. */
function isLostInChild({ call, older, newer }: Evidence): boolean {
  return (
    (navigates(call) || isTargetCall(call)) &&
    older.result.outcome === 'handled' &&
    newer.result.outcome === 'unhandled'
  );
}

/** Whether the root was asked before the navigator that took the last call. */
function wasTakenAside({ result }: StepResult): boolean {
  const asked = result.calls.at(-1)?.asked ?? [];
  const root = asked.findIndex(({ host }) => host === undefined);
  return root >= 0 && asked.findIndex(({ after }) => after) > root;
}

function topOf({ level }: Observed) {
  return level?.routes[level.index];
}

function endsOnEarlierRoute(observed: Observed): boolean {
  const key = topOf(observed)?.key;
  return allRoutes(observed.before).some((route) => route.key === key);
}

function isShorter(one: Observed, other: Observed): boolean {
  return (
    one.level?.type === 'stack' &&
    one.level.routes.length < (other.level?.routes.length ?? 0) &&
    topOf(one)?.name === topOf(other)?.name
  );
}

function wentBack(one: Observed, other: Observed): boolean {
  return isShorter(one, other) && endsOnEarlierRoute(one);
}

function lostParams(older: Observed, newer: Observed): boolean {
  if (focusedRoute(older.after)?.name !== focusedRoute(newer.after)?.name) return false;
  return (older.level?.routes ?? []).some((route, position) => {
    const other = newer.level?.routes[position];
    if (other?.name !== route.name) return false;
    const kept = ownParams(other, isHost(route));
    return Object.keys(ownParams(route)).some((name) => !Object.hasOwn(kept, name));
  });
}

/** Whether the screen that holds `level` has this option. */
function hasOption(name: string, tree: LiveTree | undefined, level: LiveTree): boolean {
  return (tree?.routes ?? []).some(({ state, screen }) =>
    state === level
      ? Boolean(screen?.options?.[name] ?? tree?.definition?.screenOptions?.[name])
      : hasOption(name, state, level),
  );
}

/*
 * The known changes between versions. The cause of a divergence is the first that lies between the
 * two versions and matches what the engines were seen to do.
 */
import { isTargetCall, type Action } from '../../model/action.js';
import { supports, type Capability, type Version } from '../../model/capabilities.js';
import { allRoutes, focusedLevels, focusedRoute, isHost, type LiveTree } from '../../model/tree.js';
import { definitionOfVerb, isVerb } from '../../model/verbs.js';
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
  /** It applies if the versions differ in one of these. None for what any release can bring. */
  readonly capabilities: readonly Capability[];
  isShownBy(evidence: Evidence): boolean;
}

const CHANGES: readonly Change[] = [
  {
    id: 'missing-method',
    capabilities: [],
    message:
      'Only one of the two versions has this method. If the call is already written for that one, there is nothing to fix.',
    isShownBy: ({ older, newer }) =>
      (older.result.outcome === 'unavailable') !== (newer.result.outcome === 'unavailable'),
  },
  {
    id: 'router-interface',
    capabilities: ['legacyApi'],
    message: 'A custom router has another interface from 5 on, so one module cannot serve both.',
    isShownBy: ({ older, newer }) =>
      (older.result.outcome === 'threw') !== (newer.result.outcome === 'threw') &&
      focusedLevels(older.before).some(({ definition }) => definition?.router),
  },
  {
    id: 'navigate-by-key',
    capabilities: ['navigateByKey'],
    message: 'From 7 on, navigate takes no key: only getId tells two routes of one screen apart.',
    isShownBy: ({ call }) => call.verb === 'navigate' && call.key !== undefined,
  },
  {
    id: 'navigate-into-child',
    capabilities: ['actionsReachChildren'],
    message: 'From 7 on, a call no longer finds a screen in a child navigator by its bare name.',
    isShownBy: isLostInChild,
  },
  {
    id: 'action-into-child',
    capabilities: ['actionsReachChildren'],
    message:
      'From 7 on, an action that no parent takes no longer travels down to other navigators.',
    isShownBy: ({ older, newer }) => wasTakenAside(older) && newer.result.outcome === 'unhandled',
  },
  {
    id: 'navigate-into-unmounted',
    capabilities: ['legacyApi'],
    message: 'From 5 on, navigate cannot find a screen whose navigator is not mounted.',
    isShownBy: isLostInChild,
  },
  {
    id: 'get-id',
    capabilities: ['navigateGoesBack'],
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
    capabilities: ['navigateGoesBack'],
    message: 'From 7 on, navigate no longer goes back to a screen in the stack: it pushes a copy.',
    isShownBy: ({ call, older, newer }) => navigates(call) && wentBack(older, newer),
  },
  {
    id: 'navigate-goes-back',
    capabilities: ['navigateAlwaysPushes'],
    message: 'In 1, navigate always pushes. From 2 to 6, it goes to a screen already in the stack.',
    isShownBy: ({ call, older, newer }) => navigates(call) && isShorter(newer, older),
  },
  {
    id: 'nested-params',
    capabilities: ['nestedScreenParam'],
    message: 'Only from 5 on does a `screen` param choose the screen of a nested navigator.',
    isShownBy: ({ call }) => isTargetCall(call) && typeof call.params?.screen === 'string',
  },
  {
    id: 'params-not-passed-down',
    capabilities: ['legacyApi'],
    message: "From 5 on, a navigator's params are no longer passed to the screens inside it.",
    isShownBy: ({ call, hosts, older, newer }) =>
      isTargetCall(call) && hosts.includes(call.name ?? '') && lostParams(older, newer),
  },
  {
    id: 'params-not-merged',
    capabilities: ['navigateMergesParams'],
    message: "From 6 on, navigate and jumpTo replace a screen's params instead of merging them.",
    isShownBy: ({ call, older, newer }) =>
      (navigates(call) || call.verb === 'jumpTo') && lostParams(older, newer),
  },
  {
    id: 'back-behavior',
    capabilities: ['legacyApi', 'backFollowsHistory'],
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
    capabilities: ['legacyApi'],
    message:
      "Up to 4, goBack closes the route with a key, by default the caller's own. From 5 on, it goes back from the focus.",
    isShownBy: ({ call, older, newer }) =>
      call.verb === 'goBack' && older.result.outcome !== newer.result.outcome,
  },
  {
    id: 'unmount-on-blur',
    capabilities: ['unmountOnBlur'],
    message: 'Only 5 and 6 have the unmountOnBlur option, which resets a tab when it is left.',
    isShownBy: ({ older, newer }) =>
      (older.level === undefined) !== (newer.level === undefined) &&
      [older, newer].some(({ after, level }) => level && hasOption('unmountOnBlur', after, level)),
  },
  {
    id: 'pop-to-top-on-blur',
    capabilities: ['popToTopOnBlur'],
    message: 'popToTopOnBlur, which pops the stack of a tab when it is left, acts only from 7 on.',
    isShownBy: ({ older: { after, level } }) =>
      level !== undefined && hasOption('popToTopOnBlur', after, level),
  },
];

function differIn({ from, to }: Both<Version>, capability: Capability): boolean {
  return supports(from, capability) !== supports(to, capability);
}

/** False where the changes between the two are known, and none is to this method. */
export function mayHaveChanged(verb: string, versions: Both<Version>): boolean {
  const { from, to } = versions;
  const isListed = [from, to].every((version) => supports(version, 'changesAreListed'));
  if (from.major === to.major || !isListed) return true;
  const needs = isVerb(verb) ? definitionOfVerb(verb).needs : undefined;
  if (needs && differIn(versions, needs)) return true;
  const early = differIn(versions, 'navigateMergesParams') ? ['goBack', 'jumpTo'] : [];
  return ['navigate', 'dispatch', ...early].includes(verb);
}

export function causeOf(
  call: Action,
  { from, to, mismatch }: Comparison,
  versions: Both<Version>,
): Cause | undefined {
  const [a, b] = [
    { ...from, level: mismatch?.from },
    { ...to, level: mismatch?.to },
  ];
  const [older, newer] = versions.from.major <= versions.to.major ? [a, b] : [b, a];
  const change = CHANGES.find(
    ({ capabilities, isShownBy }) =>
      (capabilities.length === 0 || capabilities.some((one) => differIn(versions, one))) &&
      isShownBy({ call, hosts: mismatch?.hosts ?? [], older, newer }),
  );
  return change && { id: change.id, message: change.message };
}

function navigates(call: Action): boolean {
  if (call.verb === 'dispatch') return /NAVIGATE$/.test(String(call.action.type));
  return call.verb === 'navigate' || call.verb === 'openUrl';
}

/** From 4 to 7 both causes match, and the later one is listed first. */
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

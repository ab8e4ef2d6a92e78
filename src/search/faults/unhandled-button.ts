import {
  CONTAINER_REF,
  isTargetCall,
  leafActions,
  namesIn,
  type Action,
} from '../../model/action.js';
import type { ActionResult, CallRecord } from '../../model/action-result.js';
import { bareCall, type ButtonStep } from '../../model/app.js';
import { supports } from '../../model/capabilities.js';
import { holds, type Flags } from '../../model/condition.js';
import { isNotFound } from '../../model/routes.js';
import { screenLocationsOf } from '../../model/screen-locations.js';
import type { OfferedButton } from '../../model/session.js';
import { focusedLevels, focusedRoute, focusPath, type LiveTree } from '../../model/tree.js';
import { printAction } from '../../scenario/index.js';
import type { SearchContext } from '../context.js';
import { searchFault, type Fault, type LastStep } from './fault.js';

/** A single tap, and the app as it was just before. */
export interface Tap extends OfferedButton {
  readonly tree: LiveTree | undefined;
  readonly flags: Flags;
}

const LEAVING = ['goBack', 'pop', 'popToTop', 'dismiss', 'back', 'dismissAll'];

export function wentNowhere({ outcome }: CallRecord): boolean {
  return outcome === 'unhandled' || outcome === 'unavailable';
}

/** The first call of a tap that went nowhere, unless that is to be expected. */
export function unhandledButton(
  tap: Tap,
  result: ActionResult,
  context: SearchContext,
): Fault | undefined {
  const call = result.calls.find(
    (one) => wentNowhere(one) && !isExcused(one, tap, result, context),
  );
  const step = call && stepOf(call, tap);
  if (!call || !step) return undefined;
  const problem = call.outcome === 'unhandled' ? 'no navigator handles' : 'is not available there';
  return buttonFault(tap, step, `calls ${printAction(bareCall(call.action))}, which ${problem}`, {
    lastStep: call === result.calls.at(-1) ? undefined : lastStepAt(call, tap),
  });
}

/** In an Expo Router app, a tap whose href ends on the not-found screen. */
export function brokenHref(tap: Tap, result: ActionResult, after: LiveTree | undefined) {
  const shown = focusedRoute(after);
  if (!shown || !isNotFound(shown.name) || shown.key === focusedRoute(tap.tree)?.key)
    return undefined;
  const call = result.calls.findLast(({ action }) => isTargetCall(action) && action.href);
  const step = call && stepOf(call, tap);
  if (!step || result.effectCalls || !isTargetCall(step) || isNotFound(step.href)) return undefined;
  return buttonFault(tap, step, `goes to ${step.href}, which no file matches`, {
    meaning: 'A person presses it, and sees the not-found screen.',
    lastStep: {
      action: { verb: 'tap', label: tap.button.label },
      expect: { absent: [shown.name] },
    },
  });
}

function buttonFault({ button, owner }: Tap, step: ButtonStep, does: string, rest: Partial<Fault>) {
  const message = `"${button.label}"${owner ? ` on ${owner.name}` : ''} ${does}.`;
  return searchFault('unhandled-button', message, {
    cause: step.source ?? JSON.stringify([owner?.name, button.label]),
    at: button.at,
    source: step.source,
    isRecoverable: true,
    ...rest,
  });
}

function isExcused(
  call: CallRecord,
  tap: Tap,
  result: ActionResult,
  context: SearchContext,
): boolean {
  const { action, outcome } = call;
  if (result.calls.find((one) => one.action === action) !== call) return true;
  const isImported = stepOf(call, tap)?.source !== undefined;
  // Imported code may run only under conditions that the app file does not hold.
  if (isImported && (!tap.owner || isHiddenByFlags(action, tap.flags, context))) return true;
  if (outcome !== 'unhandled') return false;
  if (LEAVING.includes(action.verb)) return isImported || mayHaveNothingBelow(tap);
  return supports(context.engine, 'legacyApi') && changesNothing(action, tap.tree);
}

/** A back button that is shared by many screens, or that stands on a first screen. */
function mayHaveNothingBelow({ owner, tree }: Tap): boolean {
  if (!owner || owner.navigators.length > 0) return true;
  const { definition, type } = focusedLevels(tree).at(-1) ?? {};
  return (
    type !== 'stack' ||
    owner.name === (definition?.initialRouteName ?? definition?.screens[0]?.name)
  );
}

/** In 1 to 4, a router that has nothing to change answers as if it had not understood. */
export function changesNothing(action: Action, tree: LiveTree | undefined): boolean {
  const name = isTargetCall(action) ? action.name : undefined;
  const isInDrawer = () => focusedLevels(tree).some(({ type }) => type === 'drawer');
  if (/Drawer/.test(name ?? action.verb) && isInDrawer()) return true;
  return action.verb === 'navigate' && focusPath(tree).some((route) => route.name === name);
}

function isHiddenByFlags(action: Action, flags: Flags, { app }: SearchContext): boolean {
  const names = namesIn(action);
  const locations = screenLocationsOf(app).filter(({ screen }) => names.includes(screen.name));
  const shown = locations.filter(({ conditions }) => conditions.every((one) => holds(one, flags)));
  return locations.some(
    ({ screen }) => !shown.some((location) => location.screen.name === screen.name),
  );
}

function stepOf({ action }: CallRecord, { button }: Tap): ButtonStep | undefined {
  return button.steps.find((step) => leafActions(step).includes(action));
}

/** A step has its last call's outcome, so the button is spelt out as far as the lost call. */
function lastStepAt(call: CallRecord, { button, owner, flags }: Tap): LastStep {
  const steps = button.steps.filter((step) => holds(step.if, flags)).flatMap(leafActions);
  const actions = steps.slice(0, steps.indexOf(call.action) + 1).map(bareCall);
  return { action: { verb: 'batch', actions, from: owner?.name ?? CONTAINER_REF } };
}

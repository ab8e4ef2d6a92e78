import { isTargetCall } from '../../model/action.js';
import type { App, Screen } from '../../model/app.js';
import { memoize } from '../../model/cached.js';
import { supports } from '../../model/capabilities.js';
import {
  describeValues,
  flagsIn,
  holds,
  type Condition,
  type Flags,
} from '../../model/condition.js';
import {
  isRendered,
  locationOfScreen,
  locationsNamed,
  type ScreenLocation,
} from '../../model/screen-locations.js';
import { allRoutes } from '../../model/tree.js';
import { listOf, navigatorName, wholeList } from '../../model/words.js';
import { flagValues, satisfy } from '../../moves/flag-values.js';
import { changesNothing, wentNowhere } from '../../search/faults/unhandled-button.js';
import { printNavigate } from '../print-call.js';
import type { MadeCall, Rule, RuleContext, RuleReport, Transition } from '../rule.js';
import { subjectOf, targetsOf } from '../targets.js';
import {
  childrenHandleCalls,
  IS_NAVIGATION_OBJECT,
  isGuessedAt,
  mayBeEager,
  navigatorsAsked,
  reachedUnreadNavigator,
} from '../unread-code.js';
import { isUndeclared } from './unknown-screen.js';

/** Calls that are harmless when there is nothing to leave or to close. */
const LEAVING = /^(goBack|back|pop|popToTop|dismiss|dismissAll|closeDrawer)$/;
const LEAVING_ACTION = /(^|\/)(GO_BACK|BACK|POP|POP_TO_TOP|CLOSE_DRAWER)$/;

type Details = Omit<RuleReport, 'source' | 'subject'>;

export const unhandledCall: Rule = {
  id: 'unhandled-call',
  description: 'No navigator handles a call from the screen that makes it.',
  severity: 'error',
  isOnePerCall: true,

  watch(transition, context) {
    // A call that follows a lost one starts from a state that its author did not expect.
    const call = transition.calls.find((one) => wentNowhere(one.record) && !isLeaving(one));
    const lost = call ?? transition.calls.find(({ record }) => wentNowhere(record));
    if (!lost || isExcused(lost, transition, context)) return [];
    const details = call ? describe(call, transition, context) : describeLeaving(lost, transition);
    if (!details) return [];
    const onlyIfAlways = lost.owner || !lost.step.source ? details.onlyIfAlways : 'anywhere';
    const guard = details.guard ?? guardOf(lost, transition, context);
    return [
      { ...details, source: lost.source, subject: subjectOf(lost.step), onlyIfAlways, guard },
    ];
  },
};

function isLeaving({ step }: MadeCall): boolean {
  return step.verb === 'dispatch'
    ? LEAVING_ACTION.test(String(step.action.type))
    : LEAVING.test(step.verb);
}

function isExcused(call: MadeCall, { before, after }: Transition, context: RuleContext) {
  const { step, record } = call;
  const { app, engine, guards } = context;
  return (
    // Its screen has gone, or the app is not ready: the call never got to the library.
    (record.outcome === 'unavailable' && record.caller === undefined) ||
    after.tree === undefined ||
    (record.outcome === 'unavailable' && testsForMethod(call, context)) ||
    targetsOf(step).some(([name = '']) => engine.family !== 'expo' && isUndeclared(name, app)) ||
    reachedUnreadNavigator(record, after.tree) ||
    // The navigator keeps the call, and makes it once it has that screen.
    navigatorsAsked(record, after.tree).some(
      ({ routeNamesChangeBehavior }) => routeNamesChangeBehavior === 'lastUnhandled',
    ) ||
    // A test of the navigation state is most likely there to prevent just this.
    guards.get(step.guard ?? '')?.some(({ reads }) => reads === 'navigation') ||
    (supports(engine, 'legacyApi') && changesNothing(step, before?.tree))
  );
}

/** As in `if (navigation.openDrawer)`, or `navigation.openDrawer?.()`. */
function testsForMethod({ step: { verb, guard = '' }, source }: MadeCall, context: RuleContext) {
  const isOptional = context.callsAt(source).some(({ code }) => code.includes(`${verb}?.(`));
  return isOptional || guard.split(/\W+/).includes(verb);
}

/** What must hold for the call to fail in the real app too. */
function guardOf(
  { record, source }: MadeCall,
  { after, session }: Transition,
  context: RuleContext,
) {
  if (isGuessedAt(source, context)) return IS_NAVIGATION_OBJECT;
  if (navigatorsAsked(record, after.tree).some(({ custom }) => custom)) {
    return 'the custom navigator around it does not handle it';
  }
  if (!childrenHandleCalls(context)) return undefined;
  const unread = session.mounted().find((one) => one.screen?.unread);
  if (unread) return `${unread.name}, which was not read, does not change that`;
  const undecided = allRoutes(after.tree).find(
    ({ screen }) => screen && mayBeEager(screen, context),
  );
  return undecided && `${undecided.name} is lazy`;
}

/** A back button that many screens share is often shown where there is nothing below. */
function describeLeaving(call: MadeCall, { calls }: Transition): Details | undefined {
  const { owner, step, record, effect } = call;
  if (!owner || owner.navigators.length > 0) return undefined;
  if (record.outcome === 'unavailable') return describeMissingMethod(call);
  if (step.guard || step.if || effect || calls.length > 1) return undefined;
  const isFirst = record.asked.every(
    ({ routeNames, before }) => routeNames[0] === before.routes[0]?.name,
  );
  if (!isFirst || !/^(goBack|back|pop)$/.test(step.verb)) return undefined;
  return {
    message: `${step.verb}() does nothing on ${owner.name}, as there is never a screen to go back to.`,
    severity: 'warning',
    onlyIfAlways: 'anywhere',
  };
}

function describeMissingMethod({ step, owner }: MadeCall): Details {
  const other = step.verb === 'jumpTo' ? 'tab navigator' : 'stack';
  const kind = /Drawer/.test(step.verb) ? 'drawer' : other;
  return {
    message: `The navigation object of ${owner?.name ?? 'the container'} has no ${step.verb} method, so this throws.`,
    fix: `${step.verb} needs a ${kind} around the screen, and a version that has it.`,
  };
}

function describe(
  call: MadeCall,
  transition: Transition,
  context: RuleContext,
): Details | undefined {
  const { step, owner, record } = call;
  if (record.outcome === 'unavailable') return describeMissingMethod(call);
  const from = owner ? ` from ${owner.name}` : '';
  const names = targetsOf(step).flatMap(([name]) => name ?? []);
  const name =
    names.find((one) => !record.asked.some((asked) => asked.routeNames.includes(one))) ?? names[0];
  const locations = locationsNamed(name, context.app);
  const { flags } = transition.before ?? transition.after;
  const shown = locations.filter((location) => isRendered(location, flags));
  const what = step.verb === 'dispatch' ? `${String(step.action.type)} action` : step.verb;
  const lead = `No navigator handles this ${what}${from}`;
  if (name === undefined || locations.length === 0) return { message: `${lead}.` };
  if (!shown[0]) return describeHidden(call, locations, flags, context.app, lead);
  const outermost = shown.filter(({ path }) => path.at(-2)?.name !== name);
  const homes = outermost.length > 0 ? outermost : shown;
  const hosts = [...new Set(homes.map(({ path }) => navigatorName(path.at(-2))))];
  const home = hosts.includes('root') ? 'the root navigator' : listOf(hosts);
  return { message: `${lead}: ${name} is in ${home}.`, fix: fixFor(call, shown, context) };
}

/** The target is declared under a condition that does not hold. */
function describeHidden(
  { step, owner, later }: MadeCall,
  locations: readonly ScreenLocation[],
  flags: Flags,
  app: App,
  lead: string,
): Details | undefined {
  const name = locations[0]?.screen.name;
  const unmet = locations.flatMap(({ conditions }) =>
    conditions.flatMap((one) => (holds(one, flags) ? [] : decidingFlags(one, flags))),
  );
  const state = wholeList(describeValues(flags, unmet));
  const message = `${lead}: ${name} is not rendered while ${state}.`;
  // By the time a late call is made, another copy of its screen may have taken this one's place.
  const callers = later ? locationsNamed(owner?.name, app).map(({ screen }) => screen) : [];
  if ([owner, ...callers].some((caller) => canCoexist(caller, step, locations, app))) {
    // A guard on the call is most likely the same condition in other words.
    if (step.guard || later) return undefined;
    return { message, fix: `Make the call only while ${name} is rendered.`, guard: state };
  }
  const fix = `${owner?.name} and ${name} are never rendered together. Changing the condition shows the other screens without a call.`;
  return { message, fix, guard: later ? `${state} when the call is made` : undefined };
}

/** The flags that give a condition its present value. */
function decidingFlags(condition: Condition, flags: Flags): string[] {
  if (condition.kind === 'not') return decidingFlags(condition.operand, flags);
  if (!('operands' in condition)) return flagsIn(condition);
  const value = holds(condition, flags);
  const deciding = condition.operands.filter((operand) => holds(operand, flags) === value);
  return deciding.flatMap((operand) => decidingFlags(operand, flags));
}

const flagValuesOf = memoize(flagValues);

function canCoexist(
  owner: Screen | undefined,
  step: MadeCall['step'],
  targets: readonly ScreenLocation[],
  app: App,
): boolean {
  const own = locationOfScreen(owner, app)?.conditions ?? [];
  const values = flagValuesOf(app);
  const shownIf = step.if && flagsIn(step.if).every((name) => values.has(name)) ? [step.if] : [];
  return targets.some(({ conditions }) => satisfy([...own, ...shownIf, ...conditions], values));
}

/** The way in starts at the innermost navigator that holds both screens. */
function fixFor(
  { step, owner }: MadeCall,
  targets: readonly ScreenLocation[],
  context: RuleContext,
) {
  if (!supports(context.engine, 'nestedScreenParam') || context.engine.family) return undefined;
  const own = locationOfScreen(owner, context.app)?.path ?? [];
  const [path = []] = targets
    .map(({ path }) =>
      path.filter((screen, depth) => own[depth] !== screen || depth === path.length - 1),
    )
    .sort((a, b) => a.length - b.length);
  const names = path.map(({ name }) => name);
  if (!isTargetCall(step)) {
    return names.length > 1
      ? `Name ${names[0]} as the route, with ${names.at(-1)} in its state.`
      : undefined;
  }
  if (step.verb === 'navigate' && names.length === 1) return undefined;
  return `Use ${printNavigate([...names, ...(targetsOf(step)[0]?.slice(1) ?? [])])}.`;
}

// Sorts the paths through a screen's handlers into buttons, effects, listeners and a removal guard.
// Only what is sure to run becomes an effect. The rest are buttons, which a search may or may not tap.
import type { Button, ButtonStep, Screen } from '../../model/app.js';
import type { Condition, FlagValue } from '../../model/condition.js';
import { LISTENER_EVENTS, STEP_HOOKS } from '../../model/effects.js';
import type { Effect, EffectStep, Listeners } from '../../model/effects.js';
import { groupBy } from '../../model/group-by.js';
import { unlessNoKeys } from '../../model/json.js';
import { unlessEmpty } from '../../model/lists.js';
import { LIMITS } from '../../scenario/limits.js';
import { all, any, flag } from '../evaluate/logic.js';
import type { Cause } from '../trace/screen-trace.js';
import { aliasOf, buttonOf, type TakenLabels } from './buttons.js';
import type { GuardReader } from './guards.js';
import { callOf, stepOf, type Path, type PathCall } from './paths.js';

export type Actions = Pick<Screen, 'buttons' | 'effects' | 'listeners' | 'preventRemove'>;

export interface ActionContext {
  readonly guards: GuardReader;
  readonly taken: TakenLabels;
  /** The app's flags. A removal guard that cannot be decided adds one. */
  readonly flags: Record<string, FlagValue>;
  /** Absent for the app itself. */
  readonly screen?: string;
}

interface CertainCall {
  readonly cause: Cause;
  readonly call: PathCall;
  readonly alias?: string;
}

export function actionsOf(paths: readonly Path[], context: ActionContext): Actions {
  const { guards, taken } = context;
  const isCertain = ({ when }: PathCall) =>
    guards.costOf(when.filter((one) => !guards.isDecided(one))) === 0;
  const buttons: Button[] = [];
  const certain: CertainCall[] = [];
  const removals: PathCall[] = [];
  for (const path of paths) {
    const { cause, calls } = path;
    const runsItself = path.canRunItself && /^use|^(focus|blur)$|Press$/.test(cause.trigger);
    const [first] = calls;
    if (first && callOf(first).verb === 'preventDefault') {
      if (cause.trigger === 'beforeRemove' && path.canRunItself) removals.push(first);
      else if (runsItself && isCertain(first)) certain.push({ cause, call: first });
      continue;
    }
    const alias = aliasOf(path, taken);
    const guarded = runsItself ? calls.findIndex((call) => !isCertain(call)) : 0;
    const last = guarded < 0 ? calls.at(-1) : undefined;
    for (const call of guarded < 0 ? calls : calls.slice(0, guarded))
      certain.push({ cause, call, alias: call === last ? alias : undefined });
    if (guarded >= 0)
      buttons.push(buttonOf({ ...path, calls: calls.slice(guarded) }, alias, taken, guards));
  }
  return {
    buttons,
    ...effectsOf(certain, guards),
    preventRemove: removalGuardOf(removals, context),
  };
}

function effectsOf(certain: readonly CertainCall[], guards: GuardReader): Omit<Actions, 'buttons'> {
  const effects: Effect[] = [];
  const listeners: { -readonly [Event in keyof Listeners]: EffectStep[] } = {};
  for (const [cause, calls] of groupBy(certain, (each) => handlerOf(each.cause))) {
    const steps = stepsOfEffect(calls, guards);
    const event = LISTENER_EVENTS.find((one) => one === cause.trigger);
    if (event && cause.isProp) (listeners[event] ??= []).push(...steps);
    else if (event) effects.push({ hook: 'addListener', listeners: { [event]: steps } });
    else {
      // An effect that tests `useIsFocused()` runs whenever the screen gains the focus.
      const onFocus = calls.some(({ call }) => guards.followsFocus(call.when));
      const hook = STEP_HOOKS.find((one) => one === cause.trigger && !onFocus) ?? 'useFocusEffect';
      effects.push({ hook, steps: steps as ButtonStep[] });
    }
  }
  // A press can be prevented only before any wait.
  for (const steps of Object.values(listeners))
    steps.sort((a, b) => Number(b.verb === 'preventDefault') - Number(a.verb === 'preventDefault'));
  return { effects: unlessEmpty(effects), listeners: unlessNoKeys(listeners) };
}

/** A promise's callback is part of the effect that made the promise. */
function handlerOf(cause: Cause): Cause {
  return cause.isLater && cause.parent ? handlerOf(cause.parent) : cause;
}

/** Each call once, though it may be on several paths, with a `wait` wherever time passes. */
function stepsOfEffect(calls: readonly CertainCall[], guards: GuardReader): EffectStep[] {
  const timeOf = ({ cause, call }: CertainCall) => {
    const { verb, delay = 0, isLater } = callOf(call);
    if (verb === 'preventDefault') return -2;
    return isLater || cause.isLater ? Math.min(Math.max(delay, 0), LIMITS.milliseconds) : -1;
  };
  const distinct = [...groupBy(calls, ({ call }) => callOf(call)).values()].flatMap(
    (same) => same.find(({ alias }) => alias) ?? same[0] ?? [],
  );
  let now = -1;
  return distinct
    .sort((a, b) => timeOf(a) - timeOf(b))
    .flatMap((each): EffectStep[] => {
      const step = stepOf(each.call, guards);
      const time = timeOf(each);
      if (time === -2) return [{ verb: 'preventDefault', if: step.if, source: step.source }];
      const wait =
        time > now ? [{ verb: 'wait', milliseconds: time - Math.max(now, 0) } as const] : [];
      now = time;
      return [...wait, { ...step, alias: each.alias }];
    });
}

/** What cannot be decided, such as whether a form has changes, becomes a flag that starts false. */
function removalGuardOf(calls: readonly PathCall[], context: ActionContext): Condition | undefined {
  const { guards, flags, screen = '' } = context;
  const conditions = calls.map(({ when }) => {
    const decided = when.filter((part) => guards.isDecided(part));
    const undecided = when.filter((part) => !decided.includes(part));
    if (guards.costOf(undecided) === 0) return all(decided);
    const own = guards.nameFor(undecided)?.replace(/(Ref)?Current$/, '');
    const isFree = own !== undefined && !guards.readsOnlyFlags(flag(own));
    const added = isFree ? own : `guards${screen.replace(/\W/g, '')}`;
    flags[added] = false;
    return all([...decided, flag(added)]);
  });
  return conditions.length > 0 ? any(conditions) : undefined;
}

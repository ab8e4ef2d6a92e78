/* What a screen does without a tap: its effects and its listeners. */
import { allScreens, type App, type ButtonStep, type Screen } from './app.js';
import { memoize } from './cached.js';
import { operandsIn, valueOf, type Condition, type Flags } from './condition.js';
import type { RouteValues } from './condition.js';
import { rootLayoutOf } from './routes.js';

const PRESS_EVENTS = ['tabPress', 'drawerItemPress'] as const;
export const LISTENER_EVENTS = ['focus', 'blur', ...PRESS_EVENTS] as const;
export const STEP_HOOKS = ['useEffect', 'useFocusEffect'] as const;

export type PressEvent = (typeof PRESS_EVENTS)[number];
export type ListenerEvent = (typeof LISTENER_EVENTS)[number];

/** `event.preventDefault()`, in the listener of a press. */
export interface PreventDefault {
  readonly verb: 'preventDefault';
  readonly if?: Condition;
  readonly source?: string;
  readonly guard?: string;
}

/** A call, `set`, or a `wait` that puts off the steps after it. */
export type EffectStep = ButtonStep | PreventDefault;

export type Listeners = { readonly [Event in ListenerEvent]?: readonly EffectStep[] };

/** A hook in the screen's component. Its dependencies are what its steps' conditions read. */
export type Effect =
  | { readonly hook: (typeof STEP_HOOKS)[number]; readonly steps: readonly ButtonStep[] }
  | { readonly hook: 'addListener'; readonly listeners: Listeners };

/** What makes some steps run: a hook, the `listeners` prop, or Expo Router's Redirect. */
export interface Trigger {
  readonly hook: Effect['hook'] | 'listeners' | 'Redirect';
  /** Set for `addListener` and `listeners`. */
  readonly event?: ListenerEvent;
}

export interface TriggeredSteps extends Trigger {
  readonly steps: readonly EffectStep[];
}

/** The steps of every effect and listener of a screen, one list for each trigger. */
export function triggeredStepsOf({
  effects = [],
  listeners = {},
}: Pick<Screen, 'effects' | 'listeners'>): TriggeredSteps[] {
  return [
    ...effects.flatMap((effect): TriggeredSteps[] =>
      effect.hook === 'addListener' ? byEvent('addListener', effect.listeners) : [effect],
    ),
    ...byEvent('listeners', listeners),
  ];
}

function byEvent(hook: Trigger['hook'], listeners: Listeners): TriggeredSteps[] {
  return LISTENER_EVENTS.flatMap((event) => {
    const steps = listeners[event];
    return steps ? [{ hook, event, steps }] : [];
  });
}

/** The steps that a screen's effects and listeners can take, without `preventDefault`. */
export function effectStepsOf(screen: Screen): ButtonStep[] {
  return triggeredStepsOf(screen).flatMap(({ steps }) => steps.filter(isAction));
}

/** The steps of a screen's buttons, effects and listeners. */
export function stepsOfScreen(screen: Screen): ButtonStep[] {
  return [...screen.buttons.flatMap(({ steps }) => steps), ...effectStepsOf(screen)];
}

/** The labels of the buttons that earlier imports wrote for what are now effects. */
export function aliasesOfEffects(app: Pick<App, 'navigators'>): string[] {
  return allScreens(app).flatMap((screen) =>
    effectStepsOf(screen).flatMap(({ alias }) => alias ?? []),
  );
}

export function isAction(step: EffectStep): step is ButtonStep {
  return step.verb !== 'preventDefault';
}

const operandsOf = memoize((effect: Effect) => {
  const steps = 'steps' in effect ? effect.steps : Object.values(effect.listeners).flat();
  return steps.flatMap((step) => operandsIn(step.if));
});

/** The hook's dependency array: the values that its conditions read. */
export function dependenciesOf(effect: Effect, flags: Flags, route: RouteValues): unknown[] {
  return operandsOf(effect).map((operand) => valueOf(operand, flags, route));
}

/** Every screen, and an Expo Router app's root layout, which has effects but is no screen. */
export function screensThatAct(app: Pick<App, 'navigators' | 'routes'>): readonly Screen[] {
  const root = rootLayoutOf(app);
  return root ? [root, ...allScreens(app)] : allScreens(app);
}

/** Whether any screen has an effect or a listener. */
export function hasEffects(app: Pick<App, 'navigators' | 'routes'>): boolean {
  return screensThatAct(app).some(({ effects, listeners }) => effects ?? listeners);
}

/** Such as `Splash's useEffect`, or `Compose's tabPress listener`. */
export function describeTrigger(screen: string, { hook, event }: Trigger): string {
  return `${screen}'s ${event ? `${event} listener` : hook}`;
}

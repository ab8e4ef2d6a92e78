/* What a press on a tab or on a drawer's item does. Both engines use this one model. */
import type { RawAction } from '../../model/action-result.js';
import { triggeredStepsOf } from '../../model/effects.js';
import { withFields } from '../../model/json.js';
import type { NavigatorView } from './container.js';
import type { SessionContext } from './session-context.js';
import type { RawRoute } from './types.js';
import { popToTop } from './views.js';

export type PressResult = 'prevented' | 'dispatched' | 'nothing';

/** `content` is the navigator inside the tab. */
export function pressTab(
  tabs: NavigatorView,
  route: RawRoute,
  content: NavigatorView | undefined,
  context: SessionContext,
): PressResult {
  const { traits } = context.setup;
  const { screen, options = {} } = tabs.config.byName.get(route.name) ?? {};
  const { isPrevented, wasStackFocused } = context.emitPress(tabs, 'tabPress', route.key);
  if (isPrevented) return 'prevented';
  const isRepeat = isFocusedRoute(tabs, route);
  const selects =
    !isRepeat && !(traits.tabSelectionOption && options.tabBarSelectionEnabled === false);
  if (selects) dispatchPress(tabs, navigateTo(route, context), context);
  const behavior = options.tabBarRepeatedPressBehavior as { popToTop?: unknown } | null | undefined;
  const pops = !traits.repeatedPressOption || (isRepeat && behavior?.popToTop !== false);
  if (content && wasStackFocused && pops) {
    // A stack pops in the next frame, which matters only if a listener can act meanwhile.
    const hasListener =
      screen && triggeredStepsOf(screen).some(({ event }) => event === 'tabPress');
    if (hasListener) context.clock.setTimeout(() => popLater(content, context));
    else if (popToTop(content, content.getState())) return 'dispatched';
  }
  return selects ? 'dispatched' : 'nothing';
}

export function pressDrawerItem(
  drawer: NavigatorView,
  route: RawRoute,
  context: SessionContext,
): PressResult {
  const emits = context.setup.traits.emitsDrawerItemPress;
  if (emits && context.emitPress(drawer, 'drawerItemPress', route.key).isPrevented)
    return 'prevented';
  const close = { type: 'CLOSE_DRAWER' };
  dispatchPress(
    drawer,
    isFocusedRoute(drawer, route) ? close : navigateTo(route, context),
    context,
  );
  return 'dispatched';
}

function popLater(stack: NavigatorView, context: SessionContext): void {
  context.clearOutcome();
  popToTop(stack, context.setup.traits.stackResubscribes ? stack.state : stack.getState());
  const detail = context.whyPrevented();
  if (detail !== undefined) context.recorder.lateOutcome = { outcome: 'prevented', detail };
}

function isFocusedRoute({ state }: NavigatorView, { key }: RawRoute): boolean {
  return state.routes[state.index]?.key === key;
}

function navigateTo({ name, params }: RawRoute, { setup }: SessionContext): RawAction {
  const args = { name: [name], merge: [{ name, merge: true }], params: [name, params] };
  return setup.commonActions.get('navigate')?.(...args[setup.traits.pressCarries]) as RawAction;
}

function dispatchPress(view: NavigatorView, action: RawAction, { setup }: SessionContext): void {
  view.dispatch(withFields(action, { target: view.state.key }), setup.traits.pressesInTransition);
}

import { findButton, type App, type Button, type ButtonStep, type Screen } from '../model/app.js';
import { memoize } from '../model/cached.js';
import { holds, readsNavigation, type RouteValues } from '../model/condition.js';
import type { OfferedButton, Session } from '../model/session.js';
import { focusPath, type LiveRoute } from '../model/tree.js';

type View = Pick<Session, 'flags' | 'tree' | 'canGoBack' | 'blockedBy'>;

/** The buttons of the focused screens, from the inside out, and then the app's. Each label once. */
export function offeredButtons(app: App, view: View): OfferedButton[] {
  const offered = new Map<string, OfferedButton>();
  const focused = focusPath(view.tree());
  for (let depth = focused.length; depth >= 0; depth--) {
    const route = routeAt(focused, depth, view);
    for (const button of (route ? route.screen : app)?.buttons ?? []) {
      if (!offered.has(button.label) && button.steps.some((step) => applies(step, view, route)))
        offered.set(button.label, { button, owner: route?.screen, route });
    }
  }
  return [...offered.values()];
}

/** What a tap on this label does. Each `if` is read once, as the handler's closure would have it. */
export function stepsOfButton(
  buttons: readonly Button[] | undefined,
  label: string,
  view: View,
  route?: RouteValues,
): ButtonStep[] | undefined {
  const steps =
    buttons && findButton(buttons, label)?.steps.filter((step) => applies(step, view, route));
  return steps?.length ? steps : undefined;
}

/** A dialog that resends an action is shown only once one has been blocked. */
function applies(step: ButtonStep, view: View, route: RouteValues | undefined): boolean {
  return (
    (step.verb !== 'resend' || view.blockedBy !== undefined) && holds(step.if, view.flags, route)
  );
}

const hasReaders = memoize(({ buttons }: Screen) =>
  buttons.some(({ steps }) => steps.some((step) => readsNavigation(step.if))),
);

/** The route that is `depth` routes into the path, with the navigation state if its buttons read it. */
export function routeAt(
  path: readonly LiveRoute[],
  depth: number,
  view: View,
): OfferedButton['route'] {
  const route = depth > 0 ? path[depth - 1] : undefined;
  if (!route?.screen) return route;
  const level = hasReaders(route.screen) && (depth > 1 ? path[depth - 2]?.state : view.tree());
  if (!level) return route;
  return { ...route, navigation: { ...level, canGoBack: () => view.canGoBack() } };
}

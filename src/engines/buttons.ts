import { findButton, type App, type Button, type ButtonStep } from '../model/app.js';
import { holds, type Flags } from '../model/condition.js';
import type { OfferedButton } from '../model/session.js';
import type { LiveRoute } from '../model/tree.js';

/** The buttons of the focused screens, from the inside out, and then the app's. Each label once. */
export function offeredButtons(
  app: App,
  focused: readonly LiveRoute[],
  flags: Flags,
): OfferedButton[] {
  const offered = new Map<string, OfferedButton>();
  for (let depth = focused.length - 1; depth >= -1; depth--) {
    const route = depth < 0 ? undefined : focused[depth];
    for (const button of (route ? route.screen : app)?.buttons ?? []) {
      if (!offered.has(button.label) && isShown(button, flags, route)) {
        offered.set(button.label, { button, owner: route?.screen, route });
      }
    }
  }
  return [...offered.values()];
}

/** What a tap on this label does. Each `if` is read once, as the handler's closure would have it. */
export function stepsOfButton(
  buttons: readonly Button[] | undefined,
  label: string,
  flags: Flags,
  route?: LiveRoute,
): ButtonStep[] | undefined {
  const steps =
    buttons && findButton(buttons, label)?.steps.filter((step) => holds(step.if, flags, route));
  return steps?.length ? steps : undefined;
}

function isShown({ steps }: Button, flags: Flags, route: LiveRoute | undefined): boolean {
  return steps.some((step) => holds(step.if, flags, route));
}

import type { Screen } from '../../model/app.js';
import {
  allRoutes,
  focusedLevels,
  focusedRoute,
  focusedScreen,
  focusPath,
  hasTabs,
  type LiveRoute,
} from '../../model/tree.js';
import { BACK } from '../../moves/move.js';
import type { MadeCall, Rule, Transition } from '../rule.js';
import { subjectOf } from '../targets.js';

const SPLASH =
  /splash|^(app|auth|initial)?[-_]?(load(ing|er)|launch|boot(strap)?|start-?up)(screen|view|page)?$/i;
const SIGN_IN = /^(\w*(log|sign)[-_]?(in|on)|auth(entication|enticate)?)(screen|view|page)?$/i;
const MAIN =
  /^(app|main|home|dashboard|feed|root|inside|drawer|(bottom|main|home)?[-_]?tabs?)(screen|view|page|stack|tabs?|drawer|nav|navigat(or|ion))*$/i;
const AUTH_FLOW =
  /auth|log[-_]?in|sign|regist|password|otp|code|verif|confirm|mfa|2fa|factor|pin|terms|privacy|help|error/i;

const MAX_BACKS = 3;

export const backToSplash: Rule = {
  id: 'back-to-splash',
  description: 'Going back leads to a splash or sign-in screen that the user is done with.',
  severity: 'warning',
  isOnePerCall: true,

  watch: (transition) =>
    transition.calls.flatMap((call) => {
      const { owner, step, source } = call;
      if (!owner || owner.navigators.length > 0 || !/^(navigate|push)$/.test(step.verb)) return [];
      const kind = kindOf(call, owner, transition);
      const backs = kind && backsTo(owner, transition);
      if (!kind || !backs) return [];
      const opened = focusedRoute(transition.after.tree)?.name;
      return {
        source,
        subject: subjectOf(step),
        message: `This ${step.verb} leaves ${owner.name} in the history, so going back from ${opened} returns to the ${kind} screen.`,
        fix:
          kind === 'splash'
            ? `Use replace or reset, or render ${owner.name} only while the app loads.`
            : `Use reset, or render ${owner.name} only while the user is signed out.`,
        steps: Array.from({ length: backs }, () => BACK.action),
      };
    }),
};

function kindOf(call: MadeCall, owner: Screen, transition: Transition) {
  const name = baseName(owner.name);
  const isOnMount = call.effect === 'useEffect' || call.effect === 'render';
  // Nothing on it can be tapped, and its effect will not run again.
  const isDeadEnd = isOnMount && owner.buttons.every(({ effect }) => effect !== undefined);
  // A home screen that opens another on some days is there to be returned to.
  const isSure = !call.step.guard || (isLaunchScreen(owner, transition) && !MAIN.test(name));
  if (isDeadEnd && isSure) return SIGN_IN.test(name) ? 'sign-in' : 'splash';
  const opened = focusPath(transition.after.tree).filter((route) => !holds(route, owner));
  if (SPLASH.test(name) && (call.effect || call.later || opened.some(isMain))) return 'splash';
  if (!SIGN_IN.test(name)) return undefined;
  const isAfterRequest = call.later && !opened.some((route) => AUTH_FLOW.test(route.name));
  return opened.some(isMain) || isAfterRequest ? 'sign-in' : undefined;
}

/** An Expo Router screen is named by its path. */
function baseName(name: string): string {
  return name.replace(/\/index$/, '').replace(/^.*\/|[()]/g, '');
}

function holds(route: LiveRoute, screen: Screen): boolean {
  return [route, ...allRoutes(route.state)].some((one) => one.screen === screen);
}

function isMain(route: LiveRoute): boolean {
  return hasTabs(route) || MAIN.test(baseName(route.name));
}

function isLaunchScreen(screen: Screen, { before }: Transition): boolean {
  const levels = focusedLevels(before?.tree);
  const isAlone = levels.every(({ type, index }) => type === 'stack' && index === 0);
  return isAlone && focusedScreen(before?.tree) === screen;
}

/** How often back must be pressed to show the screen again. 0 if it is shown, or is not next. */
function backsTo(screen: Screen, transition: Transition, pressed = 0): number {
  const { tree } = transition.after;
  if (focusedScreen(tree) === screen) return pressed;
  if (pressed === MAX_BACKS || !allRoutes(tree).some((route) => route.screen === screen)) return 0;
  // Back first leads through what the call opened, as tabs go to their first.
  return transition.next(BACK.action, (back) =>
    back.result.outcome === 'handled' ? backsTo(screen, back, pressed + 1) : 0,
  );
}

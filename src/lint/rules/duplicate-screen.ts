import { hrefGivenTo, isTargetCall } from '../../model/action.js';
import type { RouterState } from '../../model/action-result.js';
import { screensOf } from '../../model/app.js';
import { supports } from '../../model/capabilities.js';
import { isNotFound } from '../../model/routes.js';
import { focusedLevels, hasTabs, type LiveRoute, type LiveTree } from '../../model/tree.js';
import { printNavigate } from '../print-call.js';
import type { MadeCall, Rule, RuleContext, Transition } from '../rule.js';
import { isComputed, subjectOf } from '../targets.js';

/**
 * A second copy is often meant, as with a profile that leads to another. It is taken for a mistake
 * if the first copy is the bottom of the stack or a set of tabs, or is there whenever the call runs.
 */
export const duplicateScreen: Rule = {
  id: 'duplicate-screen',
  description: 'A call opens a second copy of a screen that it most likely means to return to.',
  severity: 'warning',
  isOnePerCall: true,

  watch: (transition, context) =>
    transition.calls.flatMap((call) => {
      const added = context.app.routes ? addedByStep(call, transition) : addedByCall(call);
      const found = added && copiesOf(added, transition.after.tree);
      if (!found || !call.owner || isDeliberate(call, found, context)) return [];
      const { first, stack } = found;
      const isHome = hasTabs(first) || (stack.routes[0] === first && isInitial(first, stack));
      if (!isHome && call.step.verb !== 'navigate') return [];
      // An href is the one way to any page, so a shared link to a tab is not always a way back.
      const isHref = hrefGivenTo(call.step) !== undefined;
      if (isHref && !hasTabs(first) && call.step.verb !== 'navigate') return [];
      return {
        source: call.source,
        subject: subjectOf(call.step),
        message: `This ${call.step.verb} opens a second copy of ${first.name} on top of the first, instead of going back to it.`,
        fix: fixFor(first.name, context),
        onlyIfAlways: isHref ? 'anywhere' : isHome ? undefined : 'on-screen',
        needsStepsFromLaunch: true,
      };
    }),
};

interface Copies {
  readonly stack: LiveTree;
  readonly first: LiveRoute;
  readonly second: LiveRoute;
}

/** A route that a stack has just added, and the routes that the stack had until then. */
interface Added {
  readonly key: string;
  readonly before: Pick<RouterState, 'routes'>;
}

function addedByCall({ record }: MadeCall): Added | undefined {
  const { type, before, after } = record.asked.find((one) => one.after && !one.followUp) ?? {};
  const key = after?.routes[after.index ?? after.routes.length - 1]?.key;
  if (type !== 'stack' || !before || key === undefined) return undefined;
  return before.routes.some((route) => route.key === key) ? undefined : { key, before };
}

/** Expo Router does not show what its routers are asked, so the step's own last call gets the credit. */
function addedByStep(call: MadeCall, { calls, before, after }: Transition): Added | undefined {
  const cause = calls.findLast(({ button }) => button) ?? calls.at(-1);
  // The way home from a not-found screen comes with the template, and is seldom taken.
  if (call !== cause || isNotFound(call.owner?.name)) return undefined;
  const earlier = focusedLevels(before?.tree);
  return focusedLevels(after.tree).flatMap(({ type, routes, index, definition }, depth) => {
    const [key, level] = [routes[index]?.key, earlier[depth]];
    if (type !== 'stack' || key === undefined || !level || level.definition !== definition)
      return [];
    return level.routes.some((route) => route.key === key) ? [] : { key, before: level };
  })[0];
}

/** If that route is the second of its name. */
function copiesOf({ key, before }: Added, tree: LiveTree | undefined): Copies | undefined {
  const stack = focusedLevels(tree).find(({ routes, index }) => routes[index]?.key === key);
  const second = stack?.routes[stack.index];
  const [first, ...more] = stack?.routes.filter(({ name }) => name === second?.name) ?? [];
  const wasAlone = before.routes.filter(({ name }) => name === first?.name).length === 1;
  const isSecond = wasAlone && more.length === 1;
  return stack && first && second && isSecond ? { stack, first, second } : undefined;
}

function isDeliberate(
  { step }: MadeCall,
  { first, second }: Copies,
  context: RuleContext,
): boolean {
  if (!isTargetCall(step) || step.key !== undefined || second.screen?.getId) return true;
  if (step.verb === 'push' && !hasTabs(first)) return true;
  // In version 1, navigate always pushes and there is no other call to use.
  if (!supports(context.engine, 'drawerRouter') && !context.engine.family) return true;
  if (second.screen?.navigators.length) return !hasTabs(first) && 'screen' in (second.params ?? {});
  // Both copies were given the same param, each with a value of its own: they show different things.
  return Object.entries(second.params ?? {}).some(([name, value]) => {
    const earlier = first.params?.[name];
    const isData = isComputed(value) || isComputed(earlier) || value !== earlier;
    return isData && (earlier !== undefined || /(^id|_id|I[dD])$/.test(name));
  });
}

function isInitial({ screen }: LiveRoute, { definition }: LiveTree): boolean {
  const name = definition?.initialRouteName ?? (definition && screensOf(definition)[0]?.name);
  return screen?.name === name;
}

function fixFor(name: string, { engine }: RuleContext): string {
  if (engine.family === 'expo') return 'Use dismissTo.';
  if (!supports(engine, 'popTo')) return `Use ${printNavigate([name])}.`;
  return `Use ${printNavigate([name], 'popTo')}, or pass { pop: true } as the third argument of navigate.`;
}

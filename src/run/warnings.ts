/* What a version does nothing with, and says nothing of: options, arguments and links. */
import { isTargetCall, leafActions, type Action } from '../model/action.js';
import type { ActionResult, RawAction } from '../model/action-result.js';
import { allButtons, allScreens, type ButtonStep } from '../model/app.js';
import { memoize } from '../model/cached.js';
import { effectStepsOf } from '../model/effects.js';
import { ignoredArguments, ignoredOptions, type Ignored } from '../model/ignored.js';
import { isObject } from '../model/json.js';
import type { Position } from '../model/problem.js';
import { isNotFound } from '../model/routes.js';
import type { Start, Step } from '../model/scenario.js';
import type { LoadedApp } from '../model/session.js';
import type { Warning } from '../model/trace.js';
import { focusedRoute, focusPath, type StateTree } from '../model/tree.js';

const appWarnings = memoize(warningsOfApp);

/** Those of the app's own options, buttons and effects, and of its start URL. */
export function launchWarnings(
  loaded: LoadedApp,
  start: Start | undefined,
  launch: ActionResult | undefined,
  at?: Position,
): Warning[] {
  const detail = launch?.outcome === 'threw' ? undefined : launch?.calls[0]?.detail;
  const warnings = [...appWarnings(loaded)];
  if (start?.url === undefined || !detail) return warnings;
  const message = `The start URL ${start.url} did not take effect. ${detail}`;
  return [...warnings, toWarning({ message }, at)];
}

export function stepWarnings(
  loaded: LoadedApp,
  { action, at }: Step,
  { calls }: ActionResult,
  after: StateTree | undefined,
): Warning[] {
  const warnings = action ? warningsOfCalls([action], at, loaded) : [];
  const lost = isNotFound(focusedRoute(after)?.name) && calls.findLast(({ before }) => before);
  const href = lost && hrefIn(lost.action);
  if (href && !isNotFound(href)) {
    return [...warnings, toWarning({ message: `No file matches ${href}.` }, at)];
  }
  // A link that no navigator takes has an outcome that says so.
  const link = calls.at(-1);
  if (link?.action.verb !== 'openUrl' || link.outcome !== 'handled' || !link.asked[0])
    return warnings;
  const target = targetOf(link.asked[0].action);
  const shown = focusPath(after);
  if (target === undefined || shown.some(({ name, localName }) => target === (localName ?? name)))
    return warnings;
  const message = `The link ${link.action.url} leads to ${target}, but the app shows ${shown.at(-1)?.name ?? 'nothing'}.`;
  return [...warnings, toWarning({ message }, at)];
}

function hrefIn(action: Action): string | undefined {
  if (action.verb === 'openUrl') return action.url;
  return isTargetCall(action) && action.verb !== 'prefetch' ? action.href : undefined;
}

function warningsOfApp(loaded: LoadedApp): Warning[] {
  const { app, engine } = loaded;
  return [
    ...ignoredOptions(app, engine).map((one) => toWarning(one, one.owner?.at)),
    ...allButtons(app).flatMap(({ steps, at }) => warningsOfCalls(steps, at, loaded)),
    ...allScreens(app).flatMap((screen) =>
      warningsOfCalls(effectStepsOf(screen), screen.at, loaded),
    ),
  ];
}

function warningsOfCalls(
  steps: readonly ButtonStep[],
  at: Position | undefined,
  { app, engine }: LoadedApp,
): Warning[] {
  const ignoredIn = (call: Action) => ignoredArguments(call, engine, app);
  return steps.flatMap((step) =>
    leafActions(step)
      .flatMap(ignoredIn)
      .map((one) => toWarning(one, at, step.source)),
  );
}

function toWarning(
  { message, instead }: Pick<Ignored, 'message' | 'instead'>,
  at: Position | undefined,
  source?: string,
): Warning {
  return {
    message,
    ...(instead && { suggestion: instead }),
    ...(at && { at }),
    ...(source && { source }),
  };
}

/** The innermost screen that a link's action names. */
function targetOf(action: RawAction): string | undefined {
  const { payload } = action;
  if (isObject(payload)) return innermost(payload);
  const inner = isObject(action.action) ? targetOf(action.action as RawAction) : undefined;
  return inner ?? (typeof action.routeName === 'string' ? action.routeName : undefined);
}

/** Of a route, a state, or the nested params of a navigate. */
function innermost(level: unknown): string | undefined {
  if (!isObject(level)) return undefined;
  if (Array.isArray(level.routes)) return innermost(level.routes.at(Number(level.index ?? -1)));
  const name = level.name ?? level.screen;
  const { params, state } = level;
  const isNested = isObject(params) && ('initial' in params || isObject(params.state));
  const nested = isNested && { screen: params.screen, params: params.params, state: params.state };
  const inner = innermost(state ?? nested);
  return inner ?? (typeof name === 'string' ? name : undefined);
}

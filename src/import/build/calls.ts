import type * as t from '@babel/types';
import { CONTAINER_REF } from '../../model/action.js';
import type { Flags } from '../../model/condition.js';
import type { FoundCall, Handler, ScreenTrace } from '../trace/screen-trace.js';
import { UNREACHED } from '../trace/scan-calls.js';
import type { AppTrace } from '../trace/trace-app.js';
import type { Steps } from './buttons.js';
import type { Review } from './review.js';
import type { StepBuilder } from './steps.js';
import { pathsThrough } from './paths.js';

const DETACHED = 'This call is in a navigator that is not attached to the root.';

/** Turns each call that was found into a step of its screen, or into a review item. */
export function stepsByScreen(
  appTrace: AppTrace,
  builder: StepBuilder,
  flags: Flags,
  review: Review,
): Map<ScreenTrace, Steps[]> {
  const { root, unreached, detached } = appTrace;
  const attached = root.descendants();
  const attachedTraces = new Set(attached);
  const detachedTraces = detached.flatMap((tree) => tree.descendants());
  const inScreens = nodesIn(attached.flatMap(({ handlers }) => handlers));
  const belowRoot = nodesIn(attached.flatMap(({ parent, handlers }) => (parent ? handlers : [])));
  const everywhere = [...attached, unreached, ...detachedTraces].flatMap(
    ({ handlers }) => handlers,
  );
  const explained = new Set(
    everywhere.flatMap(({ calls, speculative }) =>
      calls.flatMap((call) =>
        call.call || !speculative ? [call.site.node, ...call.via] : call.via,
      ),
    ),
  );
  const steps = new Map<ScreenTrace, Steps[]>();
  for (const trace of [...attached, unreached, ...detachedTraces]) {
    const isAttached = attachedTraces.has(trace);
    const isInTree = trace.parent !== undefined || trace.navigators.length > 0;
    const names =
      trace.name === undefined
        ? (trace.inside?.screens.map(({ name }) => name) ?? [])
        : [trace.name];
    const actionOf = (handler: Handler, call: FoundCall) => {
      if (!isAttached && inScreens.has(call.site.node)) return undefined;
      // Code that is handed to a registry is met at the root too, where it does not run.
      const needsScreen = !trace.parent && call.navigation.parents.length > 0;
      if (needsScreen && belowRoot.has(call.site.node)) return undefined;
      const { action, reason: own } = builder.build(call, trace);
      if (own && handler.speculative && explained.has(call.site.node)) return action;
      const isOutsideApp = !isAttached && (call.navigation.owner !== 'ref' || isInTree);
      const reason = isOutsideApp ? (call.reason ?? (trace.parent ? DETACHED : UNREACHED)) : own;
      if (reason) review.add(reason, call.site, call.verb, isAttached ? names : []);
      if (isOutsideApp) return undefined;
      return action && !trace.parent && action.from === CONTAINER_REF
        ? { ...action, from: undefined }
        : action;
    };
    steps.set(
      trace,
      trace.handlers.flatMap((handler) =>
        pathsThrough(handler, (call) => actionOf(handler, call), flags),
      ),
    );
  }
  return steps;
}

function nodesIn(handlers: readonly Handler[]): Set<t.Node> {
  return new Set(
    handlers.flatMap(({ calls }) => calls.flatMap(({ site, via }) => [site.node, ...via])),
  );
}

import type * as t from '@babel/types';
import { CONTAINER_REF } from '../../model/action.js';
import type { Flags } from '../../model/condition.js';
import type { FoundCall, Handler, Host } from '../trace/findings.js';
import { UNREACHED } from '../trace/missed.js';
import type { Survey } from '../trace/survey.js';
import type { Steps } from './buttons.js';
import type { Review } from './review.js';
import type { Placer } from './steps.js';
import { waysThrough } from './ways.js';

const DETACHED = 'This call is in a navigator that is not attached to the root.';

/** Sorts every call that was found into the steps of its host, or into the review. */
export function sortCalls(
  survey: Survey,
  placer: Placer,
  flags: Flags,
  review: Review,
): Map<Host, Steps[]> {
  const { root, loose, detached } = survey;
  const attached = root.tree();
  const attachedHosts = new Set(attached);
  const strays = detached.flatMap((tree) => tree.tree());
  const inScreens = nodesIn(attached.flatMap(({ handlers }) => handlers));
  const belowRoot = nodesIn(attached.flatMap(({ parent, handlers }) => (parent ? handlers : [])));
  const everywhere = [...attached, loose, ...strays].flatMap(({ handlers }) => handlers);
  const explained = new Set(
    everywhere.flatMap(({ calls, tentative }) =>
      calls.flatMap((call) => (call.call || !tentative ? [call.site.node, ...call.via] : call.via)),
    ),
  );
  const steps = new Map<Host, Steps[]>();
  for (const host of [...attached, loose, ...strays]) {
    const isAttached = attachedHosts.has(host);
    const isInTree = host.parent !== undefined || host.navigators.length > 0;
    const names =
      host.name === undefined ? (host.inside?.screens.map(({ name }) => name) ?? []) : [host.name];
    const actionOf = (handler: Handler, call: FoundCall) => {
      if (!isAttached && inScreens.has(call.site.node)) return undefined;
      // Code that is handed to a registry is met at the root too, where it does not run.
      const needsScreen = !host.parent && call.navigation.parents.length > 0;
      if (needsScreen && belowRoot.has(call.site.node)) return undefined;
      const { action, doubt } = placer.place(call, host);
      if (doubt && handler.tentative && explained.has(call.site.node)) return action;
      const isStray = !isAttached && (call.navigation.owner !== 'ref' || isInTree);
      const reason = isStray ? (call.doubt ?? (host.parent ? DETACHED : UNREACHED)) : doubt;
      if (reason) review.add(reason, call.site, call.verb, isAttached ? names : []);
      if (isStray) return undefined;
      return action && !host.parent && action.from === CONTAINER_REF
        ? { ...action, from: undefined }
        : action;
    };
    steps.set(
      host,
      host.handlers.flatMap((handler) =>
        waysThrough(handler, (call) => actionOf(handler, call), flags),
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

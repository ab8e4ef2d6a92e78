// In a large app, hundreds of one screen's handlers lead to the same call, some through dozens of
// functions. The path with the fewest conditions gives the call's guard, so long ones are left out.
import { groupBy } from '../../model/group-by.js';
import { assume } from '../trace/assumptions.js';
import type { FoundCall, Handler } from '../trace/screen-trace.js';
import { idOf } from '../trace/signature.js';

const MAX_PATHS = 12;
const MAX_CONDITIONS = 20;
const KEPT_CONDITIONS = 4;

export function withSimplestCalls(handlers: readonly Handler[]): Handler[] {
  const paths = handlers.flatMap((handler) => handler.calls.map((call) => ({ handler, call })));
  const lengthOf = ({ handler, call }: (typeof paths)[number]) =>
    handler.when.length + call.when.length;
  const byCall = groupBy(paths, ({ handler: { cause, speculative }, call: { site, call } }) =>
    JSON.stringify([idOf(site.node), cause.trigger, speculative, call]),
  );
  const kept = [...byCall.values()].flatMap((same) =>
    same
      .sort((a, b) => lengthOf(a) - lengthOf(b))
      .filter(({ call }, rank) => rank < (isFar(call) ? 1 : MAX_PATHS)),
  );
  const byHandler = groupBy(kept, ({ handler }) => handler);
  return handlers.flatMap((handler) => {
    const own = byHandler.get(handler)?.map(({ call }) => call);
    // The near calls stay together, since each starts where the last one ended.
    const calls = own && handler.calls.filter((call) => !isFar(call) || own.includes(call));
    return calls ? { ...handler, calls: calls.map(shortened) } : [];
  });
}

function isFar({ when }: FoundCall): boolean {
  return when.length > MAX_CONDITIONS;
}

/** No one could read so many conditions, or meet them at will. */
function shortened(call: FoundCall): FoundCall {
  if (!isFar(call)) return call;
  const reached = assume('the code that leads to it runs', call.site, 'caller');
  return { ...call, when: [reached, ...call.when.slice(-KEPT_CONDITIONS)] };
}

import type { EngineInfo } from '../../model/session.js';
import type { Frame, Trace } from '../../model/trace.js';
import { focusedRoute } from '../../model/tree.js';
import { printValue } from './value.js';

/** The engines that agree on one frame, with the first one's frame to speak for them. */
export interface Party {
  readonly engines: readonly EngineInfo[];
  readonly traces: readonly Trace[];
  readonly frame: Frame;
  readonly previous: Frame | undefined;
}

/** Groups the traces that got as far as this frame by what `signature` says of it. */
export function partiesAt(
  traces: readonly Trace[],
  index: number,
  signature: (frame: Frame) => string,
): Party[] {
  const parties = new Map<string, Party & { engines: EngineInfo[]; traces: Trace[] }>();
  for (const trace of traces) {
    const frame = trace.frames[index];
    if (!frame) continue;
    const key = traces.length === 1 ? '' : signature(frame);
    const previous = trace.frames[index - 1];
    const party = parties.get(key) ?? { engines: [], traces: [], frame, previous };
    party.engines.push(trace.engine);
    party.traces.push(trace);
    parties.set(key, party);
  }
  return [...parties.values()];
}

export function focusedParams({ state }: Frame): string {
  const entries = Object.entries(focusedRoute(state ?? undefined)?.params ?? {});
  return printValue(Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1))));
}

/** What a person using the app could tell apart. */
export function stateSignature(frame: Frame): string {
  return `${frame.shape}\n${focusedParams(frame)}`;
}

export function resultSignature(frame: Frame): string {
  return `${frame.outcome} ${frame.failures.length > 0} ${stateSignature(frame)}`;
}

import { compareResults } from '../../compare/state/compare-states.js';
import { looksUntouched, ownParams } from '../../compare/state/ignored-differences.js';
import { stateChanges } from '../../compare/state/list-changes.js';
import { canonical } from '../../model/params.js';
import type { EngineInfo } from '../../model/session.js';
import type { Frame, Trace } from '../../model/trace.js';
import { focusedRoute } from '../../model/tree.js';
import { printValue } from './value.js';

/** The engines that agree on one frame. `frame` is the first one's. */
export interface EngineGroup {
  readonly engines: EngineInfo[];
  readonly traces: Trace[];
  readonly frame: Frame;
  readonly previous: Frame | undefined;
}

type Same = (a: Frame, b: Frame) => boolean;

export const sameState: Same = (a, b) => !compareResults(a, b).mismatch;
export const sameResult: Same = (a, b) => compareResults(a, b).agrees;
export const sameFailures: Same = (a, b) =>
  JSON.stringify(a.failures) === JSON.stringify(b.failures);

/** Groups the traces that got as far as this frame, by all of the tests. */
export function groupsAt(traces: readonly Trace[], index: number, ...tests: Same[]): EngineGroup[] {
  const groups: EngineGroup[] = [];
  for (const trace of traces) {
    const frame = trace.frames[index];
    if (!frame) continue;
    let group = groups.find((one) => tests.every((same) => same(one.frame, frame)));
    const previous = trace.frames[index - 1];
    if (!group) groups.push((group = { engines: [], traces: [], frame, previous }));
    group.engines.push(trace.engine);
    group.traces.push(trace);
  }
  return groups;
}

/** The shape, with whatever else sets this frame apart from the others: params or a failure. */
export function distinguish(frame: Frame, all: readonly Frame[]): string {
  const others = all.filter((other) => other !== frame);
  const focused = focusedParams(frame);
  const showsFocused = others.some((other) => focusedParams(other) !== focused);
  const notes = others.flatMap((other) => {
    if (sameResult(other, frame)) {
      return frame.failures.map(({ matcher, actual, message }) =>
        actual === undefined ? message : `${matcher}: ${actual}`,
      );
    }
    if (other.shape !== frame.shape || focusedParams(other) !== focused) return [];
    return stateChanges(other.state ?? undefined, frame.state ?? undefined, looksUntouched).flatMap(
      (one) => (one.change === 'params' ? `${one.path.at(-1)} has ${printValue(one.after)}` : []),
    );
  });
  return [showsFocused ? `${frame.shape} ${focused}` : frame.shape, ...new Set(notes)].join('; ');
}

function focusedParams({ state }: Frame): string {
  const route = focusedRoute(state ?? undefined);
  return printValue(route ? canonical(ownParams(route)) : {});
}

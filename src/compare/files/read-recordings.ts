import * as z from 'zod/mini';
import { OUTCOMES, type Outcome } from '../../model/action.js';
import { NAVIGATOR_TYPES } from '../../model/app.js';
import { isObject } from '../../model/json.js';
import type { Frame } from '../../model/trace.js';
import type { StateTree } from '../../model/tree.js';
import { checked } from './read-json-file.js';

/** One scenario on one engine, as far as both a trace and a snapshot tell it. */
export interface Recording {
  readonly name: string;
  readonly engine: string;
  readonly release: string;
  /** The start, and each step that does something. */
  readonly steps: readonly RecordedStep[];
}

export interface RecordedStep {
  readonly step: string;
  readonly outcome: Outcome;
  readonly state: StateTree | undefined;
  /** Each as `type Screen`. */
  readonly events: readonly string[];
}

type RecordedFrame = Pick<Frame, 'step' | 'outcome' | 'state'> & {
  readonly events: readonly { readonly type: string; readonly screen: string }[];
};

/** A step that only expects is left out, so that adding one changes no snapshot. */
export function isRecorded({ step }: Pick<Frame, 'step'>): boolean {
  return step !== 'expect';
}

export function recordedStep({ step, outcome, state, events }: RecordedFrame): RecordedStep {
  const described = events.map(({ type, screen }) => `${type} ${screen}`);
  return { step, outcome, state: state ?? undefined, events: described };
}

const TREE: z.ZodMiniType<StateTree> = z.object({
  type: z.enum(NAVIGATOR_TYPES),
  index: z.number(),
  routes: z.array(
    z.object({
      key: z.catch(z.string(), ''),
      name: z.string(),
      localName: z.optional(z.string()),
      params: z.optional(z.custom<Record<string, unknown>>(isObject)),
      state: z.optional(z.lazy(() => TREE)),
    }),
  ),
  history: z.optional(z.array(z.string())),
  open: z.optional(z.boolean()),
  partial: z.optional(z.boolean()),
});

const TRACES = z.array(
  z.object({
    scenario: z.string(),
    engine: z.object({ id: z.string(), release: z.string() }),
    frames: z.array(
      z.object({
        step: z.string(),
        outcome: z.enum(OUTCOMES),
        state: z.nullable(TREE),
        events: z.array(z.object({ type: z.string(), screen: z.string() })),
      }),
    ),
  }),
);

/** From the JSON report of `run`, its list of results, or one of them. Undefined for anything else. */
export function recordingsOfTraces(value: unknown, file: string): Recording[] | undefined {
  const isReport = isObject(value) && 'formatVersion' in value && 'results' in value;
  const listed = [value].flat();
  const isTrace = (one: unknown) => isObject(one) && 'frames' in one && 'engine' in one;
  if (!isReport && !listed.some(isTrace)) return undefined;
  const suggestion = 'Write it again with navsim run --reporter json=FILE.';
  return checked(isReport ? value.results : listed, TRACES, `The trace ${file}`, suggestion)
    .filter(({ frames }) => frames.length > 0)
    .map(({ scenario, engine, frames }) => ({
      name: scenario,
      engine: engine.id,
      release: engine.release,
      steps: frames
        .filter(isRecorded)
        .map((frame) => recordedStep({ ...frame, state: frame.state && asInShapes(frame.state) })),
    }));
}

/** A snapshot has only shapes, where an Expo Router file goes by its name within its layout. */
function asInShapes(tree: StateTree): StateTree {
  const routes = tree.routes.map(({ localName, state, ...route }) => ({
    ...route,
    name: localName ?? route.name,
    ...(state && { state: asInShapes(state) }),
  }));
  return { ...tree, routes };
}

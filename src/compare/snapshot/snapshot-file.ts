/* The snapshot file. Users commit these, so every later navsim must go on reading this form. */
import { extname } from 'node:path';
import * as z from 'zod/mini';
import { OUTCOMES } from '../../model/action.js';
import { getOwn, isObject, setOwn, type Params } from '../../model/json.js';
import { canonical } from '../../model/params.js';
import { InputError } from '../../model/problem.js';
import { parseShape, printShape, type Shape } from '../../model/shape.js';
import type { StateTree } from '../../model/tree.js';
import { checked } from '../files/read-json-file.js';
import type { RecordedStep, Recording } from '../files/read-recordings.js';
import { ownParams } from '../state/ignored-differences.js';

const VERSION = 1;

const STEP = z.object({
  step: z.string(),
  outcome: z.enum(OUTCOMES),
  shape: z.string().check(z.refine((text) => parseShape(text).shape !== undefined)),
  params: z.optional(
    z.custom<Record<string, Params>>(
      (value) => isObject(value) && Object.values(value).every(isObject),
    ),
  ),
  events: z.optional(z.array(z.string())),
});

const SNAPSHOT = z.object({
  navsimSnapshot: z.literal(VERSION),
  engine: z.string(),
  release: z.string(),
  scenarios: z.array(z.object({ name: z.string(), steps: z.array(STEP).check(z.minLength(1)) })),
});

export type Snapshot = Omit<z.infer<typeof SNAPSHOT>, 'navsimSnapshot'>;
export type StoredStep = z.infer<typeof STEP>;

export class NewerSnapshotError extends InputError {}

/** `checkout.yaml` on 7 has `checkout.7.snap.json`. Any other extension stays, to keep names apart. */
export function snapshotFileOf(scenarioFile: string, engine: string): string {
  const stem = extname(scenarioFile) === '.yaml' ? scenarioFile.slice(0, -5) : scenarioFile;
  return `${stem}.${engine}.snap.json`;
}

export function isSnapshot(value: unknown): value is { readonly navsimSnapshot: unknown } {
  return isObject(value) && 'navsimSnapshot' in value;
}

export function readSnapshot(value: unknown, file: string): Snapshot {
  if (isSnapshot(value) && Number(value.navsimSnapshot) > VERSION) {
    throw new NewerSnapshotError({
      message: `${file} is a snapshot of format ${Number(value.navsimSnapshot)}, and this navsim reads ${VERSION}.`,
      suggestion: 'Upgrade navsim.',
    });
  }
  const suggestion = 'Restore it from version control, or write it again with navsim run --update.';
  return checked(value, SNAPSHOT, `The snapshot ${file}`, suggestion);
}

/** One fact to a line, so that a change in behaviour is a change of few lines. */
export function printSnapshot({ engine, release, scenarios }: Snapshot): string {
  const json = (value: unknown) => JSON.stringify(value);
  const block = (open: string, lines: readonly string[], close: string) =>
    `${open}\n${`  ${lines.join(',\n')}`.replaceAll('\n', '\n  ')}\n${close}`;
  const fields = (entries: Record<string, string | undefined>) =>
    block(
      '{',
      Object.entries(entries).flatMap(([key, text]) => (text ? `${json(key)}: ${text}` : [])),
      '}',
    );
  const printStep = ({ step, outcome, shape, params, events }: StoredStep) =>
    fields({
      step: json(step),
      outcome: json(outcome),
      shape: json(shape),
      params:
        params &&
        fields(Object.fromEntries(Object.entries(params).map(([at, one]) => [at, json(one)]))),
      events: events && `[${events.map(json).join(', ')}]`,
    });
  const entries = scenarios.map(({ name, steps }) =>
    fields({ name: json(name), steps: block('[', steps.map(printStep), ']') }),
  );
  const head = { navsimSnapshot: json(VERSION), engine: json(engine), release: json(release) };
  return `${fields({ ...head, scenarios: entries.length > 0 ? block('[', entries, ']') : '[]' })}\n`;
}

export function storedStep({ step, outcome, state, events }: RecordedStep): StoredStep {
  const params: Record<string, Params> = {};
  const collect = (tree: StateTree | undefined, above: string) => {
    for (const [route, path] of withPaths(tree?.routes ?? [], above)) {
      const own = ownParams(route);
      if (Object.keys(own).length > 0) setOwn(params, path, canonical(own));
      collect(route.state, `${path}/`);
    }
  };
  collect(state, '');
  return {
    step,
    outcome,
    shape: printShape(state),
    ...(Object.keys(params).length > 0 && { params }),
    ...(events.length > 0 && { events: [...events] }),
  };
}

export function recordingsOfSnapshot({ engine, release, scenarios }: Snapshot): Recording[] {
  return scenarios.map(({ name, steps }) => ({
    name,
    engine,
    release,
    steps: steps.map(({ step, outcome, shape, params = {}, events = [] }) => {
      const parsed = parseShape(shape).shape;
      const state = parsed?.routes.length ? treeOf(parsed, params, '') : undefined;
      return { step, outcome, state, events };
    }),
  }));
}

function treeOf(shape: Shape, params: Record<string, Params>, above: string): StateTree {
  const { focused, open } = shape;
  const routes = withPaths(shape.routes, above).map(([{ name, nested }, path]) => ({
    key: path,
    name,
    params: getOwn(params, path),
    state: nested && treeOf(nested, params, `${path}/`),
  }));
  const type = open ? 'drawer' : focused === undefined ? 'stack' : 'tabs';
  return { type, index: focused ?? routes.length - 1, routes, ...(open && { open }) };
}

/** `Main/Feed/Post`, and `Main/Feed/Post#2` for a second copy in that navigator. */
function withPaths<Route extends { readonly name: string; readonly localName?: string }>(
  routes: readonly Route[],
  above: string,
): [Route, string][] {
  const copies = new Map<string, number>();
  return routes.map((route) => {
    const { localName: name = route.name } = route;
    const copy = (copies.get(name) ?? 0) + 1;
    copies.set(name, copy);
    const label = /[/#"]/.test(name) ? JSON.stringify(name) : name;
    return [route, `${above}${label}${copy > 1 ? `#${copy}` : ''}`];
  });
}

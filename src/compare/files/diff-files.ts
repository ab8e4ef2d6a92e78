import { isDeepStrictEqual } from 'node:util';
import type { Version } from '../../model/capabilities.js';
import { majorOf, versionNamedBy } from '../../model/engine-id.js';
import { isObject } from '../../model/json.js';
import { InputError } from '../../model/problem.js';
import type { StateTree } from '../../model/tree.js';
import { listOf } from '../../model/words.js';
import { isSnapshot, readSnapshot, recordingsOfSnapshot } from '../snapshot/snapshot-file.js';
import { compareResults } from '../state/compare-states.js';
import { stateChanges, type StateChange } from '../state/list-changes.js';
import { cannotTellUnhandled, looksUntouched } from '../state/ignored-differences.js';
import { readJsonFile } from './read-json-file.js';
import { statesIn } from './read-logged-state.js';
import { recordingsOfTraces, type RecordedStep, type Recording } from './read-recordings.js';

export interface Pair<Value> {
  readonly before: Value;
  readonly after: Value;
}

export interface StatePair extends Pair<StateTree | undefined> {
  /** Where it is in a Redux dump that holds several. */
  readonly key?: string;
  readonly changes: readonly StateChange[];
}

export interface RecordingPair extends Pair<Recording | undefined> {
  readonly name: string;
  /** Absent if they are the same. */
  readonly difference?: {
    /** `scenario`: only one file has it. `steps`: the two did not run the same steps. */
    readonly kind: 'scenario' | 'steps' | 'state' | 'outcome' | 'events';
    readonly step: number;
    readonly changes: readonly StateChange[];
  };
}

export type FileDiff = { readonly files: Pair<string> } & (
  | { readonly kind: 'states'; readonly pairs: readonly StatePair[] }
  | { readonly kind: 'recordings'; readonly pairs: readonly RecordingPair[] }
);

type Content = Recording[] | Map<string, StateTree | undefined>;

/** Compares two snapshots, traces or raw states. Against a state, a recording gives its last. */
export function diffFiles(files: Pair<string>): FileDiff {
  const [before, after] = [contentOf(files.before), contentOf(files.after)];
  if (Array.isArray(before) && Array.isArray(after)) {
    return { files, kind: 'recordings', pairs: pairRecordings(before, after) };
  }
  const states = { before: statesOf(before, files.before), after: statesOf(after, files.after) };
  return { files, kind: 'states', pairs: pairStates(states, files) };
}

function contentOf(file: string): Content {
  const value = readJsonFile(file);
  if (isSnapshot(value)) return recordingsOfSnapshot(readSnapshot(value, file));
  const recordings = recordingsOfTraces(value, file);
  if (recordings?.length) return recordings;
  if (isObject(value) && ('steps' in value || 'screens' in value || 'extends' in value)) {
    throw new InputError({
      message: `${file} is a scenario or an app, which is compared on two engines.`,
      suggestion: `For example: navsim diff ${file} --from 6 --to 7`,
    });
  }
  const states = statesIn(value, file);
  if (states.size > 0) return states;
  throw new InputError({
    message: `${file} holds no navigation state, snapshot or trace.`,
    suggestion: 'A state has "routes", as JSON.stringify(navigationRef.getRootState()) gives it.',
  });
}

function statesOf(content: Content, file: string): Map<string, StateTree | undefined> {
  if (!Array.isArray(content)) return content;
  if (content.length === 1) return new Map([['', content[0]?.steps.at(-1)?.state]]);
  throw new InputError({
    message: `${file} holds ${content.length} runs, so it has no one state to compare.`,
    suggestion: 'Use a snapshot or a trace of one scenario on one engine.',
  });
}

function pairStates(
  { before, after }: Pair<Map<string, StateTree | undefined>>,
  files: Pair<string>,
): StatePair[] {
  const pair = (a: StateTree | undefined, b: StateTree | undefined, key?: string) => ({
    key,
    before: a,
    after: b,
    changes: stateChanges(a, b, looksUntouched),
  });
  if (before.size === 1 && after.size === 1) {
    return [pair([...before.values()][0], [...after.values()][0])];
  }
  if ([...before.keys()].some((key) => after.has(key))) {
    const keys = new Set([...before.keys(), ...after.keys()]);
    return [...keys].map((key) => pair(before.get(key), after.get(key), key));
  }
  const [file, several] = before.size > 1 ? [files.before, before] : [files.after, after];
  throw new InputError({
    message: `${file} holds several states (${listOf([...several.keys()])}), and the other file has none in those places.`,
    suggestion: 'Copy the one to compare into a file of its own.',
  });
}

/** By name and engine, then by name alone. Two lone recordings are a pair whatever their names. */
function pairRecordings(olds: readonly Recording[], news: readonly Recording[]): RecordingPair[] {
  const left = new Set(news);
  const partners = new Map<Recording, Recording>();
  const tests: ((a: Recording, b: Recording) => boolean)[] = [
    (a, b) => a.name === b.name && a.engine === b.engine,
    (a, b) => a.name === b.name,
    () => olds.length === 1 && news.length === 1,
  ];
  for (const matches of tests) {
    for (const old of olds.filter((one) => !partners.has(one))) {
      const partner = [...left].find((one) => matches(old, one));
      if (partner && left.delete(partner)) partners.set(old, partner);
    }
  }
  return [
    ...olds.map((old) => compareRecordings(old.name, old, partners.get(old))),
    ...[...left].map((one) => compareRecordings(one.name, undefined, one)),
  ];
}

function compareRecordings(
  name: string,
  before: Recording | undefined,
  after: Recording | undefined,
): RecordingPair {
  const pair = { name, before, after };
  if (!before || !after) return { ...pair, difference: { kind: 'scenario', step: 0, changes: [] } };
  const versions = [before, after].map(
    ({ engine, release }) => versionNamedBy(engine) ?? { major: majorOf(release) },
  );
  for (let step = 0; step < Math.max(before.steps.length, after.steps.length); step++) {
    const found = compareSteps(before.steps[step], after.steps[step], versions);
    if (found) return { ...pair, difference: { ...found, step } };
  }
  return pair;
}

function compareSteps(
  a: RecordedStep | undefined,
  b: RecordedStep | undefined,
  versions: Version[],
) {
  if (!a || a.step !== b?.step) return { kind: 'steps', changes: [] } as const;
  const changes = stateChanges(a.state, b.state, looksUntouched);
  const { agrees, mismatch } = compareResults(a, b, cannotTellUnhandled(versions));
  if (!agrees) return { kind: mismatch ? 'state' : 'outcome', changes } as const;
  // Each major mounts and focuses in an order of its own.
  const isAlike =
    versions[0]?.major !== versions[1]?.major || isDeepStrictEqual(a.events, b.events);
  return isAlike ? undefined : ({ kind: 'events', changes } as const);
}

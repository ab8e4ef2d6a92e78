import { existsSync, statSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { groupBy } from '../../model/group-by.js';
import { InputError } from '../../model/problem.js';
import type { Failure, Trace } from '../../model/trace.js';
import { writeFileAtomically } from '../../system/write-file.js';
import { readJsonFile } from '../files/read-json-file.js';
import { isRecorded, recordedStep } from '../files/read-recordings.js';
import {
  NewerSnapshotError,
  printSnapshot,
  readSnapshot,
  snapshotFileOf,
  storedStep,
  type Snapshot,
  type StoredStep,
} from './snapshot-file.js';

/** `compare` adds the snapshots that are missing, `strict` fails on them, `update` rewrites all. */
export type SnapshotMode = 'compare' | 'strict' | 'update';

/** Each counts scenario and engine pairs. */
interface SnapshotCounts {
  matched: number;
  written: number;
  updated: number;
  failed: number;
  /** Stored for a scenario that its file no longer has. */
  obsolete: number;
  removed: number;
}

export interface SnapshotResult {
  /** In the same order. One that differs from its snapshot has failed. */
  readonly traces: readonly Trace[];
  readonly counts: SnapshotCounts;
  /** The files that were written. */
  readonly files: readonly string[];
}

type Entry = Snapshot['scenarios'][number];

const FIELDS = ['step', 'outcome', 'shape', 'params', 'events'] as const;

export function checkSnapshots(traces: readonly Trace[], mode: SnapshotMode): SnapshotResult {
  const counts = { matched: 0, written: 0, updated: 0, failed: 0, obsolete: 0, removed: 0 };
  const verdicts = new Map<Trace, Trace>();
  const texts = new Map<string, string>();
  for (const [file, group] of groupBy(traces, fileFor)) {
    const stored = entriesIn(file, mode);
    const left = [...stored];
    const entries = group.flatMap((trace): Entry[] => {
      const position = left.findIndex(({ name }) => name === trace.scenario);
      const [old] = position < 0 ? [] : left.splice(position, 1);
      // A run that failed by itself ends early, and is nothing to hold later runs to.
      if (trace.status !== 'passed') return old ? [old] : [];
      const steps = trace.frames.filter(isRecorded).map(recordedStep).map(storedStep);
      const mismatch = old ? firstDifferingStep(old.steps, steps, file) : missing(file);
      if (!mismatch) counts.matched++;
      else if (mode === 'update' || (mode === 'compare' && !old)) {
        counts[old ? 'updated' : 'written']++;
        return [{ name: trace.scenario, steps }];
      } else {
        counts.failed++;
        verdicts.set(trace, failedAt(trace, mismatch));
      }
      return old ? [old] : [];
    });
    counts[mode === 'update' ? 'removed' : 'obsolete'] += left.length;
    const scenarios = mode === 'update' ? entries : [...entries, ...left];
    const isChanged =
      scenarios.length !== stored.length || scenarios.some((entry) => !stored.includes(entry));
    const { id: engine = '', release = '' } = group[0]?.engine ?? {};
    if (isChanged) texts.set(file, printSnapshot({ engine, release, scenarios }));
  }
  // Only now, so that a snapshot that cannot be read leaves all the others as they were.
  for (const [file, text] of texts) writeFileAtomically(file, text);
  const judged = traces.map((trace) => verdicts.get(trace) ?? trace);
  return { traces: judged, counts, files: [...texts.keys()] };
}

function fileFor({ at, engine }: Trace): string {
  const source = at?.file ?? '';
  if (source.startsWith('/dev/') || !statSync(source, { throwIfNoEntry: false })?.isFile()) {
    throw new InputError({
      message: `A snapshot is stored beside its scenario, and ${source} is not a file in a folder.`,
      suggestion: 'Save the scenario first.',
    });
  }
  return snapshotFileOf(source, engine.id);
}

function entriesIn(file: string, mode: SnapshotMode): readonly Entry[] {
  try {
    return existsSync(file) ? readSnapshot(readJsonFile(file), file).scenarios : [];
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof NewerSnapshotError) throw error;
    // Rewriting is how a merge conflict is settled.
    if (mode === 'update') return [];
    const suggestion = 'Restore it from version control, or write it again with --update.';
    throw new InputError(error.problems.slice(0, 1).map((problem) => ({ ...problem, suggestion })));
  }
}

type SnapshotFailure = Omit<Failure, 'matcher'> & {
  /** Among the recorded steps. */
  readonly position: number;
};

function missing(file: string): SnapshotFailure {
  return {
    position: 0,
    message: `This scenario has no snapshot in ${file}, and none is written under CI.`,
    suggestion: 'Run navsim with --snapshot on your own machine, and commit the file.',
  };
}

function firstDifferingStep(
  stored: readonly StoredStep[],
  steps: readonly StoredStep[],
  file: string,
): SnapshotFailure | undefined {
  for (let position = 0; position < Math.max(stored.length, steps.length); position++) {
    const [old, now] = [stored[position], steps[position]];
    const field = FIELDS.find((name) => !isDeepStrictEqual(old?.[name], now?.[name]));
    if (!field) continue;
    const what = field === 'step' ? 'steps' : field;
    return {
      position: Math.min(position, steps.length - 1),
      message: `The ${what} ${what.endsWith('s') ? 'differ' : 'differs'} from the snapshot in ${file}.`,
      expected: textOf(old, now, field),
      actual: textOf(now, old, field),
      suggestion: 'If that is intended, run again with --update.',
    };
  }
  return undefined;
}

function textOf(
  step: StoredStep | undefined,
  other: StoredStep | undefined,
  field: (typeof FIELDS)[number],
): string {
  if (!step) return 'no more steps';
  if (field === 'events') return step.events?.join(', ') ?? 'none';
  if (field !== 'params') return step[field];
  const differing = Object.entries(step.params ?? {}).filter(
    ([path, params]) => !isDeepStrictEqual(params, other?.params?.[path]),
  );
  return differing.map(([at, params]) => `${at} ${JSON.stringify(params)}`).join(', ') || 'none';
}

function failedAt(trace: Trace, { position, ...mismatch }: SnapshotFailure): Trace {
  const frame = trace.frames.filter(isRecorded)[position];
  if (!frame) throw new Error('A trace that passed has a frame for each recorded step.');
  const failure = { matcher: 'snapshot', ...mismatch, at: frame.at ?? trace.at } as const;
  const before = trace.frames.slice(0, trace.frames.indexOf(frame));
  return { ...trace, status: 'failed', frames: [...before, { ...frame, failures: [failure] }] };
}

import { existsSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Expectation, Matchers } from '../../model/expectation.js';
import { isObject, type JsonObject } from '../../model/json.js';
import { jsonRoundTrip } from '../../model/params.js';
import { InputError } from '../../model/problem.js';
import type { Scenario, Step } from '../../model/scenario.js';
import type { LoadedApp } from '../../model/session.js';
import { focusedRoute, isHost } from '../../model/tree.js';
import { replay } from '../../run/index.js';
import { filesReadBy, parseScenarios, printScenario } from '../../scenario/index.js';
import { entryAt, writeFileAtomically } from '../../system/write-file.js';
import type { PlayedStep } from '../replay/player.js';
import { playedAt, type Replays } from '../replay/sides.js';

export interface SaveOptions {
  readonly scenario: Scenario;
  readonly replays: Replays;
  /** How many steps to save. */
  readonly length: number;
  readonly loaded: readonly LoadedApp[];
  /** The file to name as the app, in place of holding a copy. */
  readonly appFile: string | undefined;
}

export function freeFileName(): string {
  for (let number = 1; ; number++) {
    const file = number === 1 ? 'play.yaml' : `play-${number}.yaml`;
    if (!isTaken(file)) return file;
  }
}

/** The file that a typed name stands for. No shell has expanded its `~`. */
export function fileFor(typed: string, source: string): string {
  if (typed === '' || /[\\/]$/.test(typed)) {
    throw new InputError({ message: 'Type the name of a file, such as play.yaml.' });
  }
  if (/\.json$/i.test(typed)) {
    throw new InputError({
      message: 'The scenario is YAML, so its name must end in .yaml or .yml.',
    });
  }
  const path = typed.startsWith('~/') ? join(homedir(), typed.slice(2)) : typed;
  const file = /\.ya?ml$/i.test(path) ? path : `${path}.yaml`;
  const real = (one: string) => (existsSync(one) ? realpathSync(one) : resolve(one));
  if (filesReadBy(source).map(real).includes(real(file))) {
    throw new InputError({ message: `${file} is open here.`, suggestion: 'Choose another name.' });
  }
  return file;
}

export function isTaken(file: string): boolean {
  return entryAt(file) !== undefined;
}

/** Writes the steps with what happened as their expectations, once a replay of that text passes. */
export function save(file: string, options: SaveOptions): void {
  const { scenario, replays, appFile } = options;
  const text = printScenario(
    {
      ...scenario,
      name: basename(file).replace(/\.ya?ml$/i, ''),
      engines: replays.map(({ engine }) => engine.id),
      steps: recordedSteps(options),
    },
    { folder: dirname(resolve(file)), appFile },
  );
  for (const written of parseScenarios(text, file)) {
    const traces = options.loaded.map((loaded) => replay(written, loaded));
    const failure = traces.flatMap(({ frames }) => frames.at(-1)?.failures ?? [])[0];
    if (!failure) continue;
    throw new InputError({
      message: `Not saved, because a second run goes differently. ${failure.message}`,
      suggestion: 'Does a custom router use chance or the time?',
    });
  }
  writeFileAtomically(file, text);
}

function recordedSteps({ replays, length }: SaveOptions): Step[] {
  const steps: Step[] = [];
  for (let at = 0; at <= length; at++) {
    const { action } = playedAt(replays[0], at).frame;
    if (at > 0 && !action) continue;
    const each = replays.map((replay): Expectation => matchersFor(playedAt(replay, at)));
    const expect = each.every((one) => isDeepStrictEqual(one, each[0]))
      ? each.slice(0, 1)
      : replays.map(({ engine }, side) => ({ engines: [scopeOf(engine, replays)], ...each[side] }));
    steps.push({ action, expect });
  }
  return steps;
}

/** `7` would take in an exact release of 7 that it is compared with, so then it is named in full. */
function scopeOf(engine: Replays[0]['engine'], replays: Replays): string {
  return replays.every((replay) => replay.engine.major === engine.major)
    ? engine.release
    : engine.id;
}

function matchersFor({ frame, tree }: PlayedStep): Matchers {
  const { outcome, shape, violations } = frame;
  const route = focusedRoute(tree);
  const params = route && !isHost(route) ? jsonRoundTrip(route.params) : undefined;
  return {
    ...(outcome !== 'handled' && { outcome }),
    shape,
    ...(isObject(params) && Object.keys(params).length > 0 && { params: params as JsonObject }),
    ...(violations.length > 0 && {
      violates: [...new Set(violations.map((one) => one.invariant))],
    }),
  };
}

import type { EngineInfo } from '../../model/session.js';

/** `7`, `5, 6` or `1-4, 7`. */
export function engineList(engines: readonly Pick<EngineInfo, 'id'>[]): string {
  const runs: string[][] = [];
  for (const { id } of engines) {
    const run = runs.at(-1);
    if (run && Number(id) === Number(run.at(-1)) + 1) run.push(id);
    else runs.push([id]);
  }
  return runs
    .map((run) => (run.length > 2 ? `${run[0]}-${run.at(-1)}` : run.join(', ')))
    .join(', ');
}

/** A line for the real engines and one for the simulated, each naming its releases. */
export function describeEngines(engines: readonly EngineInfo[]): string[] {
  const distinct = [...new Map(engines.map((one) => [`${one.id} ${one.kind}`, one])).values()].sort(
    (a, b) => a.major - b.major,
  );
  return (['real', 'simulator'] as const).flatMap((kind) => {
    const names = distinct.filter((engine) => engine.kind === kind).map(withRelease);
    if (names.length === 0) return [];
    return `${kind === 'real' ? 'real' : 'simulated'} React Navigation ${names.join(', ')}`;
  });
}

function withRelease({ id, major, release }: EngineInfo): string {
  const source = id === 'project' ? "the project's " : '';
  return `${major} (${source}${major > 4 ? 'core ' : ''}${release})`;
}

import { supports } from '../../model/capabilities.js';
import { PROJECT_ENGINE } from '../../model/engine-id.js';
import type { EngineInfo } from '../../model/session.js';
import { joinRanges } from '../../model/words.js';

export function engineList(engines: readonly Pick<EngineInfo, 'id'>[]): string {
  return joinRanges(engines.map(({ id }) => id));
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

function withRelease(engine: EngineInfo): string {
  const source = engine.id === PROJECT_ENGINE ? "the project's " : '';
  const routers = engine.routers ? `, routers ${engine.routers}` : '';
  return `${engine.major} (${source}${releaseName(engine)}${routers})`;
}

/** From 5 on, the release is that of the core package, which apps seldom name themselves. */
export function releaseName(engine: EngineInfo): string {
  return supports(engine, 'legacyApi') ? engine.release : `core ${engine.release}`;
}

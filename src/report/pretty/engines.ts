import { supports } from '../../model/capabilities.js';
import { PROJECT_ENGINE } from '../../model/engine-id.js';
import { EXPO_ROUTER } from '../../model/expo-release.js';
import { groupBy } from '../../model/group-by.js';
import { distinctBy } from '../../model/lists.js';
import type { EngineInfo } from '../../model/session.js';
import { joinRanges } from '../../model/words.js';

const KINDS = { real: 'real', simulator: 'simulated' } as const;

export function engineList(engines: readonly Pick<EngineInfo, 'id'>[]): string {
  return joinRanges(engines.map(({ id }) => id));
}

/** A line for the real engines and one for the simulated, of each library, naming its releases. */
export function describeEngines(engines: readonly EngineInfo[]): string[] {
  const distinct = distinctBy(engines, ({ id, kind }) => `${id} ${kind}`);
  distinct.sort((a, b) => a.major - b.major);
  const groups = groupBy(
    distinct,
    (engine) => `${KINDS[engine.kind]} ${engine.family ? 'Expo SDK' : 'React Navigation'}`,
  );
  return [...groups]
    .sort(
      ([a], [b]) => Number(a.startsWith(KINDS.simulator)) - Number(b.startsWith(KINDS.simulator)),
    )
    .map(([label, members]) => `${label} ${members.map(withRelease).join(', ')}`);
}

function withRelease(engine: EngineInfo): string {
  const source = engine.id === PROJECT_ENGINE ? "the project's " : '';
  const routers = engine.routers ? `, routers ${engine.routers}` : '';
  const core = engine.core ? `, core ${engine.core}` : '';
  return `${engine.major} (${source}${releaseName(engine)}${core}${routers})`;
}

/** From 5 on, the release is that of the core package, which apps seldom name themselves. */
export function releaseName(engine: EngineInfo): string {
  if (supports(engine, 'hrefs')) return `${EXPO_ROUTER} ${engine.release}`;
  return supports(engine, 'legacyApi') ? engine.release : `core ${engine.release}`;
}

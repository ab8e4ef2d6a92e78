import {
  DEFAULT_ENGINE,
  defaultEngineAmong,
  defaultEngineOf,
  MAJORS,
  versionNamedBy,
} from '../../model/engine-id.js';
import { InputError } from '../../model/problem.js';
import { isExpoApp } from '../../model/routes.js';
import type { Scenario } from '../../model/scenario.js';
import { whyUnsupported } from '../../model/support.js';
import type { PlayerCache, OnProgress } from '../replay/player-cache.js';

/** The engines that the user named, if any. */
export interface EngineOptions {
  readonly engine?: string;
  readonly compare?: string;
  readonly onProgress?: OnProgress;
}

export interface ChosenScenario {
  readonly scenario: Scenario;
  readonly engine: string;
  readonly fails: boolean;
}

/** The first scenario that fails, or else the first that can run. */
export async function chooseScenario(
  scenarios: readonly Scenario[],
  players: PlayerCache,
  options: EngineOptions,
): Promise<ChosenScenario> {
  let first: ChosenScenario | undefined;
  let refusal: InputError | undefined;
  for (const scenario of scenarios) {
    try {
      const chosen = await chooseEngine(scenario, players, options);
      if (chosen.fails) return chosen;
      first ??= chosen;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusal ??= error;
    }
  }
  if (!first) throw refusal;
  return first;
}

/** Of the scenario's engines, one on which it fails, or else the likeliest to be wanted. */
export async function chooseEngine(
  scenario: Scenario,
  players: PlayerCache,
  { engine: given, compare, onProgress }: EngineOptions,
): Promise<ChosenScenario> {
  const ids = given === undefined ? candidatesFor(scenario, compare) : [given];
  const [likeliest = DEFAULT_ENGINE] = ids;
  if (likeliest === compare) {
    throw new InputError({
      message: `Engine ${compare} cannot be compared with itself.`,
      suggestion: 'Name two engines, as in --engine 7 --compare 6.',
    });
  }
  const play = async (id: string) =>
    (await players.prepare(scenario, id, onProgress)).play(scenario.steps);
  if (compare !== undefined) await play(compare);
  for (const engine of ids) {
    const { playedSteps } = await play(engine);
    if (playedSteps.some(({ frame }) => frame.failures.length > 0))
      return { scenario, engine, fails: true };
  }
  return { scenario, engine: likeliest, fails: false };
}

function candidatesFor(scenario: Scenario, compared: string | undefined): string[] {
  const canRun = (id: string) => {
    const version = versionNamedBy(id);
    return !version || !whyUnsupported(scenario, version);
  };
  const named = (scenario.engines ?? []).filter((id) => id !== compared && canRun(id));
  if (named.length > 0) return [...new Set([defaultEngineAmong(named), ...named])];
  const own = defaultEngineOf({ app: scenario.app });
  // `run` takes a scenario that names no engine to 7, and play must agree with it.
  if (scenario.steps.length === 0 && own !== compared && canRun(own)) return [own];
  if (isExpoApp(scenario.app)) return [own];
  return [defaultEngineAmong(MAJORS.filter(canRun).reverse())];
}

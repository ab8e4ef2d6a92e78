import { openEngine } from '../../engines/index.js';
import type { Scenario } from '../../model/scenario.js';
import type { Engine } from '../../model/session.js';
import { refuseUnsupported } from '../../model/support.js';
import { Player } from './player.js';

export type OnProgress = (message: string) => void;

/** Opens each engine once, and keeps a player for each scenario on it. */
export class PlayerCache {
  private readonly engines = new Map<string, Engine>();
  private readonly players = new Map<Scenario, Map<string, Player>>();

  /** Rejects with an InputError if the engine cannot run the app. */
  async prepare(scenario: Scenario, id: string, onProgress?: OnProgress): Promise<Player> {
    const players = this.players.get(scenario) ?? new Map<string, Player>();
    const known = players.get(id);
    if (known) return known;
    const engine =
      this.engines.get(id) ?? (await openEngine(id, { onProgress, app: scenario.app }));
    this.engines.set(id, engine);
    refuseUnsupported(scenario.app, engine.info);
    const player = new Player(await engine.load(scenario.app), scenario);
    this.players.set(scenario, players.set(id, player));
    return player;
  }

  playerOf(scenario: Scenario, id: string): Player {
    const player = this.players.get(scenario)?.get(id);
    if (!player) throw new Error(`Engine ${id} has not been prepared.`);
    return player;
  }
}

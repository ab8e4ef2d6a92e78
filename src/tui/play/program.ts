import { resolve } from 'node:path';
import { availableEngines } from '../../engines/releases/inventory.js';
import { InputError } from '../../model/problem.js';
import type { Scenario } from '../../model/scenario.js';
import { plural, shellWord } from '../../model/words.js';
import { loadDocuments } from '../../scenario/index.js';
import { packagePath } from '../../system/package-root.js';
import { typedText } from '../line-editor.js';
import type { Key, Program, Size } from '../program.js';
import type { PlayedStep } from '../replay/player.js';
import { playedAt, type Replays } from '../replay/sides.js';
import { PlayerCache, type OnProgress } from '../replay/player-cache.js';
import { historyOf, stepsOf, type History } from './history.js';
import { offersAt, withNextStep, type Offer } from './offers.js';
import {
  chooseEngine,
  chooseScenario,
  type ChosenScenario,
  type EngineOptions,
} from './choose-scenario.js';
import { pageLines } from './pages.js';
import { fileFor, freeFileName, isTaken, save } from './save.js';
import { CHOOSE, type PlayState, type PlayView, type Request } from './state.js';
import { update, type Change } from './update.js';

export interface PlayOptions extends EngineOptions {
  /** An app or scenarios. Absent for the demo app. */
  readonly file?: string;
  /** What it holds, if it has been loaded already. */
  readonly scenarios?: readonly Scenario[];
}

const DEMO = packagePath('scenarios', 'apps', 'shop.yaml');

/** Bad input is an InputError. */
export async function openPlay(options: PlayOptions = {}): Promise<Program<PlayView>> {
  const { file = DEMO, engine, compare, scenarios = loadDocuments(file) } = options;
  const players = new PlayerCache();
  const state = opened(await chooseScenario(scenarios, players, options), scenarios);
  return new Play(file, scenarios, players, engine, { ...state, compared: compare, commands: [] });
}

function opened({ scenario, engine, fails }: ChosenScenario, scenarios: readonly Scenario[]) {
  const hints = [
    scenario.steps.length > 0 && 'Enter or → takes the next step.',
    fails && 'n goes to the failure.',
    scenarios.length > 1 && `o lists all ${scenarios.length}.`,
  ];
  const text = hints.filter(Boolean).join(' ');
  const notice = text ? ({ text, tone: 'focus' } as const) : undefined;
  const history = historyOf(scenario.steps);
  return { scenario: scenarios.indexOf(scenario), engine, history, mode: CHOOSE, notice };
}

/** Holds the state, and does for it what needs an engine or the disk. */
class Play implements Program<PlayView> {
  private readonly engines = availableEngines(process.cwd());
  /** Of the scenarios that have been left for another. */
  private readonly histories = new Map<number, History>();
  private offered?: { readonly played: PlayedStep; readonly offers: readonly Offer[] };

  constructor(
    private readonly file: string,
    private readonly scenarios: readonly Scenario[],
    private readonly players: PlayerCache,
    private readonly givenEngine: string | undefined,
    private state: PlayState,
  ) {}

  view(): PlayView {
    const { state, scenarios, engines } = this;
    const scenario = this.scenarioAt(state.scenario);
    const play = (id: string) => this.players.playerOf(scenario, id).play(stepsOf(state.history));
    const replays: Replays = [
      play(state.engine),
      ...(state.compared ? [play(state.compared)] : []),
    ];
    const played = playedAt(replays[0], state.history.at);
    if (this.offered?.played !== played) {
      this.offered = { played, offers: offersAt(played, scenario.app, replays[0].engine) };
    }
    const next = stepsOf(state.history)[state.history.at];
    const isOnScenario = next && next === scenario.steps[state.history.at];
    const offers = isOnScenario ? withNextStep(this.offered.offers, next) : this.offered.offers;
    return { state, scenario, scenarios, engines, replays, offers };
  }

  async press(key: Key, { columns, rows }: Size, redraw: () => void): Promise<boolean> {
    const view = this.view();
    const lastScroll = Math.max(0, pageLines(view, columns - 4).length - (rows - 4));
    const onProgress = (text: string) => {
      this.state = { ...view.state, notice: { text, tone: 'faint' } };
      redraw();
    };
    try {
      const { request, ...change } = update(view, key, lastScroll);
      if (request?.kind === 'quit') return false;
      const served = request && (await this.serve(request, view, onProgress));
      this.state = { ...view.state, notice: undefined, ...change, ...served };
      // Played here, so that a change that an engine refuses is taken back.
      this.view();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { message, suggestion } = error.problems[0] ?? {};
      const text = [message, suggestion].join(' ').trim();
      this.state = { ...view.state, notice: { text, tone: 'bad' } };
    }
    return true;
  }

  private async serve(
    request: Exclude<Request, { kind: 'quit' }>,
    view: PlayView,
    onProgress: OnProgress,
  ): Promise<Change> {
    switch (request.kind) {
      case 'nameFile':
        return { mode: { kind: 'save', typed: typedText(freeFileName()) } };
      case 'engines': {
        const { engine, compared } = request;
        if (engine === compared) throw new InputError({ message: 'Choose another engine.' });
        await this.players.prepare(view.scenario, engine, onProgress);
        if (compared) await this.players.prepare(view.scenario, compared, onProgress);
        return { engine, compared, mode: CHOOSE };
      }
      case 'open': {
        const { scenario, history } = view.state;
        const options = { engine: this.givenEngine, onProgress };
        const chosen = await chooseEngine(this.scenarioAt(request.scenario), this.players, options);
        const fresh = opened(chosen, this.scenarios);
        const kept = this.histories.set(scenario, history).get(request.scenario);
        return { ...fresh, history: kept ?? fresh.history, compared: undefined };
      }
      case 'save':
        return this.save(request.file, request.mayOverwrite, view);
    }
  }

  private save(
    typed: string,
    mayOverwrite: boolean,
    { scenario, replays, state }: PlayView,
  ): Change {
    const file = fileFor(typed, this.file);
    if (!mayOverwrite && isTaken(file)) return { mode: { kind: 'overwrite', file } };
    const length = state.history.at;
    const loaded = replays.map(({ engine }) => this.players.playerOf(scenario, engine.id).loaded);
    // An app that was imported from a folder has no position, and no file to name.
    const isAppFile =
      this.scenarios.length === 1 && scenario.steps.length === 0 && scenario.at !== undefined;
    const appFile = isAppFile && this.file !== DEMO ? resolve(this.file) : undefined;
    save(file, { scenario, replays, length, loaded, appFile });
    const text = `Saved ${plural(length, 'step')}. Replay with: navsim run ${shellWord(file)}`;
    return { mode: CHOOSE, notice: { text, tone: 'good' } };
  }

  private scenarioAt(position: number): Scenario {
    const scenario = this.scenarios[position];
    if (!scenario) throw new Error(`The file has no scenario ${position + 1}.`);
    return scenario;
  }
}

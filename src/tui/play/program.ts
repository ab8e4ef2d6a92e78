import { availableEngines } from '../../engines/releases/inventory.js';
import { InputError } from '../../model/problem.js';
import type { Scenario } from '../../model/scenario.js';
import { plural } from '../../run/explain/words.js';
import { loadAppOrScenarios } from '../../scenario/index.js';
import { packagePath } from '../../system/package-root.js';
import { typedText } from '../line-editor.js';
import type { Key, Program, Size } from '../program.js';
import type { Shot } from '../replay/player.js';
import { shotAt, type Reels } from '../replay/sides.js';
import { Bench, type OnProgress } from '../replay/bench.js';
import { historyOf, stepsOf } from './history.js';
import { offersAt, type Offer } from './offers.js';
import { pageLines } from './pages.js';
import { fileFor, freeFileName, isTaken, save } from './save.js';
import { CHOOSE, type PlayState, type PlayView, type Request } from './state.js';
import { refusal, update, type Change } from './update.js';

export interface PlayOptions {
  /** An app or scenarios. Absent for the demo app. */
  readonly file?: string;
  readonly engine?: string;
  readonly compare?: string;
  readonly onProgress?: OnProgress;
}

const DEMO = packagePath('scenarios', 'apps', 'shop.yaml');

/** Opens on the file's first failing scenario, if it has one. Bad input is an InputError. */
export async function openPlay(options: PlayOptions = {}): Promise<Program<PlayView>> {
  const { file = DEMO, engine, compare, onProgress } = options;
  const scenarios = loadAppOrScenarios(file);
  const bench = new Bench();
  const refusals: unknown[] = [];
  let first: { scenario: Scenario; engine: string } | undefined;
  for (const scenario of scenarios) {
    try {
      const tried = await bench.tryOut(scenario, engine, onProgress);
      if (compare !== undefined) await bench.prepare(scenario, compare, onProgress);
      if (!first || tried.fails) first = { scenario, engine: tried.engine };
      if (tried.fails) break;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push(error);
    }
  }
  if (!first) throw refusals[0];
  if (compare === first.engine) {
    const suggestion = 'Name two engines, as in --engine 7 --compare 6.';
    throw new InputError({
      message: `Engine ${compare} cannot be compared with itself.`,
      suggestion,
    });
  }
  const state = opened(scenarios, scenarios.indexOf(first.scenario), first.engine);
  return new Play(file, scenarios, bench, { ...state, compared: compare, commands: [] });
}

function opened(scenarios: readonly Scenario[], scenario: number, engine: string) {
  const { steps = [] } = scenarios[scenario] ?? {};
  const others =
    scenarios.length > 1 ? `, and o lists the file's ${scenarios.length} scenarios` : '';
  const text = `→ steps through this scenario${others}.`;
  const notice = steps.length > 0 ? ({ text, tone: 'focus' } as const) : undefined;
  return { scenario, engine, compared: undefined, history: historyOf(steps), mode: CHOOSE, notice };
}

/** Holds the state, and does for it what needs an engine or the disk. */
class Play implements Program<PlayView> {
  private readonly engines = availableEngines(process.cwd());
  private offered?: { readonly shot: Shot; readonly offers: readonly Offer[] };

  constructor(
    private readonly file: string,
    private readonly scenarios: readonly Scenario[],
    private readonly bench: Bench,
    private state: PlayState,
  ) {}

  view(): PlayView {
    const { state, scenarios } = this;
    const scenario = this.scenarioAt(state.scenario);
    const play = (id: string) => this.bench.playerOf(scenario, id).play(stepsOf(state.history));
    const reels: Reels = [play(state.engine), ...(state.compared ? [play(state.compared)] : [])];
    const shot = shotAt(reels[0], state.history.at);
    if (this.offered?.shot !== shot) {
      this.offered = { shot, offers: offersAt(shot, scenario.app, reels[0].engine.major) };
    }
    const { engines } = this;
    return { state, scenario, scenarios, engines, reels, offers: this.offered.offers };
  }

  async press(key: Key, { columns, rows }: Size, redraw: () => void): Promise<boolean> {
    const view = this.view();
    const lastScroll = Math.max(0, pageLines(view, columns - 4).length - (rows - 4));
    const { request, ...change } = update(view, key, lastScroll);
    this.state = { ...this.state, notice: undefined, ...change };
    if (!request) return true;
    const onProgress = (text: string) => {
      this.state = { ...this.state, notice: { text, tone: 'faint' } };
      redraw();
    };
    const result = await this.serve(request, view, onProgress).catch((error: unknown) => {
      if (error instanceof InputError) return refusal(error);
      throw error;
    });
    this.state = { ...this.state, notice: undefined, ...result };
    return request.kind !== 'quit';
  }

  private async serve(request: Request, view: PlayView, onProgress: OnProgress): Promise<Change> {
    switch (request.kind) {
      case 'quit':
        return {};
      case 'nameFile':
        return { mode: { kind: 'save', typed: typedText(freeFileName()) } };
      case 'engines': {
        const { engine, compared } = request;
        if (engine === compared) throw new InputError({ message: 'Choose another engine.' });
        await this.bench.prepare(view.scenario, engine, onProgress);
        if (compared) await this.bench.prepare(view.scenario, compared, onProgress);
        return { engine, compared, mode: CHOOSE };
      }
      case 'open': {
        if (request.scenario === view.state.scenario) return { mode: CHOOSE };
        const scenario = this.scenarioAt(request.scenario);
        const { engine } = await this.bench.tryOut(scenario, undefined, onProgress);
        return opened(this.scenarios, request.scenario, engine);
      }
      case 'save':
        return this.save(request.file, request.mayOverwrite, view);
    }
  }

  private save(typed: string, mayOverwrite: boolean, { scenario, reels, state }: PlayView): Change {
    const source = this.file;
    const file = fileFor(typed, source);
    if (!mayOverwrite && isTaken(file)) return { mode: { kind: 'overwrite', file } };
    const length = state.history.at;
    const loaded = reels.map(({ engine }) => this.bench.playerOf(scenario, engine.id).loaded);
    const isAppFile = this.scenarios.length === 1 && scenario.steps.length === 0;
    save(file, {
      scenario,
      reels,
      length,
      loaded,
      source,
      namesSource: isAppFile && source !== DEMO,
    });
    const text = `Saved ${plural(length, 'step')}. Replay with: navsim run ${file}`;
    return { mode: CHOOSE, notice: { text, tone: 'good' } };
  }

  private scenarioAt(position: number): Scenario {
    const scenario = this.scenarios[position];
    if (!scenario) throw new Error(`The file has no scenario ${position + 1}.`);
    return scenario;
  }
}

import { cached } from '../../model/cached.js';
import { InputError } from '../../model/problem.js';
import type { Scenario, Step } from '../../model/scenario.js';
import type { EngineInfo, LoadedApp } from '../../model/session.js';
import { whyUnsupported } from '../../model/support.js';
import type { Frame } from '../../model/trace.js';
import type { LiveTree } from '../../model/tree.js';
import { tapMove, type Move } from '../../moves/move.js';
import { PersonMoves } from '../../moves/person-moves.js';
import { startTracing, type Tracing } from '../../run/index.js';

/** All that is drawn for one moment, kept so that going back to it needs no engine. */
export interface PlayedStep {
  readonly frame: Frame;
  readonly tree: LiveTree | undefined;
  /** The buttons, tabs and drawers within a person's reach, and what the app is waiting for. */
  readonly moves: readonly Move[];
}

/** A list of steps as one engine played it. Entry 0 is the start, and entry N follows step N. */
export interface Replay {
  readonly engine: EngineInfo;
  readonly playedSteps: readonly PlayedStep[];
}

/** Plays lists of steps on one engine. A step object must always follow the same earlier steps. */
export class Player {
  private readonly person: PersonMoves;
  private readonly playedSteps = new WeakMap<Step, PlayedStep>();
  private readonly replays = new WeakMap<readonly Step[], Replay>();
  private readonly launch: PlayedStep;
  private tracing: Tracing;
  /** The step that the running app took last. */
  private latest: Step | undefined;

  constructor(
    readonly loaded: LoadedApp,
    private readonly scenario: Scenario,
  ) {
    this.person = new PersonMoves(loaded.app, loaded.engine);
    this.tracing = startTracing(loaded, scenario);
    this.launch = this.capture();
  }

  /** Throws an InputError for steps that `run` would skip on this engine. */
  play(steps: readonly Step[]): Replay {
    const { engine } = this.loaded;
    return cached(this.replays, steps, () => {
      const reason = whyUnsupported({ ...this.scenario, steps }, engine);
      if (reason)
        throw new InputError({
          message: `Engine ${engine.id} cannot take these steps: ${reason}.`,
        });
      const played = steps.map(
        (step, at) => this.playedSteps.get(step) ?? this.take(step, at, steps),
      );
      return { engine, playedSteps: [this.launch, ...played] };
    });
  }

  private take(step: Step, at: number, steps: readonly Step[]): PlayedStep {
    // A mounted React tree cannot be copied or rewound, so a branch starts the app again.
    if (this.latest !== steps[at - 1]) {
      this.tracing.close();
      this.tracing = startTracing(this.loaded, this.scenario);
      for (const earlier of steps.slice(0, at)) this.tracing.step(earlier);
    }
    this.tracing.step(step);
    this.latest = step;
    const played = this.capture();
    this.playedSteps.set(step, played);
    return played;
  }

  private capture(): PlayedStep {
    const { person, tracing } = this;
    const { session, frames } = tracing;
    const frame = frames.at(-1);
    if (!frame) throw new Error('A tracing starts with a frame.');
    // `person.taps` are remembered, and leave out the route that a button's conditions read.
    const taps = session.buttons().map((offered) => ({ ...tapMove(offered), ...offered }));
    const moves = [
      ...taps,
      ...person.tabs(session),
      ...person.drawers(session),
      ...person.pending(session),
    ];
    return { frame, tree: session.tree(), moves };
  }
}

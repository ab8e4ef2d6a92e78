import { EXPO_ROUTER } from '../model/expo-release.js';
import { copyJson } from '../model/json.js';
import type { Start } from '../model/scenario.js';
import type { LoadedApp } from '../model/session.js';
import type { Frame } from '../model/trace.js';
import { focusedRoute } from '../model/tree.js';
import { renderFailures } from '../report/pretty/failures.js';
import { renderTree } from '../report/pretty/index.js';
import type { Verb } from '../model/verbs.js';
import { printable } from '../report/printable.js';
import { PLAIN } from '../report/terminal.js';
import { startTracing, type Tracing } from '../run/index.js';
import { parseStep } from '../scenario/index.js';
import { asJson, rethrow } from './arguments.js';
import { NavsimError } from './error.js';
import type * as api from './types.js';

/** Fails to compile if the public `Step` lacks a verb. */
export type EveryVerbIsTyped = Pick<Exclude<api.Step, string>, Verb>;

/** Hands out copies, because frames share their parts with one another. */
export class Session implements api.Session {
  readonly #loaded: LoadedApp;
  readonly #tracing: Tracing;
  #frame: Frame;
  /** A step that only expects fails because of the action before it. */
  #cause: Frame;

  constructor(loaded: LoadedApp, start: Start | undefined) {
    this.#loaded = loaded;
    this.#tracing = startTracing(loaded, { name: '', app: loaded.app, start, steps: [] });
    this.#frame = this.#cause = this.#tracing.frames[0] as Frame;
    this.#throwIfFailed('The start');
  }

  step(step: api.Step): api.StepResult {
    const frame = this.#tracing.step(this.#read(step));
    this.#frame = frame;
    if (frame.action) this.#cause = frame;
    this.#throwIfFailed(`Step ${this.#tracing.frames.length - 1} (${printable(frame.step)})`);
    const events = frame.events.map(({ type, screen }) => `${type} ${screen}`);
    const effects = frame.effects?.map(({ screen, step, outcome }) => ({ screen, step, outcome }));
    const warnings = frame.warnings?.map(({ message }) => message);
    const { outcome, explanation } = frame;
    return {
      outcome,
      explanation,
      events,
      ...(effects && { effects }),
      ...(warnings && { warnings }),
    };
  }

  get shape(): string {
    return this.#frame.shape;
  }

  get focused(): string | undefined {
    return focusedRoute(this.#frame.state ?? undefined)?.name;
  }

  get pathname(): string | undefined {
    return this.#tracing.session.pathname?.();
  }

  get params(): api.Params {
    return copyJson(focusedRoute(this.#frame.state ?? undefined)?.params ?? {});
  }

  get state(): api.State | null {
    return copyJson(this.#frame.state);
  }

  get flags(): api.Flags {
    return copyJson(this.#frame.flags);
  }

  get buttons(): string[] {
    return this.#tracing.session.buttons().map(({ button }) => button.label);
  }

  #read(step: api.Step) {
    try {
      return parseStep(asJson(step), this.#loaded.app);
    } catch (error) {
      return rethrow(error);
    }
  }

  #throwIfFailed(subject: string): void {
    const frame = this.#frame;
    if (frame.failures.length === 0) return;
    // The step is in no file. The error's stack points at it.
    const failures = frame.failures.map(({ at, ...failure }) => failure);
    const { engine } = this.#loaded;
    const parts = [
      `${subject} failed on ${engine.family ? EXPO_ROUTER : 'React Navigation'} ${engine.release}.`,
      renderFailures({ ...frame, at: undefined, failures }, this.#cause.explanation, PLAIN),
      renderTree(frame.state, {}, PLAIN),
    ];
    throw new NavsimError('failure', parts.join('\n\n'));
  }
}

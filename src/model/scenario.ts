import type { Action } from './action.js';
import type { App } from './app.js';
import type { Flags } from './condition.js';
import type { Expectation } from './expectation.js';
import type { JsonObject } from './json.js';
import type { Position } from './problem.js';

export interface Scenario {
  readonly name: string;
  /** Engine ids in their plain form (`7`, `7.13.5`, `project`). Absent means the default. */
  readonly engines?: readonly string[];
  readonly app: App;
  readonly start?: Start;
  readonly steps: readonly Step[];
  readonly at?: Position;
}

export interface Start {
  readonly url?: string;
  readonly state?: JsonObject;
  readonly flags?: Flags;
}

export interface Step {
  /** Absent where the step is `expect` alone. */
  readonly action?: Action;
  readonly expect: readonly Expectation[];
  readonly at?: Position;
}

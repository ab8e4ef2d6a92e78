import type { AvailableEngine } from '../../engines/releases/inventory.js';
import type { Scenario } from '../../model/scenario.js';
import type { Tone } from '../../report/pretty/line.js';
import type { Typed } from '../line-editor.js';
import type { Replays } from '../replay/sides.js';
import type { History } from './history.js';
import type { Offer } from './offers.js';

export type MenuName = 'engine' | 'compare' | 'flags' | 'scenario';

/** What the keys are doing now. */
export type Mode =
  | { readonly kind: 'choose' }
  | { readonly kind: 'filter' | 'command'; readonly typed: Typed; readonly chosen: number }
  | { readonly kind: 'menu'; readonly menu: MenuName; readonly chosen: number }
  | { readonly kind: 'save'; readonly typed: Typed }
  | { readonly kind: 'overwrite'; readonly file: string }
  | { readonly kind: 'help' | 'details'; readonly scroll: number };

export const CHOOSE: Mode = { kind: 'choose' };

export interface PlayState {
  /** Which of the file's scenarios is open. */
  readonly scenario: number;
  readonly engine: string;
  readonly compared?: string;
  readonly history: History;
  readonly mode: Mode;
  /** The label of the chosen action, so that it stays chosen while the list around it changes. */
  readonly chosen?: string;
  /** What has been entered on the command line, newest first. */
  readonly commands: readonly string[];
  /** Shown until the next key. */
  readonly notice?: { readonly text: string; readonly tone: Tone };
}

/** What a key asks of the world outside the state. */
export type Request =
  | { readonly kind: 'quit' }
  | { readonly kind: 'nameFile' }
  | { readonly kind: 'engines'; readonly engine: string; readonly compared?: string }
  | { readonly kind: 'open'; readonly scenario: number }
  | { readonly kind: 'save'; readonly file: string; readonly mayOverwrite: boolean };

/** The state, with what the engines make of it. */
export interface PlayView {
  readonly state: PlayState;
  readonly scenario: Scenario;
  readonly scenarios: readonly Scenario[];
  readonly engines: readonly AvailableEngine[];
  readonly replays: Replays;
  readonly offers: readonly Offer[];
}

export function chosenOffer({ state, offers }: PlayView): number {
  const position = offers.findIndex(({ label }) => label === state.chosen);
  return Math.max(0, position);
}

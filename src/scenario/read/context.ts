import type { Flags } from '../../model/condition.js';
import type { Names } from './names.js';
import type { Source } from './source.js';

/** What a reader needs besides the node that it reads. */
export interface Context {
  readonly source: Source;
  readonly names: Names;
  /** Every file that loading has looked for. */
  readonly files: Set<string>;
  /** The declared flags. Absent where the app could not be read, so nothing can be checked. */
  readonly flags?: Flags;
  /** Whether the app is made of `routes`. Absent where it could not be read. */
  readonly isExpo?: boolean;
  /** Set in a screen's buttons, effects, listeners and guard, which can read its params. */
  readonly inScreen?: boolean;
  /** In a screen's button, whose conditions can read the navigation state too. */
  readonly inButton?: boolean;
  /** Set in a step that tests what happens when its button or its screen is not there. */
  readonly mayBeAbsent?: boolean;
}

import type { Button } from '../../model/app.js';
import type { GuardReader } from './guards.js';
import { describeCall, labelOf } from './labels.js';
import { stepsOf, type Path } from './paths.js';
import { uniqueName } from './unique-name.js';

/** The names in use on the screens around. A label hides the same one further out. */
export interface TakenLabels {
  readonly labels: Set<string>;
  readonly aliases: Set<string>;
}

export function copyOfTaken(taken?: TakenLabels): TakenLabels {
  return { labels: new Set(taken?.labels), aliases: new Set(taken?.aliases) };
}

/**
 * Adds the new names to `taken`. None holds a line number, so they outlast edits to the app. The
 * alias says what the button does, and is what stored scenarios tap.
 */
export function buttonsOf(
  paths: readonly Path[],
  taken: TakenLabels,
  guards: GuardReader,
): Button[] {
  return paths.map((path) => {
    const steps = stepsOf(path, guards);
    const calls = steps
      .filter(({ verb }) => verb !== 'wait')
      .map(describeCall)
      .join(', ');
    // An index file is known by its folder.
    const file = /([^/]+\/(?=index\.))?[^/]+(?=:\d+$)/.exec(steps[0]?.source ?? '')?.[0] ?? '';
    const alias = uniqueName([calls, `${calls} (${file})`], taken.aliases);
    const text = labelOf(path.cause);
    const label = uniqueName(text ? [text, `${text} (${alias})`] : [alias], taken.labels);
    return {
      label,
      steps: steps.map((step, index) => (index || label === alias ? step : { ...step, alias })),
    };
  });
}

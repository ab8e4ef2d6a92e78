import type { ActionResult } from '../model/action-result.js';
import type { App, Button, Screen } from '../model/app.js';
import type { Position } from '../model/problem.js';
import { buttonsOf, screenLocationsOf } from '../model/screen-locations.js';

export interface ScreenName {
  readonly name: string;
  /** The screen that holds its navigator. Absent in the root. */
  readonly parent?: string;
  readonly at?: Position;
}

export interface ButtonName {
  readonly label: string;
  /** Absent for the app's own buttons. */
  readonly screen?: string;
  readonly source?: string;
  readonly at?: Position;
}

export interface Coverage {
  /** A screen is reached once it has had the focus. */
  readonly screens: Share<ScreenName>;
  readonly buttons: Share<ButtonName>;
}

interface Share<Item> {
  readonly reached: number;
  readonly total: number;
  readonly missed: readonly Item[];
}

export function coverageOf(
  app: App,
  screens: Pick<ReadonlySet<Screen>, 'has'>,
  buttons: Pick<ReadonlySet<Button>, 'has'>,
): Coverage {
  const locations = screenLocationsOf(app);
  const allButtons = buttonsOf(app);
  const unreached = locations
    .filter(({ screen }) => !screens.has(screen))
    .map(({ screen: { name, at }, path }) => ({ name, parent: path.at(-2)?.name, at }));
  const untapped = allButtons
    .filter(({ button }) => !buttons.has(button))
    .map(({ button, owner }) => nameButton(button, owner));
  return {
    screens: shareOf(locations.length, unreached),
    buttons: shareOf(allButtons.length, untapped),
  };
}

/** A screen that redirects as it mounts is gone before a search can see it focused. */
export function screensThatActed(app: App, { effectCalls }: ActionResult): Screen[] {
  if (!effectCalls) return [];
  const names = effectCalls
    .filter(({ trigger }) => !trigger.event)
    .map(({ trigger }) => trigger.screen);
  return screenLocationsOf(app).flatMap(({ screen }) =>
    screen.effects && names.includes(screen.name) ? screen : [],
  );
}

export function nameButton({ label, steps, at }: Button, owner: Screen | undefined): ButtonName {
  return { label, screen: owner?.name, source: steps.find(({ source }) => source)?.source, at };
}

function shareOf<Item>(total: number, missed: readonly Item[]): Share<Item> {
  return { reached: total - missed.length, total, missed };
}

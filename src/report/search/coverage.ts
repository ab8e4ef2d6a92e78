import { plural } from '../../model/words.js';
import type { ButtonName, Coverage, ScreenName } from '../../search/coverage.js';
import { textsOf } from '../pretty/blocks.js';
import { hanging } from '../pretty/index.js';
import type { Terminal } from '../terminal.js';

/** The rest are in the JSON report. */
const MOST_LISTED = 12;

export function describeCoverage({ screens, buttons }: Coverage): string[] {
  return textsOf(
    `${screens.reached} of ${plural(screens.total, 'screen')}`,
    buttons.total > 0 && `${buttons.reached} of ${plural(buttons.total, 'button')}`,
  );
}

export function describeScreen({ name, parent }: ScreenName): string {
  return parent === undefined || name.startsWith(`${parent}/`) ? name : `${name} (in ${parent})`;
}

export function describeButton({ label, screen }: ButtonName): string {
  return `"${label}" on ${screen ?? 'the app'}`;
}

/** `Label: a, b, c`, or no line for an empty list. */
export function renderList(label: string, items: readonly string[], terminal: Terminal): string {
  if (items.length === 0) return '';
  const rest = items.length > MOST_LISTED ? ` and ${items.length - MOST_LISTED} more` : '';
  const text = items.slice(0, MOST_LISTED).join(', ') + rest;
  return hanging(`${terminal.colour.yellow(`${label}:`)} `, text, terminal);
}

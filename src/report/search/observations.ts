import type { Action } from '../../model/action.js';
import type { Position } from '../../model/problem.js';
import { printAction } from '../../scenario/index.js';
import type { ExploreResult } from '../../search/index.js';
import { describeButton, describeScreen } from './coverage.js';

export interface Note {
  readonly text: string;
  readonly details: readonly string[];
  readonly at?: Position;
  readonly source?: string;
}

export interface Section {
  readonly title: string;
  readonly notes: readonly Note[];
}

/** What explore saw that may or may not be meant, in words. Empty sections are left out. */
export function sectionsOf(result: ExploreResult): Section[] {
  const { coverage, deadButtons, deadEnds, loops, doubleTaps } = result;
  const isSure = result.ending === 'exhausted';
  const sections: Section[] = [
    {
      title: isSure ? 'Screens that nothing reaches' : 'Screens that were not reached',
      notes: coverage.screens.missed.map((screen) => ({
        text: describeScreen(screen),
        details: [],
        at: screen.at,
      })),
    },
    {
      title: isSure ? 'Dead buttons' : 'Buttons that were dead wherever they were tried',
      notes: deadButtons.map((button) => ({
        at: button.at,
        source: button.source,
        text: `${describeButton(button)} ${button.reason === 'no effect' ? 'changes nothing' : 'is never shown'}`,
        details: [],
      })),
    },
    {
      title: 'Dead ends',
      notes: deadEnds.map(({ name, back, steps, at }) => ({
        text: `Nothing leads on from ${name}, and back ${back === 'exited' ? 'closes the app' : 'is blocked'}`,
        details: [`steps:  ${listSteps(steps)}`],
        at,
      })),
    },
    {
      title: 'Loops that grow a stack without end',
      notes: loops.map(({ name, steps, repeat, at }) => ({
        text: `On ${name}, repeat ${listSteps(repeat)}`,
        details: [`steps:  ${listSteps(steps)}`],
        at,
      })),
    },
    {
      title: 'Buttons where a double tap differs from a single one',
      notes: doubleTaps.map((tap) => ({
        at: tap.at,
        source: tap.source,
        text: describeButton(tap),
        details: [
          `steps:  ${listSteps(tap.steps.slice(0, -1))}`,
          `once:   ${tap.once}`,
          `twice:  ${tap.twice === tap.once ? 'the same screens, with other params, flags or history' : tap.twice}`,
        ],
      })),
    },
  ];
  return sections.filter(({ notes }) => notes.length > 0);
}

export function listSteps(steps: readonly Action[]): string {
  return steps.map(printAction).join(' → ') || 'from the start';
}

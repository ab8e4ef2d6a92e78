import type { Action } from '../../model/action.js';
import type { Position } from '../../model/problem.js';
import type { Start } from '../../model/scenario.js';
import { splitColdStart } from '../../moves/cold-start.js';
import { printAction } from '../../scenario/index.js';
import type { ButtonName } from '../../search/coverage.js';
import type { ExploreResult } from '../../search/index.js';
import { describeButton, describeScreen } from './coverage.js';

export interface Note {
  readonly text: string;
  readonly details: readonly string[];
  readonly at?: Position;
  readonly source?: string;
  /** For the map. */
  readonly screens?: readonly string[];
}

export interface Section {
  readonly id: string;
  readonly title: string;
  readonly notes: readonly Note[];
  /** Set if they are usually meant, and so are only counted by default. */
  readonly noun?: string;
}

/** What explore saw that may or may not be meant, in words. Empty sections are left out. */
export function sectionsOf(result: ExploreResult): Section[] {
  const { coverage, deadButtons, deadEnds, loops, doubleTaps } = result;
  const isSure = result.ending === 'exhausted';
  const isFinding = ({ source, at }: ButtonName) =>
    result.findings.some(
      (one) =>
        one.invariant === 'unhandled-button' &&
        (source ? one.source === source : at && one.at === at),
    );
  const sections: Section[] = [
    {
      id: 'unreached-screen',
      title: isSure ? 'Screens that nothing reaches' : 'Screens that were not reached',
      notes: coverage.screens.missed.map((screen) => ({
        text: describeScreen(screen),
        details: [],
        at: screen.at,
        screens: [screen.name],
      })),
    },
    {
      id: 'dead-button',
      title: isSure ? 'Dead buttons' : 'Buttons that were dead wherever they were tried',
      notes: deadButtons
        .filter((button) => button.reason === 'no effect' && !isFinding(button))
        .map((button) => noteOn(button, `${describeButton(button)} changes nothing`)),
    },
    {
      id: 'hidden-button',
      title: 'Buttons that were never shown',
      noun: 'hidden button',
      notes: deadButtons
        .filter(({ reason }) => reason === 'never shown')
        .map((button) => noteOn(button, `${describeButton(button)} is never shown`)),
    },
    {
      id: 'dead-end',
      title: 'Dead ends',
      notes: deadEnds.map(({ name, back, steps, at }) => ({
        text: `Nothing leads on from ${name}, and back ${back === 'exited' ? 'closes the app' : 'is blocked'}`,
        details: [`steps:  ${listSteps(steps)}`],
        at,
        screens: [name],
      })),
    },
    {
      id: 'growing-stack',
      title: 'Loops that grow a stack without end',
      noun: 'loop',
      notes: loops.map(({ name, steps, repeat, at, source }) => ({
        source,
        text: `On ${name}, repeat ${listSteps(repeat)}`,
        details: [`steps:  ${listSteps(steps)}`],
        at,
        screens: [name],
      })),
    },
    {
      id: 'double-tap',
      title: 'Buttons where a double tap differs from a single one',
      noun: 'double tap',
      notes: doubleTaps.map((tap) =>
        noteOn(tap, describeButton(tap), [
          `steps:  ${listSteps(tap.steps.slice(0, -1))}`,
          `once:   ${tap.once}`,
          `twice:  ${tap.twice === tap.once ? 'the same screens, with other params, flags or history' : tap.twice}`,
        ]),
      ),
    },
  ];
  return sections.filter(({ notes }) => notes.length > 0);
}

function noteOn({ at, source, screen }: ButtonName, text: string, details: string[] = []): Note {
  return { at, source, screens: screen === undefined ? [] : [screen], text, details };
}

export function listSteps(steps: readonly Action[], given?: Start): string {
  const { start, actions } = splitColdStart(steps, given);
  const launch = start?.url === undefined ? [] : [`start from ${start.url}`];
  return [...launch, ...actions.map(printAction)].join(' → ') || 'from the start';
}

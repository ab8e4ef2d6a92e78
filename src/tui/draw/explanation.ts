import { describeEffect, type Failure, type Frame } from '../../model/trace.js';
import { printPosition } from '../../report/pretty/position.js';
import { stepLabel } from '../../report/pretty/step-label.js';
import { faint, paragraph, span, type Line } from '../../report/pretty/line.js';

/** The step, as the title above its explanation. */
export function stepTitle(frame: Frame): Line {
  return [span(stepLabel(frame), 'strong')];
}

export function outcomeNote({ outcome }: Frame): Line {
  return outcome === 'handled' ? [] : [span(outcome, 'changed')];
}

/** What the step did and why, and then what is wrong with it. */
export function drawExplanation(frame: Frame, width: number): Line[] {
  const allowed = frame.failures.length > 0 ? [] : frame.violations;
  return [
    ...paragraph(frame.explanation, width),
    ...(frame.effects ?? []).flatMap((effect) =>
      paragraph(describeEffect(effect), width, 'plain', [faint('↳ ')]),
    ),
    ...(frame.warnings ?? []).flatMap(({ message }) =>
      paragraph(message, width, 'changed', [span('! ', 'changed')]),
    ),
    ...frame.failures.flatMap((failure) => drawFailure(failure, frame, width)),
    ...allowed.flatMap(({ invariant }) =>
      paragraph(`Breaks ${invariant}, as the scenario expects.`, width, 'changed'),
    ),
  ];
}

function drawFailure(failure: Failure, frame: Frame, width: number): Line[] {
  const { matcher, message, expected, actual, suggestion, at = frame.at } = failure;
  const field = (label: string, text: string | undefined) =>
    text && matcher !== 'outcome' ? paragraph(text, width, 'plain', [faint(label)]) : [];
  // Advice on what to write in a file is no use for a step that was chosen by hand.
  const advice = at || !suggestion?.startsWith('If that is intended') ? suggestion : undefined;
  return [
    ...paragraph(message, width, 'bad', [span('✗ ', 'bad')]),
    ...field('  expected ', expected),
    ...field('  actual   ', actual),
    ...(advice ? paragraph(advice, width, 'plain', [span('  ')]) : []),
    ...(at ? paragraph(printPosition(at), width, 'faint', [span('  ')]) : []),
  ];
}

export function drawEvents({ events }: Frame, width: number): Line[] {
  if (events.length === 0) return [];
  const described = events.map(({ type, screen }) => `${type} ${screen}`);
  return paragraph(described.join(', '), width, 'faint', [faint('events: ')]);
}

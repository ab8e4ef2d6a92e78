import { padEnd } from '../../report/pretty/text.js';
import { drawExplanation, drawEvents, stepTitle } from '../draw/explanation.js';
import { BLANK, faint, fit, paragraph, span, type Line } from '../../report/pretty/line.js';
import { drawTree } from '../draw/tree.js';
import { sidesAt } from '../replay/sides.js';
import type { PlayView } from './state.js';

type Topic = readonly [title: string, entries: readonly (readonly [key: string, text: string])[]];

const ACT: Topic = [
  'Act',
  [
    ['↑ ↓', 'choose an action'],
    ['enter', 'do it'],
    ['d', 'do it twice: a double tap'],
    ['b', "the phone's back button"],
    ['/', 'filter the actions'],
    [':', 'type a step; tab completes'],
    ['1-9 f', 'change a flag; list them'],
  ],
];
const MARKS: Topic = [
  'Marks',
  [
    ['● ○', 'focused, not focused'],
    ['*', 'selected, but out of sight'],
    ['1↑ 1↓', 'asked first, and declined'],
    ['2✓', 'asked second, and took it'],
    ['✗', 'removed, or a failing step'],
    ['≠', 'the engines differ'],
    ['├', 'another branch leaves here'],
  ],
];
const HISTORY: Topic = [
  'History',
  [
    ['u ←', 'undo; act now to branch'],
    ['r →', 'redo, or take the next step'],
    ['home', 'go to the start'],
    ['end', 'go to the last step'],
    ['[ ]', 'previous, next branch'],
    ['n', 'next failure or divergence'],
    ['s', 'save as a scenario'],
  ],
];
const VIEW: Topic = [
  'View',
  [
    ['e', 'replay on another engine'],
    ['c', 'compare two engines, or stop'],
    ['t', 'the whole state and step'],
    ['o', "open the file's scenarios"],
    ['esc', 'leave a menu or a prompt'],
    ['?', 'these keys'],
    ['q', 'quit'],
  ],
];

const COLUMN = 38;

/** The lines of the page that covers the panes, if one does. */
export function pageLines(view: PlayView, width: number): Line[] {
  const { kind } = view.state.mode;
  return kind === 'help' ? helpLines(width) : kind === 'details' ? detailLines(view, width) : [];
}

function helpLines(width: number): Line[] {
  const draw = (topics: readonly Topic[]) =>
    topics.flatMap(([title, entries]): Line[] => [
      BLANK,
      [span(title, 'strong')],
      ...entries.map(([key, text]) => [span(`  ${padEnd(key, 6)} `, 'focus'), span(text)]),
    ]);
  if (width < 2 * COLUMN) return draw([ACT, HISTORY, VIEW, MARKS]);
  const right = draw([HISTORY, MARKS]);
  return draw([ACT, VIEW]).map((line, at) => [...fit(line, COLUMN), ...(right[at] ?? [])]);
}

function detailLines({ replays, state }: PlayView, width: number): Line[] {
  return sidesAt(replays, state.history.at).flatMap((side) => {
    const { frame } = side.played;
    const hasFlags = Object.keys(frame.flags).length > 0;
    const flags = Object.entries(frame.flags).map((entry) => entry.join(': '));
    return [
      [...stepTitle(frame), faint(` on ${side.engine.id}, ${frame.outcome}`)],
      ...drawExplanation(frame, width),
      ...drawEvents(frame, width),
      ...(hasFlags ? paragraph(flags.join(', '), width, 'faint', [faint('flags: ')]) : []),
      BLANK,
      ...drawTree(side, width, Infinity),
      BLANK,
    ];
  });
}

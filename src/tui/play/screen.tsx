import { Box } from 'ink';
import type { Frame } from '../../model/trace.js';
import { printValue } from '../../report/pretty/value.js';
import { Bar, Hints, Prompt, type Hint } from '../components/bars.js';
import { heading, inside, Pane, type Extent } from '../components/pane.js';
import type { ScreenProps } from '../components/shell.js';
import { phoneWidth, EnginePanes } from '../components/engine-panes.js';
import { faint, joined, span, type Line } from '../../report/pretty/line.js';
import { typedText } from '../line-editor.js';
import { clamp, digitFor } from '../program.js';
import { playedAt, sidesAt } from '../replay/sides.js';
import { ChoicePane } from './choice-pane.js';
import { HistoryPane } from './history-pane.js';
import { pageLines } from './pages.js';
import { chosenOffer, type PlayView } from './state.js';

type Props = Extent & { readonly view: PlayView };

/** From this width on, the actions stand beside the app, and there is room for the events. */
const WIDE = 120;

const HINTS: readonly Hint[] = [
  ['enter', 'do'],
  ['b', 'back'],
  ['←→', 'undo, redo'],
  ['/', 'filter'],
  [':', 'type'],
  ['e', 'engine'],
  ['c', 'compare'],
  ['d', 'double tap'],
  ['s', 'save'],
  ['f', 'flags'],
  ['t', 'whole state'],
  ['?', 'keys'],
  ['q', 'quit'],
];
const MENU_HINTS: readonly Hint[] = [
  ['↑↓', 'choose'],
  ['enter', 'or a number picks'],
  ['esc', 'back'],
];
const PAGE_HINTS: readonly Hint[] = [
  ['↑↓', 'scroll'],
  ['esc', 'back'],
  ['q', 'quit'],
];

export function PlayScreen({ view, size }: ScreenProps<PlayView>) {
  const { mode } = view.state;
  const body = { view, width: size.columns, height: size.rows - 2 };
  const title = [span('navsim play', 'focus'), span(`  ${view.scenario.name}`)];
  return (
    <>
      <Bar start={title} end={flagsOf(view)} width={size.columns} />
      {'scroll' in mode ? <Page {...body} scroll={mode.scroll} /> : <Panes {...body} />}
      <Footer view={view} width={size.columns} />
    </>
  );
}

function flagsOf({ replays, state }: PlayView): Line {
  const { flags } = playedAt(replays[0], state.history.at).frame;
  const before = replays[0].playedSteps[state.history.at - 1]?.frame.flags ?? flags;
  const parts = Object.entries(flags).map(([name, value], at) => [
    faint(`${digitFor(at)} `),
    span(`${name}: ${printValue(value)}`, value === before[name] ? 'plain' : 'changed'),
  ]);
  return joined(parts, span('  '));
}

function Panes({ view, width, height }: Props) {
  const { replays, state } = view;
  const { history } = state;
  const action = state.mode.kind === 'choose' ? view.offers[chosenOffer(view)]?.action : undefined;
  const pressed = action?.verb === 'tap' ? action.label : undefined;
  const panes = { sides: sidesAt(replays, history.at), pressed, moreKey: 't' };
  const lower = Math.round(height * 0.35);
  if (width >= WIDE && replays.length === 1) {
    const main = width - clamp(Math.floor(width * 0.33), 42, 64);
    const { frame } = playedAt(replays[0], history.at);
    return (
      <Box>
        <Box flexDirection="column">
          <EnginePanes {...panes} width={main} height={height - lower} />
          <Box>
            <EventsPane frame={frame} width={phoneWidth(main)} height={lower} />
            <HistoryPane {...{ history, replays }} width={main - phoneWidth(main)} height={lower} />
          </Box>
        </Box>
        <ChoicePane view={view} width={width - main} height={height} />
      </Box>
    );
  }
  const left = Math.floor(width * 0.55);
  return (
    <>
      <EnginePanes {...panes} width={width} height={height - lower} />
      <Box>
        <ChoicePane view={view} width={left} height={lower} />
        <HistoryPane {...{ history, replays }} width={width - left} height={lower} />
      </Box>
    </>
  );
}

function EventsPane({ frame: { events }, ...extent }: Extent & { readonly frame: Frame }) {
  const lines = events.map(({ type, screen }) => [faint(`${type} `), span(screen)]);
  const hidden = lines.length - inside(extent).height;
  const bottomNote = hidden > 0 ? [faint(`${hidden} more: t`)] : [];
  return <Pane {...{ ...extent, lines, bottomNote }} title={heading('Events')} />;
}

function Page({ view, scroll, ...extent }: Props & { readonly scroll: number }) {
  const { width, height } = inside(extent);
  const lines = pageLines(view, width);
  const first = clamp(scroll, 0, lines.length - height);
  const position = `lines ${first + 1}-${first + height} of ${lines.length}`;
  return (
    <Pane
      {...extent}
      title={heading(view.state.mode.kind === 'help' ? 'Keys' : 'This step in full')}
      lines={lines.slice(first, first + height)}
      bottomNote={lines.length > height ? [faint(position)] : []}
    />
  );
}

function Footer({ view, width }: Omit<Props, 'height'>) {
  const { mode, notice } = view.state;
  if ('typed' in mode) {
    const label = { filter: '/ ', command: ': ', save: 'Save as: ' }[mode.kind];
    return <Prompt {...{ label, width }} typed={mode.typed} />;
  }
  if (mode.kind === 'overwrite') {
    return (
      <Prompt label="It exists. Replace it (y/n)? " typed={typedText(mode.file)} width={width} />
    );
  }
  if (notice && notice.tone !== 'bad') {
    return <Bar start={[span(notice.text, notice.tone)]} width={width} />;
  }
  const hints = mode.kind === 'choose' ? HINTS : mode.kind === 'menu' ? MENU_HINTS : PAGE_HINTS;
  return <Hints {...{ hints, width }} />;
}

import { Box } from 'ink';
import { between, edge, fit, span, toHeight, type Line } from '../../report/pretty/line.js';
import { Lines } from './lines.js';

export interface Extent {
  readonly width: number;
  readonly height: number;
}

/** Lines under a titled edge. */
interface Section {
  readonly title?: Line;
  readonly note?: Line;
  readonly lines: readonly Line[];
}

interface Props extends Extent, Section {
  /** A second section, which keeps to the bottom. */
  readonly foot?: Section;
  readonly bottomNote?: Line;
  /** Whether the lines reach the sides, with no margin. */
  readonly isFlush?: boolean;
}

/** The room for lines in a pane. */
export function inside({ width, height }: Extent): Extent {
  return { width: width - 4, height: height - 2 };
}

export function heading(text: string): Line {
  return [span(text, 'strong')];
}

export function Pane({ width, height, title, note, lines, foot, bottomNote, isFlush }: Props) {
  const row = (line: Line) =>
    between('│', isFlush ? line : [span(' '), ...fit(line, width - 4)], width);
  const below = foot ? [edge('├─┤', width, foot.title, foot.note), ...foot.lines.map(row)] : [];
  return (
    <Box width={width} height={height} flexShrink={0}>
      <Lines
        lines={[
          edge('╭─╮', width, title, note),
          ...toHeight(lines, height - 2 - below.length).map(row),
          ...below,
          edge('╰─╯', width, [], bottomNote),
        ]}
      />
    </Box>
  );
}

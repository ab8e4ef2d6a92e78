import { Box } from 'ink';
import type { EngineInfo } from '../../model/session.js';
import { releaseName } from '../../report/pretty/engines.js';
import { drawExplanation, outcomeNote, stepTitle } from '../draw/explanation.js';
import { faint, span, toHeight, type Line } from '../../report/pretty/line.js';
import { drawPhone } from '../draw/phone.js';
import { drawTree } from '../draw/tree.js';
import { clamp } from '../program.js';
import type { Side } from '../replay/sides.js';
import { heading, inside, Pane, type Extent } from './pane.js';

interface Props extends Extent {
  readonly sides: readonly Side[];
  /** The label of the button that Enter would tap. */
  readonly pressed?: string;
  /** What to press to see an explanation that was cut short. */
  readonly moreKey?: string;
}

const PHONE = { narrowest: 24, widest: 34 };
const NARROWEST_STATE = 44;

/** The app on each engine: a phone where there is room for one, and the state. */
export function EnginePanes({ sides, width, height, pressed, moreKey }: Props) {
  const each = Math.floor(width / sides.length);
  const phone = each - phoneWidth(each) >= NARROWEST_STATE ? phoneWidth(each) : 0;
  return (
    <Box>
      {sides.map((side, at) => (
        <Box key={at}>
          {phone > 0 && <Phone {...{ side, pressed }} width={phone} height={height} />}
          <State
            {...{ side, height, moreKey }}
            width={(at === 0 ? width - each * (sides.length - 1) : each) - phone}
          />
        </Box>
      ))}
    </Box>
  );
}

export function phoneWidth(paneWidth: number): number {
  return clamp(Math.floor(paneWidth / 3.3), PHONE.narrowest, PHONE.widest);
}

function Phone({ side, pressed, width, height }: Extent & Pick<Props, 'pressed'> & { side: Side }) {
  const lines = drawPhone(side.played, width - 2, height - 2, pressed);
  return <Pane {...{ width, height, lines }} title={heading('Phone')} isFlush />;
}

function State({ side, moreKey, ...extent }: Extent & Pick<Props, 'moreKey'> & { side: Side }) {
  const { frame } = side.played;
  const { width, height } = inside(extent);
  const explanation = drawExplanation(frame, width);
  // A steady height keeps the tree from jumping between steps.
  const shown = clamp(explanation.length, 2, Math.floor(height / 2));
  const hidden = explanation.length - shown;
  const more = `${hidden} more ${hidden === 1 ? 'line' : 'lines'}${moreKey ? `: ${moreKey}` : ''}`;
  return (
    <Pane
      {...extent}
      title={engineTitle(side.engine)}
      lines={drawTree(side, width, height - shown - 1)}
      foot={{
        title: stepTitle(frame),
        note: outcomeNote(frame),
        lines: toHeight(explanation, shown),
      }}
      bottomNote={hidden > 0 ? [faint(more)] : []}
    />
  );
}

function engineTitle(engine: EngineInfo): Line {
  const { id, release } = engine;
  const detail = id === release ? '' : ` (${releaseName(engine)})`;
  return [span(`State on ${id}`, 'strong'), faint(detail)];
}

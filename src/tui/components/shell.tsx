import type { ChalkInstance } from 'chalk';
import { Box, useApp, useInput, useStdout } from 'ink';
import { createContext, useEffect, useRef, useState, type ComponentType } from 'react';
import { PLAIN } from '../../report/terminal.js';
import { paragraph } from '../../report/pretty/line.js';
import type { Ending, Key, Program, Size } from '../program.js';
import { createKeyDecoder } from '../terminal/key-decoder.js';
import { Colour, Lines } from './lines.js';

export interface ScreenProps<View> {
  readonly view: View;
  readonly size: Size;
}

type PlaceCursor = (column: number | undefined) => void;

interface Props<View> {
  readonly program: Program<View>;
  readonly component: ComponentType<ScreenProps<View>>;
  readonly colour?: ChalkInstance;
  readonly placeCursor?: PlaceCursor;
}

export const Cursor = createContext<PlaceCursor | undefined>(undefined);

const SMALLEST: Size = { columns: 50, rows: 16 };

/** Feeds keys to a program, one at a time, and draws its view at the size of the terminal. */
export function Shell<View>({ program, component: Screen, colour, placeCursor }: Props<View>) {
  const { exit } = useApp();
  const size = useSize();
  const [view, setView] = useState(() => program.view());
  const [decode] = useState(createKeyDecoder);
  const queue = useRef<Promise<unknown>>(Promise.resolve());

  const end = (ending: Ending) => exit(ending);
  const redraw = () => setView(program.view());
  const press = async (key: Key) =>
    (await program.press(key, size, redraw)) ? redraw() : end('quit');
  const fail = (error: unknown) => exit(error instanceof Error ? error : new Error(String(error)));

  useInput((input, flags) => {
    for (const key of decode(input, flags)) {
      if (key === '<ctrl-c>') end('interrupted');
      else queue.current = queue.current.then(() => press(key)).catch(fail);
    }
  });

  const fits = size.columns >= SMALLEST.columns && size.rows >= SMALLEST.rows;
  const tooSmall = `Make this window at least ${SMALLEST.columns} by ${SMALLEST.rows}, or press q.`;
  return (
    <Colour value={colour ?? PLAIN.colour}>
      <Cursor value={placeCursor}>
        <Box flexDirection="column" width={size.columns}>
          {fits ? (
            <Screen {...{ view, size }} />
          ) : (
            <Lines lines={paragraph(tooSmall, size.columns)} />
          )}
        </Box>
      </Cursor>
    </Colour>
  );
}

function useSize(): Size {
  const { stdout } = useStdout();
  const [size, setSize] = useState({ columns: stdout.columns, rows: stdout.rows });
  useEffect(() => {
    const measure = () => setSize({ columns: stdout.columns, rows: stdout.rows });
    measure();
    stdout.on('resize', measure);
    return () => void stdout.off('resize', measure);
  }, [stdout]);
  return size;
}

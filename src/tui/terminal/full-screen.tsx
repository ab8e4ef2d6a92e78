import { constants } from 'node:os';
import type { Writable } from 'node:stream';
import { render } from 'ink';
import type { ComponentType } from 'react';
import { terminalOf } from '../../report/terminal.js';
import { Shell, type ScreenProps } from '../components/shell.js';
import type { Ending, Program } from '../program.js';
import { Screen } from './screen.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const MOST_HELD_WRITES = 1000;

/** Gives a program the whole terminal, and puts it back as it was however the program ends. */
export async function runFullScreen<View>(
  program: Program<View>,
  component: ComponentType<ScreenProps<View>>,
): Promise<Ending> {
  const screen = new Screen(process.stdout);
  const releaseErrors = holdStandardError();
  const restore = () => {
    screen.close();
    releaseErrors();
  };
  const leave = (signal: NodeJS.Signals) => process.exit(128 + constants.signals[signal]);
  // The monitor runs before the handler that prints the error, which must land on the main screen.
  process.on('exit', restore).on('uncaughtExceptionMonitor', restore);
  for (const signal of SIGNALS) process.on(signal, leave);
  try {
    const { colour } = terminalOf(process.stdout);
    const ink = render(
      <Shell {...{ program, component, colour }} placeCursor={screen.placeCursor} />,
      // In debug mode Ink writes each frame whole, and leaves the painting to the stream.
      { stdout: screen as Writable as NodeJS.WriteStream, debug: true, exitOnCtrlC: false },
    );
    return (await ink.waitUntilExit()) as Ending;
  } finally {
    restore();
    process.off('exit', restore).off('uncaughtExceptionMonitor', restore);
    for (const signal of SIGNALS) process.off(signal, leave);
  }
}

/** What a custom router logs would scribble on the screen, so it is printed afterwards. */
function holdStandardError(): () => void {
  const { stderr } = process;
  if (!stderr.isTTY) return () => undefined;
  const { write } = stderr;
  const held: (string | Uint8Array)[] = [];
  stderr.write = (chunk: string | Uint8Array) => {
    if (held.push(chunk) > MOST_HELD_WRITES) held.shift();
    return true;
  };
  return () => {
    stderr.write = write;
    for (const chunk of held.splice(0)) stderr.write(chunk);
  };
}

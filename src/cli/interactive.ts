import { InputError } from '../model/problem.js';
import type { PlayOptions } from '../tui/play/program.js';
import type { Ending } from '../tui/program.js';
import { EXIT } from './exit.js';
import { printNote } from './progress.js';

export function requireTerminal(command: string, instead: string): void {
  const { stdin, stdout, env } = process;
  const lack = !stdin.isTTY
    ? 'its input is not one'
    : !stdout.isTTY
      ? 'its output is not one'
      : env.TERM === 'dumb' && 'this one cannot move the cursor (TERM is dumb)';
  if (!lack) return;
  throw new InputError({
    message: `navsim ${command} needs a terminal, and ${lack}.`,
    suggestion: `Without one, use: ${instead}`,
  });
}

export function finish(ending: Ending): void {
  // Ctrl-C must not wait for a release that is still being fetched.
  if (ending === 'interrupted') process.exit(EXIT.interrupted);
}

export async function startPlay(options: PlayOptions): Promise<void> {
  const { openPlay } = await import('../tui/play/program.js');
  const program = await openPlay({ ...options, onProgress: printNote });
  const { runFullScreen } = await import('../tui/terminal/full-screen.js');
  const { PlayScreen } = await import('../tui/play/screen.js');
  finish(await runFullScreen(program, PlayScreen));
}

import { spawn } from '@lydell/node-pty';
import xterm from '@xterm/headless';

export interface TerminalOptions {
  readonly columns: number;
  readonly rows: number;
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string>>;
}

const PATIENCE = 30_000;

/** Runs a command on a real pseudo-terminal, with an emulator as the screen. */
export function openTerminal(command: string, args: string[], options: TerminalOptions) {
  const { columns, rows, cwd, env } = options;
  const emulator = new xterm.Terminal({ cols: columns, rows, allowProposedApi: true });
  const child = spawn(command, args, {
    name: 'xterm-256color',
    cols: columns,
    rows,
    cwd,
    env: { PATH: process.env.PATH ?? '', LANG: 'C.UTF-8', ...env },
  });
  let output = '';
  child.onData((data) => {
    output += data;
    emulator.write(data);
  });

  function text(): string {
    const { active } = emulator.buffer;
    return Array.from({ length: emulator.rows }, (_, row) =>
      active.getLine(active.baseY + row)?.translateToString(true, 0, emulator.cols),
    ).join('\n');
  }

  /** Resolves to the screen, once a whole frame on it matches. */
  function waitFor(pattern: RegExp): Promise<string> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error(`No ${pattern} in:\n${text()}`)), PATIENCE);
      const watcher = emulator.onWriteParsed(check);
      function check() {
        if (emulator.modes.synchronizedOutputMode || !pattern.test(text())) return;
        clearTimeout(timer);
        watcher.dispose();
        resolve(text());
      }
      check();
    });
  }

  function resize(width: number, height: number): void {
    emulator.resize(width, height);
    child.resize(width, height);
  }

  return { emulator, child, waitFor, resize, output: () => output };
}

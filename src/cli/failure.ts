import { fstatSync, writeFileSync } from 'node:fs';
import { CommanderError } from 'commander';
import { InputError, messageOf } from '../model/problem.js';
import { printable } from '../report/printable.js';
import { terminalOf } from '../report/terminal.js';
import { EXIT } from './exit.js';
import { VERSION } from '../system/version.js';

const OUTPUT_FAILURES: Readonly<Record<string, string>> = {
  EPIPE: 'the pipe was closed',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is larger than this system allows',
};

/** Prints what ended a command, and sets the exit status for its kind. */
export async function handleFailure(error: unknown): Promise<void> {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.badInput;
  } else if (error instanceof InputError) {
    process.exitCode = EXIT.badInput;
    const { renderProblems } = await import('../report/pretty/problems.js');
    process.stderr.write(`${renderProblems(error.problems, terminalOf(process.stderr))}\n`);
  } else {
    reportFault(error);
  }
}

function reportFault(error: unknown): void {
  process.exitCode = EXIT.fault;
  const { red } = terminalOf(process.stderr).colour;
  const stack = process.env.NAVSIM_DEBUG && error instanceof Error ? error.stack : undefined;
  process.stderr.write(
    `${red.bold('internal error:')} ${printable(messageOf(error))}\n` +
      `  This is a fault in navsim ${VERSION} (Node ${process.versions.node}). Please report it.\n` +
      `${stack ?? '  Set NAVSIM_DEBUG=1 to see where it happened.'}\n`,
  );
}

/** Gives a clear end to a failed write, and to an error that nothing else catches. */
export function watchOutput(): void {
  process.on('uncaughtException', (error) => {
    void handleFailure(error).finally(() => process.exit());
  });
  // With standard error gone too, there is nobody left to tell.
  process.stderr.on('error', () => {});
  process.stdout.on('error', () => {}).once('error', reportLostOutput);
  if (fstatSync(process.stdout.fd).isFile()) process.stdout._write = writeWhole;
}

/** The command goes on, so that it still saves the files that it was asked for. */
function reportLostOutput(error: NodeJS.ErrnoException): void {
  const cause = OUTPUT_FAILURES[error.code ?? ''] ?? error.message;
  process.stderr.write(`error: Cannot write to standard output: ${cause}.\n`);
  process.once('exit', (status) => {
    if (status === EXIT.ok || status === EXIT.found) process.exitCode = EXIT.badInput;
  });
}

/** Node's own stream for a file drops the rest of a chunk in silence when the disk fills. */
function writeWhole(chunk: Uint8Array, _encoding: string, done: (error?: Error) => void): void {
  try {
    writeFileSync(process.stdout.fd, chunk);
  } catch (error) {
    return done(error as Error);
  }
  done();
}

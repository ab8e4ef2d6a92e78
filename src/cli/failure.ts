import { CommanderError } from 'commander';
import { InputError, messageOf } from '../model/problem.js';
import { EXIT } from './exit.js';

export function handleFailure(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.ok : EXIT.badInput;
    return;
  }
  process.stderr.write(`${messageOf(error)}\n`);
  process.exitCode = error instanceof InputError ? EXIT.badInput : EXIT.fault;
}

export function watchOutput(): void {}

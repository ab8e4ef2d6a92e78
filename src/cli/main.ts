/* The command line. Only the chosen command's code is loaded, to keep the start fast. */
import { Command, CommanderError } from 'commander';
import { InputError } from '../model/problem.js';
import { VERSION } from '../system/version.js';
import { handleFailure, watchOutput } from './failure.js';
import { withFlagHint } from './flag-hints.js';

interface CommandModule {
  /** Adds the arguments, options, example and action. The action sets `process.exitCode`. */
  define(command: Command): void;
}

type Commands = Record<string, readonly [summary: string, load: () => Promise<CommandModule>]>;

/** By task, in the order of the README. */
const COMMANDS: Record<string, Commands> = {
  'Check your app:': {
    check: ["find navigation bugs in an app's source", () => import('./commands/check.js')],
    explore: ["walk an app's states, fewest steps first", () => import('./commands/explore.js')],
    import: ["write an app file from an app's source code", () => import('./commands/import.js')],
  },
  'Upgrade it:': {
    diff: ['show what differs between two versions or states', () => import('./commands/diff.js')],
    bisect: ['find the first release that fails a scenario', () => import('./commands/bisect.js')],
    engines: ['list, add or remove library releases', () => import('./commands/engines.js')],
  },
  'Write a scenario:': {
    init: ['write a small scenario to start from', () => import('./commands/init.js')],
    run: ['replay scenarios and check their expectations', () => import('./commands/run.js')],
  },
  'Fuzz your router or app:': {
    fuzz: ['try random actions, and shrink what breaks', () => import('./commands/fuzz.js')],
    conform: ['check standard behaviours of a router', () => import('./commands/conform.js')],
  },
  'Learn:': {
    learn: ['take short lessons on stacks and tabs', () => import('./commands/learn.js')],
    play: ['drive an app in a terminal UI', () => import('./commands/play.js')],
  },
};

async function main(args: readonly string[]): Promise<void> {
  const chosen = args[0] === 'help' ? args[1] : args[0];
  const program = new Command('navsim')
    .description('Find navigation bugs in a React Navigation or Expo Router app, with no device.')
    .version(VERSION)
    .showHelpAfterError('(add --help to see the usage)')
    .configureOutput({ outputError: (text, write) => write(withFlagHint(text, chosen)) })
    .addHelpText('after', '\nExamples:\n  navsim check\n  navsim diff . --to 7\n  navsim learn')
    .exitOverride();
  for (const [task, commands] of Object.entries(COMMANDS)) {
    program.commandsGroup(task);
    for (const [name, [summary, load]] of Object.entries(commands)) {
      const command = program.command(name).summary(summary);
      if (name === chosen) (await load()).define(command);
    }
  }
  program.commandsGroup('Other:').helpCommand(true);
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    const command = program.commands.find((one) => one.name() === chosen);
    const hasReporters = command?.options.some(({ long }) => long === '--reporter');
    if (command && hasReporters) await reportIfBadInput(error, command.name(), args);
    throw error;
  }
}

async function reportIfBadInput(error: unknown, command: string, args: readonly string[]) {
  const isBadUsage = error instanceof CommanderError && error.exitCode !== 0;
  if (!isBadUsage && !(error instanceof InputError)) return;
  const problems =
    error instanceof InputError
      ? error.problems
      : [{ message: error.message.replace(/^error: /, '') }];
  const { reportersIn } = await import('./reporter-option.js');
  const { reportBadInput } = await import('./reporting.js');
  // The first error is the one to show.
  await reportBadInput(command, problems, reportersIn(args)).catch(() => undefined);
}

watchOutput();
main(process.argv.slice(2)).catch(handleFailure);

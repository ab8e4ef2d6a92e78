/* The command line. Only the chosen command's code is loaded, to keep the start fast. */
import { Command } from 'commander';
import { handleFailure, watchOutput } from './failure.js';
import type { ReporterChoice } from './reporter-option.js';
import { VERSION } from './version.js';

interface CommandModule {
  /** Adds the arguments, options, example and action. The action sets `process.exitCode`. */
  define(command: Command): void;
}

const COMMANDS: Record<string, readonly [summary: string, load: () => Promise<CommandModule>]> = {
  init: ['write a small scenario to start from', () => import('./commands/init.js')],
  run: ['replay scenarios and check their expectations', () => import('./commands/run.js')],
  fuzz: ['try random actions, and shrink what breaks', () => import('./commands/fuzz.js')],
  explore: ["walk an app's states, shortest ways first", () => import('./commands/explore.js')],
  diff: ['show what differs between two versions or states', () => import('./commands/diff.js')],
  bisect: ['find the first release that fails a scenario', () => import('./commands/bisect.js')],
  conform: [
    'check standard behaviours by version or router',
    () => import('./commands/conform.js'),
  ],
  play: ['drive an app in a terminal UI', () => import('./commands/play.js')],
  learn: ['take short lessons on stacks and tabs', () => import('./commands/learn.js')],
  import: ["write an app file from an app's source code", () => import('./commands/import.js')],
  engines: ['list, add or remove library releases', () => import('./commands/engines.js')],
};

async function main(args: readonly string[]): Promise<void> {
  const program = new Command('navsim')
    .description('A headless simulator and conformance harness for React Navigation state.')
    .version(VERSION)
    .showHelpAfterError('(add --help to see the usage)')
    .addHelpText('after', '\nExample:\n  navsim init\n  navsim run navsim.yaml --engine 6,7')
    .exitOverride();
  const chosen = args[0] === 'help' ? args[1] : args[0];
  for (const [name, [summary, load]] of Object.entries(COMMANDS)) {
    const command = program.command(name).summary(summary);
    if (name === chosen) (await load()).define(command);
  }
  await program.parseAsync(args, { from: 'user' }).catch(async (error: unknown) => {
    const choices = program.commands.flatMap(
      (command) => command.opts<{ reporter?: ReporterChoice[] }>().reporter ?? [],
    );
    if (choices.length > 0) await (await import('./reporting.js')).annotateBadInput(error, choices);
    throw error;
  });
}

watchOutput();
main(process.argv.slice(2)).catch(handleFailure);

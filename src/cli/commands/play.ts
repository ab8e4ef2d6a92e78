import type { Command } from 'commander';
import { finish, requireTerminal } from '../interactive.js';
import { loadInput } from '../load-input.js';
import { parseEngine } from '../options.js';
import { printNote } from '../progress.js';

interface Options {
  readonly engine?: string;
  readonly compare?: string;
}

export function define(command: Command): void {
  command
    .description('Drive an app by hand, or step through a scenario. Press ? inside for the keys.')
    .argument(
      '[file]',
      "an app's folder, an app file, a scenario or a saved finding (default: a demo shop)",
    )
    .option(
      '--engine <id>',
      "1 to 8, expo-54, a release or project (default: the scenario's or the app's, or 7)",
      parseEngine,
    )
    .option('--compare <id>', 'show a second engine beside the first', parseEngine)
    .addHelpText('after', '\nExample:\n  navsim play navsim.yaml --compare 6')
    .action(async (file: string | undefined, options: Options) => {
      requireTerminal('play', 'navsim run FILE --verbose');
      const { openPlay } = await import('../../tui/play/program.js');
      const scenarios = file === undefined ? undefined : (await loadInput(file)).scenarios;
      const program = await openPlay({ ...options, file, scenarios, onProgress: printNote });
      const { runFullScreen } = await import('../../tui/terminal/full-screen.js');
      const { PlayScreen } = await import('../../tui/play/screen.js');
      finish(await runFullScreen(program, PlayScreen));
    });
}

import type { Command } from 'commander';
import type { EngineOptions } from '../../tui/play/choose-scenario.js';
import { requireTerminal, startPlay } from '../interactive.js';
import { loadInput } from '../load-input.js';
import { parseEngine } from '../options.js';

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
    .action(async (file: string | undefined, options: EngineOptions) => {
      requireTerminal('play', 'navsim run FILE --verbose');
      const scenarios = file === undefined ? undefined : (await loadInput(file)).scenarios;
      await startPlay({ ...options, file, scenarios });
    });
}

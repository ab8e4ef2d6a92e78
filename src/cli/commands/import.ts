import type { Command } from 'commander';
import { importApp } from '../../import/index.js';
import { InputError } from '../../model/problem.js';
import { importReport } from '../../report/import-report.js';
import { saveApp } from '../../scenario/save.js';
import { entryAt, writeError } from '../../system/write-file.js';
import { addImportOptions, importOptionsOf, type ImportFlags } from '../import-options.js';
import { reporterOption, type ReporterChoice } from '../reporter-option.js';
import { writeReport } from '../reporting.js';

interface Options extends ImportFlags {
  readonly out: string;
  readonly force?: boolean;
  readonly reporter?: ReporterChoice[];
}

const HEADER = `# Written by navsim import. A new import replaces this whole file, so keep your own
# rules, flags and buttons in another one that names this under "extends".
`;

export function define(command: Command): void {
  command
    .description("Write an app file from an app's source code. The code is read, never run.")
    .argument('<folder>', "the folder that holds the app's package.json")
    .option('--out <file>', 'where to write the app file', 'app.yaml')
    .option('--force', 'overwrite that file if it exists');
  addImportOptions(command)
    .addOption(reporterOption())
    .addHelpText(
      'after',
      '\nExample:\n  navsim import . --out app.yaml\n  navsim diff app.yaml --from 6 --to 7',
    )
    .action(async (folder: string, { out, force, reporter, ...flags }: Options) => {
      checkDestination(out, force);
      const imported = importApp(folder, importOptionsOf(flags));
      saveApp(imported.app, out, HEADER);
      await writeReport(importReport(imported, out), reporter);
    });
}

function checkDestination(file: string, force = false): void {
  const existing = entryAt(file);
  if (existing?.isDirectory()) throw writeError(file, { code: 'EISDIR' });
  if (!/\.ya?ml$/i.test(file)) {
    throw new InputError({
      message: `The app file is YAML, so "${file}" must end in .yaml or .yml.`,
    });
  }
  if (existing && !force) {
    throw new InputError({
      message: `${file} already exists, and was left as it is.`,
      suggestion: `Add --force to replace it, or name another file with --out. Rules of your own are safe in a file that extends ${file}.`,
    });
  }
}

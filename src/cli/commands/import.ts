import { dirname, resolve } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  importApp,
  PLATFORMS,
  WRAPPER_KINDS,
  type Platform,
  type WrapperKind,
} from '../../import/index.js';
import { NAVIGATOR_TYPES, type NavigatorType } from '../../model/app.js';
import { InputError } from '../../model/problem.js';
import { didYouMean } from '../../model/suggest.js';
import { importReport } from '../../report/import-report.js';
import { printApp } from '../../scenario/index.js';
import { entryAt, writeError, writeFileAtomically } from '../../system/write-file.js';
import { reporterOption, type ReporterChoice } from '../reporter-option.js';
import { writeReport } from '../reporting.js';

interface Options {
  readonly out: string;
  readonly force?: boolean;
  readonly platform: Platform;
  readonly wrapper?: Map<string, WrapperKind>;
  readonly navigator?: Map<string, NavigatorType>;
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
    .option('--force', 'overwrite that file if it exists')
    .addOption(
      new Option('--platform <name>', 'whose files and branches to follow')
        .choices(PLATFORMS)
        .default('ios'),
    )
    .option(
      '--wrapper <name[=kind]>',
      'say what a function is: component (the default), hook, ref, or a verb such as navigate; may be repeated',
      namesParser(WRAPPER_KINDS),
    )
    .option(
      '--navigator <name[=type]>',
      'name a navigator factory: stack (the default), tabs, drawer or switch; may be repeated',
      namesParser(NAVIGATOR_TYPES),
    )
    .addOption(reporterOption())
    .addHelpText(
      'after',
      '\nExample:\n  navsim import . --out app.yaml\n  navsim diff app.yaml --from 6 --to 7',
    )
    .action(
      async (folder: string, { out, force, platform, wrapper, navigator, reporter }: Options) => {
        checkDestination(out, force);
        const imported = importApp(folder, { platform, wrappers: wrapper, navigators: navigator });
        writeFileAtomically(
          out,
          HEADER + printApp(imported.app, { folder: dirname(resolve(out)) }),
        );
        await writeReport(importReport(imported, out), reporter);
      },
    );
}

/** The first kind is the default. */
function namesParser<Kind extends string>(kinds: readonly [Kind, ...Kind[]]) {
  return (text: string, earlier?: Map<string, Kind>) => {
    const [, name, typed = kinds[0]] = /^([\p{L}_$][\p{L}\d_$]*)(?:=(.*))?$/u.exec(text) ?? [];
    if (!name)
      throw new InvalidArgumentError(
        'Give one name, as the code writes it, with no dots or commas.',
      );
    const kind = kinds.find((known) => known === typed);
    if (kind) return new Map(earlier).set(name, kind);
    throw new InvalidArgumentError(
      `After the "=" comes one of ${kinds.join(', ')}. ${didYouMean(typed, kinds) ?? ''}`.trim(),
    );
  };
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

import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  PLATFORMS,
  WRAPPER_KINDS,
  type ImportOptions,
  type Platform,
  type WrapperKind,
} from '../import/index.js';
import { NAVIGATOR_TYPES, type NavigatorType } from '../model/app.js';
import { didYouMean } from '../model/suggest.js';

/** The flags of the commands that read an app's source. */
export interface ImportFlags {
  readonly platform: Platform;
  readonly wrapper?: Map<string, WrapperKind>;
  readonly navigator?: Map<string, NavigatorType>;
}

export function addImportOptions(command: Command): Command {
  return command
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
    );
}

export function importOptionsOf({ platform, wrapper, navigator }: ImportFlags): ImportOptions {
  return { platform, wrappers: wrapper, navigators: navigator };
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

/* `--router FILE[#EXPORT] --type TYPE`, for conform, fuzz and explore. */
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { Option, type Command } from 'commander';
import type { CustomRouter } from '../conform/router.js';
import { missingUserImports } from '../engines/user-module.js';
import { NAVIGATOR_TYPES, type NavigatorType } from '../model/app.js';
import { InputError } from '../model/problem.js';
import { listOf } from '../model/words.js';
import { STOCK } from '../search/fuzz/fuzzed-engine.js';
import { splitModulePath } from '../system/module-path.js';
import { parseEngine } from './options.js';
import { printNote } from './progress.js';

export interface RouterFlags {
  readonly router?: string;
  readonly type?: NavigatorType;
}

export function addRouterOptions(command: Command): Command {
  const type = new Option('--type <type>', 'the stock router that it stands in for');
  return command
    .option('--router <file[#export]>', 'a module that exports a custom router')
    .addOption(type.choices(NAVIGATOR_TYPES));
}

export function customRouterOf({ router, type }: RouterFlags): CustomRouter | undefined {
  if (router === undefined && type === undefined) return undefined;
  if (router === undefined || type === undefined) {
    throw new InputError({
      message: '--router and --type go together.',
      suggestion: `For example: --router ${router ?? 'my-router.ts'} --type ${type ?? 'stack'}`,
    });
  }
  const { file } = splitModulePath(router);
  if (existsSync(file)) return { module: { path: resolve(router) }, type };
  const suggestion = 'Give --router the path of a JavaScript or TypeScript module.';
  throw new InputError({ message: `There is no file ${file}.`, suggestion });
}

/** A stand-in answers everything, so a router that decides by one may not do what it does in the app. */
export function noteMissingImports(): void {
  const missing = missingUserImports();
  if (missing.length === 0) return;
  printNote(`Not found, so replaced by stand-ins that do nothing: ${listOf(missing, 'and', 8)}.`);
}

export function parseEngineOrStock(text: string): string {
  return text.trim().toLowerCase() === STOCK ? STOCK : parseEngine(text);
}

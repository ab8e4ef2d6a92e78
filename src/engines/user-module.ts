import { Console } from 'node:console';
import { existsSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { relative } from 'node:path';
import type { UserModule } from '../model/app.js';
import { cached } from '../model/cached.js';
import { InputError, messageOf } from '../model/problem.js';
import { listOf } from '../model/words.js';
import { splitModulePath } from '../system/module-path.js';
import { bundleUserModule, LIBRARY_PACKAGES, type UserBundle } from './bundle-user-module.js';
import { TIME_GLOBALS } from './clock.js';
import { compileModule, type ModuleExports } from './evaluate.js';
import { standInFor } from './stand-in.js';
import { withTimeLimit } from './time-limit.js';

export type UserFunction = (...args: never[]) => unknown;

/** A larger bundle has taken in much of the app, and is too slow to run at each start. */
const LARGEST_TO_RUN_AFRESH = 200_000;

const compiled = new Map<string, Promise<UserBundle>>();
const filesRead = new Set<string>();
const missingImports = new Set<string>();

/** For `--watch`, which must see a router's edits. */
export function forgetUserModules(): void {
  compiled.clear();
}

/** Every file that has gone into a router or reducer, their own imports included. */
export function userModuleFiles(): string[] {
  return [...filesRead];
}

/** The imports of routers and reducers that were not found, and got a stand-in. */
export function missingUserImports(): string[] {
  return [...missingImports];
}

/**
 * Loads a router or reducer module. Its imports of React Navigation get `library`, so one file
 * serves every engine. Each call of the result runs the module afresh, as the start of an app
 * does, and gives the export that the path names, or else the default one.
 */
export async function prepareUserFunction(
  module: UserModule,
  library: ModuleExports,
): Promise<() => UserFunction> {
  const { file, exportName = 'default' } = splitModulePath(module.path);
  const name = relative(process.cwd(), file);
  const refuse = (message: string, suggestion: string) =>
    new InputError({ message, suggestion, at: module.at });
  if (!existsSync(file)) {
    throw refuse(`There is no file ${name}.`, 'A path is relative to the file that names it.');
  }
  const { code, files, missing } = await cached(compiled, file, () => bundleUserModule(file));
  for (const one of files) filesRead.add(one);
  for (const one of missing) missingImports.add(one);
  const requireBuiltin = createRequire(file);
  const run = compileModule(code, file, {
    require: (id) =>
      LIBRARY_PACKAGES.includes(id) ? library : isBuiltin(id) ? requireBuiltin(id) : standInFor(id),
    // Standard output belongs to the reporters.
    globals: { ...TIME_GLOBALS, console: new Console(process.stderr) },
  });
  const mainOf = (exports: ModuleExports): unknown =>
    typeof exports === 'function' && exportName === 'default' ? exports : exports[exportName];
  let first: ModuleExports;
  try {
    first = run();
  } catch (error) {
    throw refuse(
      `${name} threw while loading: ${messageOf(error)}`,
      missing.length > 0
        ? `These imports were not found, and got a stand-in: ${listOf(missing, 'and', 6)}.`
        : 'Check that this version of React Navigation exports what the module imports.',
    );
  }
  if (typeof mainOf(first) !== 'function') {
    const names = Object.keys(Object(first)).filter((key) => typeof first[key] === 'function');
    const what =
      exportName === 'default' ? 'as its default export' : `that is exported as ${exportName}`;
    const choices = names.map((key) => (key === 'default' ? name : `${name}#${key}`));
    throw refuse(
      `${name} has no function ${what}.`,
      names.length > 0 ? `Name ${listOf(choices, 'or', 6)}.` : 'Add `export default`.',
    );
  }
  return () =>
    withTimeLimit(mainOf(code.length > LARGEST_TO_RUN_AFRESH ? first : run()) as UserFunction);
}

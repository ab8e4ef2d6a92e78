import { Console } from 'node:console';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { relative, resolve } from 'node:path';
import type { BuildFailure } from 'esbuild';
import type { UserModule } from '../model/app.js';
import { InputError, messageOf, type Problem } from '../model/problem.js';
import { TIME_GLOBALS } from './clock.js';
import { compileModule, type ModuleExports } from './evaluate.js';
import { withTimeLimit } from './time-limit.js';

export type UserFunction = (...args: never[]) => unknown;

const LIBRARY_PACKAGES = [
  '@react-navigation/routers',
  '@react-navigation/core',
  '@react-navigation/native',
  'react-navigation',
];

const compiled = new Map<string, Promise<string>>();
const filesRead = new Set<string>();

/** For `--watch`, which must see a router's edits. */
export function forgetUserModules(): void {
  compiled.clear();
}

/** Every file that has gone into a router or reducer, their own imports included. */
export function userModuleFiles(): string[] {
  return [...filesRead];
}

/**
 * Loads a router or reducer module. Its imports of React Navigation get `library`, so one file
 * serves every engine. Each call of the result runs the module afresh, as the start of an app
 * does, and gives its default export.
 */
export async function prepareUserFunction(
  module: UserModule,
  library: ModuleExports,
): Promise<() => UserFunction> {
  const name = relative(process.cwd(), module.path);
  const refuse = (message: string, suggestion: string) =>
    new InputError({ message, suggestion, at: module.at });
  if (!existsSync(module.path)) {
    throw refuse(`There is no file ${name}.`, 'A path is relative to the file that names it.');
  }
  if (!compiled.has(module.path)) compiled.set(module.path, compile(module.path));
  const code = (await compiled.get(module.path)) ?? '';
  const requireBuiltin = createRequire(module.path);
  const run = compileModule(code, module.path, {
    require: (id) => (LIBRARY_PACKAGES.includes(id) ? library : requireBuiltin(id)),
    // Standard output belongs to the reporters.
    globals: { ...TIME_GLOBALS, console: new Console(process.stderr) },
  });
  const instantiate = (): unknown => {
    const exports = run();
    return typeof exports === 'function' ? exports : exports.default;
  };
  let main: unknown;
  try {
    main = instantiate();
  } catch (error) {
    throw refuse(
      `${name} threw while loading: ${messageOf(error)}`,
      'Check that this version of React Navigation exports what the module imports.',
    );
  }
  if (typeof main !== 'function') {
    throw refuse(`${name} has no function as its default export.`, 'Add `export default`.');
  }
  return () => withTimeLimit(instantiate() as UserFunction);
}

async function compile(path: string): Promise<string> {
  const { build } = await import('esbuild');
  try {
    const { outputFiles, metafile } = await build({
      entryPoints: [path],
      bundle: true,
      write: false,
      metafile: true,
      format: 'cjs',
      platform: 'node',
      loader: { '.js': 'jsx' },
      external: LIBRARY_PACKAGES,
      logLevel: 'silent',
    });
    for (const input of Object.keys(metafile.inputs)) filesRead.add(resolve(input));
    return outputFiles[0]?.text ?? '';
  } catch (error) {
    const { errors } = error as Partial<BuildFailure>;
    if (!errors) throw error;
    throw new InputError(errors.map(toProblem));
  }
}

function toProblem({ text, location }: BuildFailure['errors'][number]): Problem {
  const suggestion = 'The module must be JavaScript or TypeScript that runs without react-native.';
  if (!location) return { message: `${text}.`, suggestion };
  const at = { file: resolve(location.file), line: location.line, column: location.column + 1 };
  return { message: `${text}.`, suggestion, at, excerpt: location.lineText };
}

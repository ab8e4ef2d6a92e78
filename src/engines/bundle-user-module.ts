/* Bundles a user's router or reducer with what it imports, much as Metro would for iOS. */
import { isBuiltin } from 'node:module';
import { resolve } from 'node:path';
import type { BuildFailure, Plugin } from 'esbuild';
import { InputError, type Problem } from '../model/problem.js';

/** These get the selected engine's. */
export const LIBRARY_PACKAGES = [
  '@react-navigation/routers',
  '@react-navigation/core',
  '@react-navigation/native',
  'react-navigation',
];

/** These need a device, whether or not they are installed. */
const NATIVE_PACKAGE = /react-native|^@react-navigation\/|^react-navigation-|^@?expo\b/;
const EXTENSIONS = ['.ios', '.native', ''].flatMap((platform) =>
  ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.cjs'].map((end) => platform + end),
);
const ASSETS = 'png jpg jpeg gif webp svg ttf otf css mp3 mp4 wav lottie'.split(' ');

export interface UserBundle {
  readonly code: string;
  readonly files: readonly string[];
  /** The imports that were not found, and got a stand-in as native packages do. */
  readonly missing: readonly string[];
}

export async function bundleUserModule(file: string): Promise<UserBundle> {
  const { build } = await import('esbuild');
  const missing = new Set<string>();
  try {
    const { outputFiles, metafile } = await build({
      entryPoints: [file],
      bundle: true,
      write: false,
      metafile: true,
      format: 'cjs',
      platform: 'node',
      resolveExtensions: [...EXTENSIONS, '.json'],
      loader: { '.js': 'jsx', ...Object.fromEntries(ASSETS.map((end) => [`.${end}`, 'empty'])) },
      define: { __DEV__: 'false' },
      plugins: [leaveOutPackages(missing)],
      logLevel: 'silent',
    });
    const files = Object.keys(metafile.inputs).map((input) => resolve(input));
    return { code: outputFiles[0]?.text ?? '', files, missing: [...missing].sort() };
  } catch (error) {
    const { errors } = error as Partial<BuildFailure>;
    if (!errors) throw error;
    throw new InputError(errors.slice(0, 5).map(toProblem));
  }
}

function leaveOutPackages(missing: Set<string>): Plugin {
  return {
    name: 'leave-out-packages',
    setup(build) {
      build.onResolve({ filter: /^[^./]/ }, async ({ path, pluginData, ...from }) => {
        if (pluginData || from.kind === 'entry-point' || isBuiltin(path)) return undefined;
        if (LIBRARY_PACKAGES.includes(path)) return { external: true };
        // An alias in tsconfig.json can look like any package.
        const { kind, importer, resolveDir } = from;
        const found = await build.resolve(path, { kind, importer, resolveDir, pluginData: true });
        const isOwn = found.path !== '' && !/[\\/]node_modules[\\/]/.test(found.path);
        if (!isOwn && NATIVE_PACKAGE.test(path)) return { external: true };
        if (found.path === '') missing.add(path);
        return found.path === ''
          ? { external: true }
          : { path: found.path, sideEffects: found.sideEffects };
      });
    },
  };
}

function toProblem({ text, location }: BuildFailure['errors'][number]): Problem {
  const suggestion = 'The module and the files that it imports must be JavaScript or TypeScript.';
  if (!location) return { message: `${text}.`, suggestion };
  const at = { file: resolve(location.file), line: location.line, column: location.column + 1 };
  return { message: `${text}.`, suggestion, at, excerpt: location.lineText };
}

import { relative, resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import { packagePath } from '../src/system/package-root.js';
import { bundle, FOR_NODE } from './bundle.js';

/** With DEV=true in the environment, Ink would look for its manifest and React's developer tools. */
const INK_FOR_USERS: Plugin = {
  name: 'ink-for-users',
  setup(build) {
    build.onLoad({ filter: /[\\/]ink[\\/]build[\\/](utils|devtools)\.js$/ }, () => ({
      contents: 'export const isDev = () => false;',
    }));
  },
};

/** What nearly every command loads. */
const COMMON = ['src/cli/commands/run.ts', 'src/engines/react/engine.ts'];

/**
 * esbuild makes a chunk for each set of lazy modules that share some code, and Node pays for every
 * chunk as it starts. With each lazy module importing all of COMMON, that code is in few chunks.
 */
const FEW_CHUNKS: Plugin = {
  name: 'few-chunks',
  setup(build) {
    build.onResolve({ filter: /^\..*\.js$/ }, ({ kind, path, importer, resolveDir }) =>
      kind === 'dynamic-import' && importer.startsWith(packagePath('src'))
        ? { path: relative(packagePath(), resolve(resolveDir, path)), namespace: 'navsim' }
        : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'navsim' }, ({ path }) => {
      const quoted = (file: string) => JSON.stringify(packagePath(file));
      const imports = COMMON.map((file) => `import ${quoted(file)};`).join('');
      return { contents: `${imports} export * from ${quoted(path)};`, resolveDir: packagePath() };
    });
  },
};

/** Split, so that a command loads only the code that it uses. */
export function buildCli(): Promise<readonly string[]> {
  return bundle({
    ...FOR_NODE,
    entryPoints: { cli: 'src/cli/main.ts', 'fuzz-worker': 'src/cli/fuzz-worker.ts' },
    outdir: 'dist',
    chunkNames: 'chunks/[name]-[hash]',
    splitting: true,
    format: 'esm',
    external: ['esbuild'],
    // For the bundled CommonJS packages that require Node's own modules.
    banner: {
      js: "import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);",
    },
    plugins: [INK_FOR_USERS, FEW_CHUNKS],
  });
}

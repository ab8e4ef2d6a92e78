import type { Plugin } from 'esbuild';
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
    plugins: [INK_FOR_USERS],
  });
}

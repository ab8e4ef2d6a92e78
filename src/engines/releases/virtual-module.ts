import type { Plugin } from 'esbuild';

/** Answers every import that matches with one module that is not on disk. */
export function virtualModule(filter: RegExp, contents: string, resolveDir?: string): Plugin {
  const namespace = 'navsim';
  return {
    name: 'virtual-module',
    setup(build) {
      build.onResolve({ filter }, () => ({ path: 'virtual', namespace }));
      build.onLoad({ filter: /./, namespace }, () => ({ contents, resolveDir }));
    },
  };
}

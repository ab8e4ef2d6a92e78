import { build, type BuildOptions } from 'esbuild';
import { packagePath } from '../src/system/package-root.js';
import { writeFileAtomically } from '../src/system/write-file.js';

export interface Built {
  /** The files that went in, for the licence notices. */
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
}

/** Writes each file whole, so that a command that is running never sees half of one. */
export async function bundle(options: BuildOptions): Promise<Built> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: packagePath(),
    jsx: 'automatic',
    ...options,
    define: { 'process.env.NODE_ENV': '"production"', ...options.define },
    bundle: true,
    write: false,
    metafile: true,
  });
  for (const { path, contents } of outputFiles) writeFileAtomically(path, contents);
  return {
    inputs: Object.keys(metafile.inputs).map((input) => packagePath(input)),
    outputs: outputFiles.map(({ path }) => path),
  };
}

export const FOR_NODE = {
  platform: 'node',
  target: 'node20.19',
  minifyWhitespace: true,
  minifySyntax: true,
} as const satisfies BuildOptions;

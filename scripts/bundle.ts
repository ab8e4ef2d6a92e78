import { build, type BuildOptions } from 'esbuild';
import { packagePath } from '../src/system/package-root.js';
import { writeFileAtomically } from '../src/system/write-file.js';

/** Gives the files that went in, for the licence notices. No running command sees half a file. */
export async function bundle(options: BuildOptions): Promise<string[]> {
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
  return Object.keys(metafile.inputs).map((input) => packagePath(input));
}

export const FOR_NODE = {
  platform: 'node',
  target: 'node20.19',
  minifyWhitespace: true,
  minifySyntax: true,
} as const satisfies BuildOptions;

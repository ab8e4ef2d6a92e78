import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { packagePath } from '../src/system/package-root.js';
import { writeFileAtomically } from '../src/system/write-file.js';

/** Gives the files that went in, for the licence notices. No running command sees half a file. */
export async function bundle(
  options: BuildOptions,
  edit = (text: string) => text,
): Promise<string[]> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: packagePath(),
    jsx: 'automatic',
    ...options,
    define: { 'process.env.NODE_ENV': '"production"', ...options.define },
    bundle: true,
    write: false,
    metafile: true,
  });
  for (const { path, text } of outputFiles) writeFileAtomically(path, edit(text));
  if (options.splitting) removeStaleChunks(new Set(outputFiles.map(({ path }) => path)));
  return Object.keys(metafile.inputs).map((input) => packagePath(input));
}

/** A chunk is named by its content, so those of earlier builds would pile up and be packed. */
function removeStaleChunks(current: ReadonlySet<string>): void {
  const folder = packagePath('dist', 'chunks');
  for (const path of readdirSync(folder).map((name) => join(folder, name))) {
    if (path.endsWith('.js') && !current.has(path)) rmSync(path, { force: true });
  }
}

export const FOR_NODE = {
  platform: 'node',
  target: 'node20.19',
  minifyWhitespace: true,
  minifySyntax: true,
} as const satisfies BuildOptions;

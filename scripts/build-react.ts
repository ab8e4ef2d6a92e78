import { build } from 'esbuild';
import { writeFileAtomically } from '../src/system/write-file.js';

const BUNDLES = {
  react: {
    contents: `module.exports = { ...require('react'), ...require('react/jsx-runtime') };`,
    external: [],
  },
  reconciler: {
    contents: `exports.default = require('react-reconciler');`,
    external: ['react', 'scheduler'],
  },
};

/** Bundles the React that engines 5 to 8 run on, and returns the files that went in. */
export async function buildReact(): Promise<string[]> {
  const inputs: string[] = [];
  for (const [name, { contents, external }] of Object.entries(BUNDLES)) {
    const { outputFiles, metafile } = await build({
      stdin: { contents, resolveDir: process.cwd() },
      external,
      bundle: true,
      write: false,
      metafile: true,
      minify: true,
      format: 'cjs',
      define: { 'process.env.NODE_ENV': '"production"' },
    });
    writeFileAtomically(`dist/react/${name}.cjs`, outputFiles[0]?.text ?? '');
    inputs.push(...Object.keys(metafile.inputs));
  }
  return inputs;
}

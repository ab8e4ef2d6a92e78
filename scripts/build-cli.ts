import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { writeFileAtomically } from '../src/system/write-file.js';

const entries = { cli: 'src/cli/main.ts', 'fuzz-worker': 'src/search/fuzz/worker.ts' };
const { outputFiles } = await build({
  entryPoints: Object.fromEntries(Object.entries(entries).filter(([, f]) => existsSync(f))),
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  write: false,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  minifyWhitespace: true,
  minifySyntax: true,
  jsx: 'automatic',
  define: { 'process.env.NODE_ENV': '"production"' },
  external: ['esbuild', 'react-devtools-core'],
  banner: { js: "import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);" },
  plugins: [{ name: 'unwritten', setup(b) { b.onResolve({ filter: /^\.\.?\/.*\.js$/ }, (a) => {
    if (a.kind !== 'dynamic-import' || a.importer.includes('node_modules')) return undefined;
    const f = resolve(a.resolveDir, a.path).replace(/js$/, 'ts');
    return existsSync(f) || existsSync(f + 'x') ? undefined : { external: true };
  }); } }],
});
for (const file of outputFiles) writeFileAtomically(file.path, file.contents);

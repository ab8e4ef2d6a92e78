import { build } from 'esbuild';
import { packagePath } from '../src/system/package-root.js';
import { writeFileAtomically } from '../src/system/write-file.js';

const client = (file: string) => packagePath('src', 'report', 'html', 'client', file);

// The HTML reporter copies these two files into each page.
const { outputFiles } = await build({
  entryPoints: [client('main.tsx'), client('styles/main.css')].map((file) => ({
    in: file,
    out: 'report',
  })),
  outdir: packagePath('dist', 'html'),
  bundle: true,
  minify: true,
  write: false,
  format: 'iife',
  target: ['chrome111', 'firefox120', 'safari17.5'],
  jsx: 'automatic',
  banner: { js: '/* Includes Preact, copyright Jason Miller, under the MIT licence. */' },
});
for (const file of outputFiles) writeFileAtomically(file.path, file.contents);

import { bundle } from './bundle.js';

/** The HTML reporter copies these two files into each page. */
export function buildHtml(): Promise<readonly string[]> {
  return bundle({
    entryPoints: ['main.tsx', 'styles/main.css'].map((file) => ({
      in: `src/report/html/client/${file}`,
      out: 'report',
    })),
    outdir: 'dist/html',
    minify: true,
    format: 'iife',
    target: ['chrome111', 'firefox120', 'safari17.5'],
    banner: { js: '/* Includes Preact, copyright Jason Miller, under the MIT licence. */' },
  });
}

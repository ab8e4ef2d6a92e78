import { bundle } from './bundle.js';

const CLIENT = 'src/report/html/client';
const PREACT = 'Preact, copyright Jason Miller';

/** The HTML reporter copies the styles and one of the two scripts into each page. */
export async function buildHtml(): Promise<readonly string[]> {
  const build = (files: readonly string[], out: string, credit: string) =>
    bundle({
      entryPoints: files.map((file) => ({ in: `${CLIENT}/${file}`, out })),
      outdir: 'dist/html',
      minify: true,
      format: 'iife',
      target: ['chrome111', 'firefox120', 'safari17.5'],
      banner: { js: `/* Includes ${credit}, under the MIT licence. */` },
    });
  const inputs = await Promise.all([
    build(['main.ts', 'styles/main.css'], 'report', PREACT),
    build(['main-with-map.ts'], 'map', `${PREACT}, and dagre, copyright Chris Pettitt`),
  ]);
  return inputs.flat();
}

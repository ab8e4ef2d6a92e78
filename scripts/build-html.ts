import { bundle } from './bundle.js';

const CLIENT = 'src/report/html/client';
const PREACT = 'Preact, copyright Jason Miller';

/** The HTML reporter copies the styles and one of the two scripts into each page. */
export async function buildHtml(): Promise<readonly string[]> {
  const build = (files: readonly string[], out: string, credit: string) =>
    bundle(
      {
        entryPoints: files.map((file) => ({ in: `${CLIENT}/${file}`, out })),
        outdir: 'dist/html',
        minify: true,
        format: 'iife',
        target: ['chrome111', 'firefox120', 'safari17.5'],
        banner: { js: `/* Includes ${credit}, under the MIT licence. */` },
      },
      escapeControls,
    );
  const inputs = await Promise.all([
    build(['main.ts', 'styles/main.css'], 'report', PREACT),
    build(['main-with-map.ts'], 'map', `${PREACT}, and dagre, copyright Chris Pettitt`),
  ]);
  return inputs.flat();
}

/** dagre has them in strings, where esbuild leaves them raw. HTML allows none in a page. */
function escapeControls(code: string): string {
  return code.replace(
    /[^\P{Cc}\t\n]/gu,
    (sign) => `\\x${sign.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

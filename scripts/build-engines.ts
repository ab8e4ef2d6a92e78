import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { writeFileAtomically } from '../src/system/write-file.js';

const versions: Record<string, string> = {};
for (const major of [5, 6, 7, 8]) {
  const { outputFiles } = await build({
    stdin: { contents: `export * from 'core-${major}';`, resolveDir: process.cwd() },
    bundle: true,
    write: false,
    format: 'cjs',
    platform: 'neutral',
    mainFields: ['module', 'main'],
    minifyWhitespace: true,
    minifySyntax: true,
    define: { 'process.env.NODE_ENV': '"production"' },
    external: ['react', 'react/*', 'nanoid/non-secure'],
  });
  writeFileAtomically(`dist/engines/${major}.cjs`, outputFiles[0]?.text ?? '');
  versions[major] = JSON.parse(
    readFileSync(`node_modules/core-${major}/package.json`, 'utf8'),
  ).version;
}
writeFileAtomically('dist/engines/versions.json', JSON.stringify(versions));

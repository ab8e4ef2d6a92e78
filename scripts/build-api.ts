import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { packagePath } from '../src/system/package-root.js';
import { writeFileAtomically } from '../src/system/write-file.js';
import { bundle, FOR_NODE } from './bundle.js';

const PUBLIC_MODULES = ['index', 'error', 'types'];

/** CommonJS, because that is the one form that Jest, Vitest and `import` can all load. */
export async function buildApi(): Promise<readonly string[]> {
  const inputs = await bundle({
    ...FOR_NODE,
    entryPoints: ['src/api/index.ts'],
    outdir: 'dist/api',
    format: 'cjs',
    external: ['esbuild'],
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': '__url' },
    banner: { js: `"use strict";const __url=require('node:url').pathToFileURL(__filename).href;` },
  });
  writeFileAtomically(packagePath('dist', 'api', 'package.json'), '{ "type": "commonjs" }\n');
  for (const name of PUBLIC_MODULES) {
    const source = readFileSync(packagePath('src', 'api', `${name}.ts`), 'utf8');
    const { outputText } = ts.transpileDeclaration(source, {});
    writeFileAtomically(packagePath('dist', 'api', `${name}.d.ts`), outputText);
  }
  return inputs;
}

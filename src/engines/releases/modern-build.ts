import { readFileSync } from 'node:fs';
import type { BuildOptions, Plugin } from 'esbuild';
import { transform } from 'sucrase';
import type { Sources } from './bundle.js';
import { findInstalled, ROUTERS } from './installed.js';
import { virtualModule } from './virtual-module.js';

const METRO_FIELDS = ['react-native', 'module', 'main'];

/** Early releases of 5 make keys with shortid, and the engine must be the one to make them. */
const SHORTID = "import { nanoid } from 'nanoid/non-secure'; export default () => nanoid();";

/** Every export of core, with React and the key generator left to the engine. */
export function modernBuildOptions({ main, asMetro }: Sources): BuildOptions {
  // In 5.0 the routers depend on core, rather than the other way round.
  const isSplit = !main.manifest.dependencies?.[ROUTERS] && findInstalled(ROUTERS, main.from);
  const packages = isSplit ? [main.specifier, ROUTERS] : [main.specifier];
  const contents = packages.map((name) => `export * from ${JSON.stringify(name)};`).join('');
  return {
    stdin: { contents, resolveDir: main.from },
    mainFields: asMetro ? METRO_FIELDS : ['module', 'main'],
    external: ['react', 'react/*', 'nanoid/non-secure'],
    plugins: [virtualModule(/^shortid$/, SHORTID)],
  };
}

/**
 * Early releases of 5 re-export types as values, or import Babel helpers that they do not declare.
 * Metro gets by, since it compiles their source to CommonJS a file at a time. So does this.
 */
export function lenientBuildOptions(sources: Sources): BuildOptions {
  const options = modernBuildOptions({ ...sources, asMetro: true });
  const toCommonJs: Plugin = {
    name: 'to-commonjs',
    setup(build) {
      build.onLoad({ filter: /\.tsx?$/, namespace: 'file' }, ({ path }) => {
        const { code } = transform(readFileSync(path, 'utf8'), {
          transforms: ['typescript', 'jsx', 'imports'],
          production: true,
          disableESTransforms: true,
        });
        return { contents: code };
      });
    },
  };
  return { ...options, plugins: [...(options.plugins ?? []), toCommonJs] };
}

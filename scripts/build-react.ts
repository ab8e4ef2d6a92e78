import { packagePath } from '../src/system/package-root.js';
import { bundle } from './bundle.js';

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

/** Bundles the React that engines 5 to 8 run on. */
export async function buildReact(): Promise<readonly string[]> {
  const built = Object.entries(BUNDLES).map(([name, { contents, external }]) =>
    bundle({
      stdin: { contents, resolveDir: packagePath() },
      outfile: `dist/react/${name}.cjs`,
      external,
      minify: true,
      format: 'cjs',
    }),
  );
  return (await Promise.all(built)).flat();
}

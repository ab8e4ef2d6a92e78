import { isAbsolute, resolve } from 'node:path';
import { build, type BuildFailure, type BuildOptions } from 'esbuild';
import { findInstalled, ROUTERS, type Installed } from './installed.js';
import { legacyBuildOptions } from './legacy-build.js';
import { licenceNotices } from './notices.js';
import { unloadable } from './release-error.js';
import { majorOf } from './release.js';
import { virtualModule } from './virtual-module.js';

export interface Sources {
  /** `@react-navigation/core`, or `react-navigation` in 1 to 4. */
  readonly main: Installed;
  /** In 4 the app installs the drawer itself. */
  readonly drawer?: Installed;
  /** Read the files that Metro reads, since those are the ones that an app patches. */
  readonly asMetro?: boolean;
}

export interface Bundle {
  readonly code: string;
  /** The absolute paths of the files that went into it. */
  readonly inputs: readonly string[];
}

/** Bundles an installed release as CommonJS, in production mode, with its licence notices. */
export async function bundleRelease(sources: Sources): Promise<Bundle> {
  const { from, manifest } = sources.main;
  const isLegacy = majorOf(manifest.version) <= 4;
  const options = isLegacy ? legacyBuildOptions(sources) : modernBuildOptions(sources);
  try {
    const { outputFiles, metafile } = await build({
      mainFields: ['module', 'main'],
      ...options,
      define: { 'process.env.NODE_ENV': '"production"', ...options.define },
      absWorkingDir: from,
      tsconfigRaw: {},
      bundle: true,
      write: false,
      metafile: true,
      format: 'cjs',
      platform: 'neutral',
      target: 'node20.19',
      minifyWhitespace: true,
      minifySyntax: true,
      logLevel: 'silent',
    });
    const inputs = Object.keys(metafile.inputs)
      .filter((input) => isAbsolute(input) || !/^(<stdin>|navsim:)/.test(input))
      .map((input) => resolve(from, input));
    const notices = licenceNotices(inputs).replaceAll('*/', '* /');
    return { code: `${outputFiles[0]?.text}\n/*\n${notices}\n*/\n`, inputs };
  } catch (error) {
    const [first] = (error as Partial<BuildFailure>).errors ?? [];
    if (!first) throw error;
    const place = first.location ? ` (${first.location.file}:${first.location.line})` : '';
    throw unloadable(manifest.version, `${first.text}${place}`);
  }
}

function modernBuildOptions({ main, asMetro }: Sources): BuildOptions {
  // In 5.0 the routers depend on core, rather than the other way round.
  const isSplit = !main.manifest.dependencies?.[ROUTERS] && findInstalled(ROUTERS, main.from);
  const packages = isSplit ? [main.specifier, ROUTERS] : [main.specifier];
  const contents = packages.map((name) => `export * from ${JSON.stringify(name)};`).join('');
  return {
    stdin: { contents, resolveDir: main.from },
    ...(asMetro && { mainFields: ['react-native', 'module', 'main'] }),
    external: ['react', 'react/*', 'nanoid/non-secure'],
    plugins: [
      virtualModule(
        /^shortid$/,
        // Early releases of 5 make keys with shortid, and the engine must be the one to make them.
        "import { nanoid } from 'nanoid/non-secure'; export default () => nanoid();",
      ),
    ],
  };
}

import { resolve } from 'node:path';
import { build, type BuildFailure, type BuildOptions } from 'esbuild';
import { majorOf } from '../../model/engine-id.js';
import { expoBuildOptions } from './expo-build.js';
import type { Installed } from './installed.js';
import { legacyBuildOptions } from './legacy-build.js';
import { lenientBuildOptions, modernBuildOptions } from './modern-build.js';
import { licenceNotices } from './notices.js';
import { unloadable } from './release-error.js';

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
  const { main } = sources;
  const major = majorOf(main.manifest.version);
  if (major <= 4) return bundle(main, legacyBuildOptions(sources));
  const strictly = bundle(main, modernBuildOptions(sources));
  return major === 5 ? strictly.catch(() => bundle(main, lenientBuildOptions(sources))) : strictly;
}

export function bundleExpoRouter(router: Installed, realViews?: boolean): Promise<Bundle> {
  return bundle(router, expoBuildOptions(router, realViews));
}

async function bundle({ from, manifest }: Installed, options: BuildOptions): Promise<Bundle> {
  try {
    const { outputFiles, metafile } = await build({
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
      .filter((input) => !/^(<stdin>|navsim:)/.test(input))
      .map((input) => resolve(from, input));
    const notices = licenceNotices(inputs).replaceAll('*/', '* /');
    return { code: `${outputFiles[0]?.text}\n/*\n${notices}\n*/\n`, inputs };
  } catch (error) {
    const [first] = (error as Partial<BuildFailure>).errors ?? [];
    if (!first) throw error;
    const place = first.location ? ` (${first.location.file}:${first.location.line})` : '';
    throw unloadable(manifest.version, `${first.text}${place}`, manifest.name);
  }
}

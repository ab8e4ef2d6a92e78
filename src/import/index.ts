// Builds an app from its source without running it: project/ finds and parses the files, evaluate/
// works out values, trace/ follows components to their navigators and calls, and build/ writes the app.
import type { ReviewItem } from '../model/app.js';
import { InputError } from '../model/problem.js';
import { shellWord } from '../model/words.js';
import { buildApp, type BuiltApp } from './build/app.js';
import { withSources, type Sources } from './build/sources.js';
import { Program, type Framework } from './evaluate/program.js';
import { sourceOf } from './evaluate/scope.js';
import { EXPO_ROUTER_EXPORTS, importExpoApp, type BuiltExpoApp } from './expo/index.js';
import { valuesOfNames, type Names } from './names.js';
import { appAround, openProject } from './project/project.js';
import type { Platform } from './project/resolver.js';
import { lockfileNotes } from './project/version.js';
import { traceApp } from './trace/trace-app.js';

export { WRAPPER_KINDS, type WrapperKind } from './names.js';
export type { SourceCall } from './source-call.js';
export { PLATFORMS, type Platform } from './project/resolver.js';

export interface ImportOptions extends Names {
  readonly platform?: Platform;
  /** Makes a button of a call to an unknown screen even where some screens may be missing. */
  readonly keepUnknownTargets?: boolean;
  /** Text to read in place of a file's own, by its path from the folder. */
  readonly edited?: ReadonlyMap<string, string>;
  /** Is given a line that says what is being read. */
  readonly onProgress?: (line: string) => void;
}

export interface Imported extends BuiltExpoApp, Sources {
  readonly platform: Platform;
  readonly filesRead: number;
  readonly filesSkipped: number;
  /** Those files, each with the reason. */
  readonly skipped: readonly ReviewItem[];
  /** The lockfiles that were passed over. They are among the caveats too. */
  readonly lockfiles: readonly ReviewItem[];
}

/** Reads an app's source, without running any of it. */
export function importApp(
  folder: string,
  { platform = 'ios', keepUnknownTargets, edited, onProgress, ...names }: ImportOptions = {},
): Imported {
  const project = { ...openProject(folder, platform), edited, onProgress };
  const open = (framework?: Framework) => new Program(project, valuesOfNames(names), framework);
  let program = open(project.usesExpoRouter ? EXPO_ROUTER_EXPORTS : undefined);
  let built = project.usesExpoRouter
    ? importExpoApp(program, folder)
    : importNavigators(program, folder, keepUnknownTargets);
  if (isMostlyPlain(built)) {
    program = open();
    built = withCaveats(importNavigators(program, folder, keepUnknownTargets), [ROUTES_LEFT_OUT]);
  }
  const lockfiles = lockfileNotes(built.app, project.root, project.folder);
  return {
    ...withSources(withCaveats(built, lockfiles), program),
    lockfiles,
    platform,
    filesRead: program.loaded().length,
    filesSkipped: program.unreadable.length,
    skipped: program.unreadable,
  };
}

const ROUTES_LEFT_OUT = {
  source: 'package.json:1',
  reason:
    "This app has Expo Router, but most of its calls are made on plain navigators. It was read as those, and the router's own routes and calls are left out.",
};

/** Some apps keep the router from their template, and put navigators of their own in its one page. */
function isMostlyPlain({ app, calls, detachedScreens }: BuiltApp): boolean {
  const named = calls.filter(({ targets }) => targets.length > 0);
  const plain = named.filter(({ targets }) => detachedScreens.includes(targets[0]?.[0] ?? ''));
  return app.routes !== undefined && plain.length * 2 > named.length;
}

function withCaveats<Built extends BuiltApp>(built: Built, caveats: readonly ReviewItem[]): Built {
  if (caveats.length === 0) return built;
  const app = { ...built.app, review: [...caveats, ...(built.app.review ?? [])] };
  return { ...built, app, caveats: [...caveats, ...(built.caveats ?? [])] };
}

function importNavigators(
  program: Program,
  folder: string,
  keepUnknownTargets?: boolean,
): BuiltApp {
  const found = traceApp(program);
  const filesRead = program.loaded().length;
  if (found.root.navigators.length === 0) {
    const causes = [
      ...program.unreadable,
      ...found.root.notes.map(({ reason, code }) => ({ reason, source: sourceOf(code) })),
    ];
    const app = appAround(folder);
    throw new InputError([
      ...causes.slice(0, 5).map(({ reason, source }) => ({ message: `${source}: ${reason}` })),
      {
        message: `No navigator with screens was found in ${folder === '.' ? 'this folder' : folder}. Source files read: ${filesRead}.`,
        suggestion: app
          ? `Name the folder that holds the app's package.json: ${shellWord(app)}`
          : "Name the folder that holds the app's package.json. If its navigators come from a factory of your own, name that with --navigator NAME=stack.",
      },
    ]);
  }
  return buildApp(found, program, keepUnknownTargets);
}

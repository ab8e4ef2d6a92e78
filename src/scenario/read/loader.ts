import { realpathSync } from 'node:fs';
import { basename } from 'node:path';
import type { App } from '../../model/app.js';
import { orError } from '../../model/attempt.js';
import { withoutUndefined, type JsonObject } from '../../model/json.js';
import { InputError } from '../../model/problem.js';
import { isExpoApp } from '../../model/routes.js';
import type { Scenario, Start } from '../../model/scenario.js';
import { APP, FORMAT_VERSION, JSON_OBJECT, SCENARIO, type WrittenScenario } from '../definition.js';
import { LIMITS } from '../limits.js';
import { readText } from '../read-text.js';
import { entryOf, isScalar, type YamlNode } from '../yaml/node.js';
import { readApp } from './app.js';
import type { Context } from './context.js';
import { decode } from './decode.js';
import { kindOf } from './document-kind.js';
import { readEngines } from './expectation.js';
import { readFlagValues } from './flags.js';
import { Names } from './names.js';
import { findNamedFile } from './paths.js';
import { Problems, Source } from './source.js';
import { readSteps } from './step-list.js';
import { hasKey, originOf, valueOffset } from './written.js';

/** Reads one file and the files that it names. What is wrong gathers in `problems`. */
export class Loader {
  readonly problems = new Problems();
  readonly files = new Set<string>();
  /** By real path. Scenarios in one file often share an app file. */
  private readonly apps = new Map<string, App | undefined>();
  /** The app files being read, outermost first. */
  private readonly chain: { readonly file: string; readonly realPath: string }[] = [];

  open(file: string, text?: string): Source {
    this.files.add(file);
    const source = new Source(file, text ?? readText(file), this.problems);
    if (source.documents.length === 0 && !source.damaged) {
      const suggestion = 'Run "navsim init" to see a small scenario.';
      source.report(0, 'The file is empty, or holds only comments.', suggestion);
    }
    return source;
  }

  contextFor(source: Source): Context {
    return { source, files: this.files, names: new Names() };
  }

  /** An app on its own is read as a scenario with no steps. */
  readDocuments(source: Source): Scenario[] {
    const { file, documents } = source;
    return documents.flatMap((node, index) => {
      const context = this.contextFor(source);
      const name = documents.length > 1 ? `${basename(file)} (${index + 1})` : basename(file);
      const scenario = isReadable(node, source)
        ? this.readScenario(node, name, context)
        : undefined;
      context.names.reportUndeclared();
      return scenario ?? [];
    });
  }

  private readScenario(node: YamlNode, name: string, outer: Context): Scenario | undefined {
    const { source } = outer;
    const at = source.positionAt(node.offset);
    if (kindOf(node) === 'app') {
      const app = this.readInlineApp(node, outer);
      return app && { name, app, steps: [], at };
    }
    const written = decode(SCENARIO, node, 'scenario', outer);
    if (!written) return undefined;
    const app = this.readAppOf(written, outer);
    const context = { ...outer, flags: app?.flags, isExpo: app && isExpoApp(app) };
    const engines = readEngines(written, context);
    const start = this.readStart(written.start, context);
    const list = originOf(written).entries.get('steps')?.value;
    written.steps = undefined;
    const steps = readSteps(list?.kind === 'list' ? list.items : [], app, context);
    return app && withoutUndefined({ name: written.name ?? name, engines, app, start, steps, at });
  }

  private readAppOf(written: WrittenScenario, context: Context): App | undefined {
    if (typeof written.app !== 'string') return this.readInlineApp(written.app, context);
    const app = this.readAppFile(written.app, valueOffset(written, 'app'), context);
    if (app) context.names.declare(app);
    return app;
  }

  private readInlineApp(node: YamlNode, context: Context): App | undefined {
    const written = decode(APP, node, 'app', context);
    if (!written) return undefined;
    let base: App | undefined;
    if (hasKey(written, 'extends')) {
      if (written.extends === undefined) return undefined;
      base = this.readAppFile(written.extends, valueOffset(written, 'extends'), context);
      if (!base) return undefined;
    }
    const app = readApp(written, base, context);
    if (app) context.names.declare(app);
    return app;
  }

  private readAppFile(path: string, offset: number, context: Context): App | undefined {
    const file = findNamedFile(path, offset, context);
    if (file === undefined) return undefined;
    const realPath = realpathSync(file);
    if (this.apps.has(realPath)) return this.apps.get(realPath);
    const loop = this.chain.findIndex((link) => link.realPath === realPath);
    if (loop >= 0) {
      const files = [...this.chain.slice(loop).map((link) => link.file), file].join(' -> ');
      const suggestion = 'One of them must declare the navigators instead.';
      return context.source.report(
        offset,
        `These files extend each other in a cycle: ${files}.`,
        suggestion,
      );
    }
    if (this.chain.length >= LIMITS.extendsChain) {
      const message = `The chain of "extends" is longer than the limit of ${LIMITS.extendsChain} files.`;
      return context.source.report(offset, message, 'Merge some of them.');
    }
    this.chain.push({ file, realPath });
    const source = this.openNamed(file, offset, context);
    const app = source && this.readFirstApp(source);
    this.chain.pop();
    this.apps.set(realPath, app);
    return app;
  }

  private readFirstApp(source: Source): App | undefined {
    const [node] = source.documents;
    if (!node || !isReadable(node, source)) return undefined;
    const context = this.contextFor(source);
    let app: App | undefined;
    if (kindOf(node) === 'scenario') {
      const written = decode(SCENARIO, node, 'scenario', context);
      app = written && this.readAppOf(written, context);
    } else {
      app = this.readInlineApp(node, context);
    }
    context.names.reportUndeclared();
    return app;
  }

  readStart(start: WrittenScenario['start'], context: Context): Start | undefined {
    if (!start) return undefined;
    const state =
      typeof start.state === 'string'
        ? this.readStateFile(start.state, valueOffset(start, 'state'), context)
        : start.state;
    if (state && context.isExpo) {
      const message = 'Expo Router cannot start from a saved state.';
      context.source.report(valueOffset(start, 'state'), message, 'Start from a "url".');
    }
    context.names.mention(state);
    const flags = start.flags ? readFlagValues(start.flags, context) : undefined;
    return withoutUndefined({ url: start.url, state, flags });
  }

  private readStateFile(path: string, offset: number, context: Context): JsonObject | undefined {
    const file = findNamedFile(path, offset, context);
    const source = file === undefined ? undefined : this.openNamed(file, offset, context);
    const [node, second] = source?.documents ?? [];
    if (!source || !node) return undefined;
    if (second) source.report(second.offset, 'A saved state is one document.', 'Remove the rest.');
    return decode(JSON_OBJECT, node, 'state', { ...context, source });
  }

  /** What keeps a file from being read is shown at the line that names it. */
  private openNamed(file: string, offset: number, { source }: Context): Source | undefined {
    const text = orError(InputError, () => readText(file));
    if (typeof text === 'string') return this.open(file, text);
    for (const problem of text.problems) {
      if (problem.at) this.problems.add(problem);
      else source.report(offset, problem.message, problem.suggestion);
    }
    return undefined;
  }
}

function isReadable(node: YamlNode, source: Source): boolean {
  if (node.kind !== 'map') {
    const found = node.kind === 'list' ? 'a list' : 'plain text';
    const suggestion = 'A scenario is a map with "app" and "steps". Run "navsim init" to see one.';
    source.report(node.offset, `This is ${found}, not a scenario or an app.`, suggestion);
    return false;
  }
  const version = entryOf(node, 'version')?.value;
  if (!version || !isScalar(version) || !(Number(version.text) > FORMAT_VERSION)) return true;
  source.report(
    version.offset,
    `This file is in version ${version.text} of the format, and this navsim reads version ${FORMAT_VERSION}.`,
    'Upgrade navsim.',
  );
  return false;
}

import type { Action } from '../model/action.js';
import type { App } from '../model/app.js';
import { withoutUndefined, type Json } from '../model/json.js';
import { InputError, unlessBadInput } from '../model/problem.js';
import { isExpoApp } from '../model/routes.js';
import type { Scenario, Start, Step } from '../model/scenario.js';
import { START } from './definition.js';
import { normaliseText, readText } from './read-text.js';
import type { Context } from './read/context.js';
import { decode } from './read/decode.js';
import { kindOf } from './read/document-kind.js';
import { readJsonValue } from './read/json-value.js';
import { Loader } from './read/loader.js';
import { Source } from './read/source.js';
import { readAction, readStep } from './read/step.js';
import type { YamlNode } from './yaml/node.js';

export function loadScenarios(file: string): Scenario[] {
  return parseScenarios(readText(file), file);
}

/** `file` is named in positions, and paths in the text are relative to it. */
export function parseScenarios(text: string, file: string): Scenario[] {
  const loader = new Loader();
  const source = loader.open(file, normaliseText(text));
  for (const node of source.documents) {
    if (kindOf(node) !== 'app' || source.damaged) continue;
    source.report(
      node.offset,
      'This is an app, not a scenario: it has no "app" and "steps".',
      'Name it under "app" in a scenario, or give it to navsim fuzz, explore or play.',
    );
  }
  const scenarios = loader.readDocuments(source);
  loader.problems.throwIfAny();
  return scenarios;
}

/** A file's scenarios. An app comes as a scenario with no steps. */
export function loadDocuments(file: string): [Scenario, ...Scenario[]] {
  const loader = new Loader();
  const [first, ...rest] = loader.readDocuments(loader.open(file));
  return [result(first, loader), ...rest];
}

/** The app in an app file, or that of a file's first scenario. */
export function loadApp(file: string): Pick<Scenario, 'app' | 'start' | 'name' | 'engines'> {
  const [{ app, start, name, engines }] = loadDocuments(file);
  return withoutUndefined({ app, start, name, engines });
}

/** One step as it is typed on a line. The colon after the verb may be left out. */
export function parseAction(text: string, app: App): Action {
  const typed = normaliseText(text).trim().replace(/^-\s+/, '');
  const line = typed.replace(/^(\w+)(?: +(?=[^\s:])|:(?=\S))/, '$1: ');
  const hasSeveralKeys = /^\w+(:.*)?, *(from|times): *[^,{}]*$/.test(line) && !/["']$/.test(line);
  return parsePart(hasSeveralKeys ? `{ ${line} }` : line, 'step', app, readAction);
}

/** One step of a scenario, with its `expect`. */
export function parseStep(text: string, app: App): Step {
  return parsePart(text, 'step', app, readStep);
}

/** A scenario's `start`. A path in it is relative to the working folder. */
export function parseStart(text: string, app: App): Start {
  return parsePart(text, 'start', app, (node, context, loader) =>
    loader.readStart(decode(START, node, 'start', context), context),
  );
}

function parsePart<Part>(
  text: string,
  name: string,
  app: App,
  read: (node: YamlNode, context: Context, loader: Loader) => Part | undefined,
): Part {
  const loader = new Loader();
  const source = new Source(name, text, loader.problems);
  if (source.documents.length !== 1 && !source.damaged) {
    throw new InputError({ message: 'Type one step, such as "navigate: Details".' });
  }
  const context = { ...loader.contextFor(source), flags: app.flags, isExpo: isExpoApp(app) };
  context.names.declare(app);
  const [part] = source.documents.map((node) => read(node, context, loader));
  context.names.reportUndeclared();
  return result(part, loader);
}

/** A JSON file's value. Errors have positions, and a key given twice is one of them. */
export function parseJson(text: string, file: string): Json {
  const loader = new Loader();
  const source = new Source(file, text, loader.problems);
  const [node, second] = source.documents;
  if (!node && !source.damaged) source.report(0, 'The file is empty.', 'It should hold JSON.');
  if (second) source.report(second.offset, 'A JSON file holds one value.', 'Remove the rest.');
  return result(node && readJsonValue(node, '', loader.contextFor(source)), loader);
}

/** The file and all that it names, even those that are missing or wrong, for they may be fixed. */
export function filesReadBy(file: string): string[] {
  const loader = new Loader();
  unlessBadInput(() => loader.readDocuments(loader.open(file)));
  return [...loader.files];
}

function result<Value>(value: Value | undefined, { problems }: Loader): Value {
  problems.throwIfAny();
  if (value === undefined) throw new Error('Loading gave neither a value nor a problem.');
  return value;
}

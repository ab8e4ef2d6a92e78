import type * as t from '@babel/types';
import type { ReviewItem } from '../../model/app.js';
import { blockScope } from '../evaluate/declarations.js';
import { evaluate } from '../evaluate/expression.js';
import type { Module } from '../evaluate/module.js';
import type { Program } from '../evaluate/program.js';
import { concernsNavigation } from '../evaluate/relevance.js';
import type { Scope } from '../evaluate/scope.js';
import { instanceOf } from '../evaluate/classes.js';
import { known, UNKNOWN, type Code, type Value } from '../evaluate/value.js';
import {
  attributeValue,
  childrenOf,
  isCall,
  isClass,
  isFunction,
  lastName,
  visitNodes,
} from '../project/syntax.js';
import { ScreenTrace } from './screen-trace.js';
import { scanCalls, type ScannedCall } from './scan-calls.js';
import { Tracer } from './tracer.js';

const TOO_LARGE =
  'This app is large, so code that many screens share was followed from only some of them.';
const REGISTERS = /\b(AppRegistry\.registerComponent|registerRootComponent)\(/;
const CONTAINS_ROOT = /<NavigationContainer\b|create(StaticNavigation|AppContainer)\(/;
const SPECIFIER = /\b(?:from|import|require)[\s(]*['"]([^'"\n]+)['"]/g;

export interface AppTrace {
  /** The root of the largest tree of navigators. */
  readonly root: ScreenTrace;
  /** Trees that the root does not hold. */
  readonly detached: readonly ScreenTrace[];
  /** Holds the calls of code that no screen was seen to reach. */
  readonly unreached: ScreenTrace;
  /** Every call that looks like navigation, whether or not it was traced. */
  readonly scanned: readonly ScannedCall[];
  /** The files that the app starts from or that another file imports. */
  readonly imported: ReadonlySet<Module>;
  /** What the user should know of how much was followed. */
  readonly caveats: readonly ReviewItem[];
}

/** Follows the app from its entry file, and then looks through every file for what that left out. */
export function traceApp(program: Program): AppTrace {
  const tracer = new Tracer();
  const { entry, files } = program.project;
  const modules = program.loadAll(files);
  const main = program.loadAll([entry]);
  const registering = modules.filter((module) => REGISTERS.test(module.text));
  markContainerRef(modules);
  const roots = findRoots(tracer, modules, [...new Set([...main, ...registering])]);
  const size = (trace: ScreenTrace) => trace.descendants().length;
  const [root = new ScreenTrace(), ...others] = roots.toSorted((a, b) => size(b) - size(a));
  return traceRest(program, tracer, root, distinctTrees(root, others));
}

/** Looks through every file for the calls that tracing the screens did not reach. */
export function traceRest(
  program: Program,
  tracer: Tracer,
  root: ScreenTrace,
  detached: readonly ScreenTrace[],
): AppTrace {
  const modules = program.loadAll(program.project.files);
  const unreached = new ScreenTrace();
  const everything = [...new Set([...modules, ...program.loaded()])];
  // What takes no arguments goes first, since it may call the rest with known ones.
  for (const withParameters of [false, true]) {
    for (const module of everything)
      traceUncalledFunctions(tracer, module, unreached, withParameters);
  }
  tracer.copies.shareHandlers();
  return {
    root,
    detached,
    unreached,
    scanned: everything.flatMap((module) => scanCalls(module, tracer)),
    imported: importedModules(program, everything),
    caveats: tracer.budget.hasSkipped ? [{ reason: TOO_LARGE, source: 'package.json:1' }] : [],
  };
}

function importedModules(program: Program, modules: readonly Module[]): Set<Module> {
  const main = program.loadAll([program.project.entry]);
  const roots = modules.filter(({ text }) => REGISTERS.test(text) || CONTAINS_ROOT.test(text));
  const imported = modules.flatMap((module) =>
    [...module.text.matchAll(SPECIFIER)].flatMap(([, name = '']) => module.resolve(name) ?? []),
  );
  return new Set([...main, ...roots, ...imported]);
}

/** A module may use the `createRef()` of the app's only container before that is rendered. */
function markContainerRef(modules: readonly Module[]): void {
  const refs: (Value | undefined)[] = [];
  for (const { ast, scope, text } of modules) {
    if (!text.includes('NavigationContainer')) continue;
    visitNodes(ast, (node) => {
      if (node.type !== 'JSXElement' || node.children.length === 0) return;
      const type = scope.evaluate(node.openingElement.name);
      if (type.kind !== 'external' || type.path.at(-1) !== 'NavigationContainer') return;
      const ref = attributeValue(node, 'ref');
      refs.push(ref && scope.evaluate(ref));
    });
  }
  const [only] = refs;
  if (refs.length === 1 && only?.kind === 'contextOrRef') only.holdsContainer = true;
}

function findRoots(
  tracer: Tracer,
  modules: readonly Module[],
  entries: readonly Module[],
): ScreenTrace[] {
  const roots: ScreenTrace[] = [];
  const start = (caller: Code) => {
    const trace = new ScreenTrace();
    roots.push(trace);
    return { trace, when: [], caller };
  };
  for (const entry of entries) {
    if (roots.some(({ navigators }) => navigators.length > 0)) break;
    const context = start(entry.code);
    tracer.walkBody(context.caller, tracer.openHandler(context), []);
    if (context.trace.navigators.length === 0)
      tracer.traceValue({ kind: 'module', module: entry }, context);
  }
  const sites = modules
    .filter(({ text }) => /Navigat(or|ionContainer)|createStaticNavigation/.test(text))
    .flatMap(navigatorSites);
  for (const { site, statement, module, isContainer } of sites.toSorted(
    (a, b) => Number(b.isContainer) - Number(a.isContainer),
  )) {
    if (tracer.mounted.has(site) || (isContainer && roots.some(({ container }) => container)))
      continue;
    const code = { node: statement, scope: module.scope };
    const isConfig = isCall(site) && !isFunction(statement) && !isClass(statement);
    tracer.traceValue(evaluate(isConfig ? site : statement, module.scope), start(code));
  }
  return roots;
}

function navigatorSites(module: Module) {
  return module.ast.body.flatMap(definitionsIn).flatMap((statement) => {
    const sites: t.Node[] = [];
    visitNodes(statement, (node) => {
      const isElement =
        node.type === 'JSXElement' &&
        /^(Navigator|NavigationContainer)$/.test(lastName(node.openingElement.name) ?? '');
      const isConfig =
        isCall(node) && node.arguments.length > 0 && /Navigator$/.test(lastName(node.callee) ?? '');
      if (isElement || isConfig) sites.push(node);
    });
    return sites.map((site) => {
      const isContainer =
        site.type === 'JSXElement' && lastName(site.openingElement.name) !== 'Navigator';
      return { site, statement, module, isContainer };
    });
  });
}

function definitionsIn(statement: t.Node): t.Node[] {
  const node = 'declaration' in statement ? statement.declaration : statement;
  if (node?.type === 'VariableDeclaration')
    return node.declarations.flatMap(({ init }) => init ?? []);
  return node ? [node] : [];
}

/** Leaves out a tree that is part of a larger one, having been met on its own first. */
function distinctTrees(root: ScreenTrace, others: readonly ScreenTrace[]): ScreenTrace[] {
  const nodesOf = (trace: ScreenTrace) =>
    trace.descendants().flatMap(({ navigators }) => navigators.map(({ code }) => code.node));
  const seen = new Set(nodesOf(root));
  return others.filter((trace) => {
    const isPart =
      trace.navigators.length > 0 && trace.navigators.every(({ code }) => seen.has(code.node));
    for (const node of nodesOf(trace)) seen.add(node);
    return !isPart;
  });
}

/** Runs each function that nothing was seen to call, wherever the function around it ran. */
function traceUncalledFunctions(
  tracer: Tracer,
  module: Module,
  unreached: ScreenTrace,
  withParameters: boolean,
): void {
  const { program } = module;
  const { entered } = program;
  const visit = (node: t.Node, scopes: () => Scope[]): void => {
    let inner = scopes;
    if (isFunction(node) || isClass(node)) {
      const isDue =
        !entered.has(node) && (withParameters || isClass(node) || node.params.length === 0);
      for (const scope of isDue ? scopes() : []) {
        if (concernsNavigation({ node, scope })) traceUncalled(tracer, { node, scope }, unreached);
      }
      if (!entered.has(node)) return;
      inner = () => [...(entered.get(node)?.values() ?? [])];
      if (isFunction(node) && node.body.type === 'BlockStatement') {
        return node.body.body.forEach((child) => visit(child, inner));
      }
    } else if (node.type === 'BlockStatement' || node.type === 'SwitchStatement') {
      inner = () => scopes().map((scope) => blockScope(node, scope));
    }
    for (const child of childrenOf(node)) if (!program.isRuledOut(child)) visit(child, inner);
  };
  visit(module.ast, () => [module.scope]);
}

function traceUncalled(tracer: Tracer, code: Code, unreached: ScreenTrace): void {
  const owner = code.scope.frame?.owner;
  const trace = owner instanceof ScreenTrace ? owner : unreached;
  if (trace === unreached) unreached.functionsFollowed = 0;
  const value = evaluate(code.node, code.scope);
  const context = {
    trace,
    when: [],
    caller: code,
    speculative: true,
    callsOnly: true,
    hasNewProps: true,
    cause: { trigger: 'callback', uncalled: code } as const,
  };
  if (value.kind === 'class') instanceOf(value, known(UNKNOWN), code, trace);
  else tracer.traceValue(value, context);
}

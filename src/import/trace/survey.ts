import type * as t from '@babel/types';
import { blockScope } from '../evaluate/declarations.js';
import { evaluate } from '../evaluate/expression.js';
import type { Module } from '../evaluate/module.js';
import type { Program } from '../evaluate/program.js';
import { concernsNavigation } from '../evaluate/relevance.js';
import type { Scope } from '../evaluate/scope.js';
import { instanceOf } from '../evaluate/classes.js';
import { known, UNKNOWN, type Code } from '../evaluate/value.js';
import {
  childrenOf,
  isCall,
  isClass,
  isFunction,
  lastName,
  visitNodes,
} from '../project/syntax.js';
import { Host } from './findings.js';
import { apparentCallsIn, type Apparent } from './missed.js';
import { Tracer } from './tracer.js';

const REGISTERS = /\b(AppRegistry\.registerComponent|registerRootComponent)\(/;

export interface Survey {
  /** The root of the largest tree of navigators. */
  readonly root: Host;
  /** Trees that the root does not hold. */
  readonly detached: readonly Host[];
  /** Holds the calls of code that no screen was seen to reach. */
  readonly loose: Host;
  /** All that reads like a navigation call, whatever came of it. */
  readonly apparent: readonly Apparent[];
}

/** Follows the app from its entry file, and then looks through every file for what that left out. */
export function survey(program: Program): Survey {
  const tracer = new Tracer();
  const { entry, files } = program.project;
  const modules = files.flatMap((file) => program.load(file) ?? []);
  const main = entry === undefined ? undefined : program.load(entry);
  const registering = modules.filter((module) => module !== main && REGISTERS.test(module.text));
  const roots = findRoots(tracer, modules, [...(main ? [main] : []), ...registering]);
  const size = (host: Host) => host.tree().length;
  const [root = new Host(), ...others] = roots.toSorted((a, b) => size(b) - size(a));
  const loose = new Host();
  const everything = [...new Set([...modules, ...program.loaded()])];
  // What takes no arguments goes first, since it may call the rest with known ones.
  for (const withParameters of [false, true]) {
    for (const module of everything) sweep(tracer, module, loose, withParameters);
  }
  return {
    root,
    detached: distinctTrees(root, others),
    loose,
    apparent: everything.flatMap((module) => apparentCallsIn(module, tracer)),
  };
}

function findRoots(tracer: Tracer, modules: readonly Module[], entries: readonly Module[]): Host[] {
  const roots: Host[] = [];
  const start = (caller: Code) => {
    const host = new Host();
    roots.push(host);
    return { host, when: [], caller };
  };
  for (const entry of entries) {
    if (roots.some(({ navigators }) => navigators.length > 0)) break;
    const place = start({ node: entry.ast, scope: entry.scope });
    tracer.walkBody(place.caller, tracer.openHandler(place), []);
    if (place.host.navigators.length === 0)
      tracer.release({ kind: 'module', module: entry }, place);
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
    const value = evaluate(
      isCall(site) && !isFunction(statement) && !isClass(statement) ? site : statement,
      module.scope,
    );
    tracer.release(value, start(code));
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
function distinctTrees(root: Host, others: readonly Host[]): Host[] {
  const nodesOf = (host: Host) =>
    host.tree().flatMap(({ navigators }) => navigators.map(({ code }) => code.node));
  const seen = new Set(nodesOf(root));
  return others.filter((host) => {
    const isPart =
      host.navigators.length > 0 && host.navigators.every(({ code }) => seen.has(code.node));
    for (const node of nodesOf(host)) seen.add(node);
    return !isPart;
  });
}

/** Runs each function that nothing was seen to call, wherever the function around it ran. */
function sweep(tracer: Tracer, module: Module, loose: Host, withParameters: boolean): void {
  const { program } = module;
  const { entered } = program;
  const visit = (node: t.Node, scopes: () => Scope[]): void => {
    let inner = scopes;
    if (isFunction(node) || isClass(node)) {
      const isDue =
        !entered.has(node) && (withParameters || isClass(node) || node.params.length === 0);
      for (const scope of isDue ? scopes() : []) {
        if (concernsNavigation({ node, scope })) tryOut(tracer, { node, scope }, loose);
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

function tryOut(tracer: Tracer, code: Code, loose: Host): void {
  const owner = code.scope.frame?.owner;
  const host = owner instanceof Host ? owner : loose;
  if (host === loose) loose.effort = 0;
  const value = evaluate(code.node, code.scope);
  const place = { host, when: [], caller: code, tentative: true, sweeping: true, fresh: true };
  if (value.kind === 'class') instanceOf(value, known(UNKNOWN), code, host);
  else tracer.release(value, place);
}

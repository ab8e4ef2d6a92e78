// The evaluator works out values from an app's source without running it: a screen's name from an
// enum, a list of screens from a `map`. It is an abstract interpreter. What depends on run time is
// `unknown`, or a `choice` of values with the conditions for each. Values are computed on first
// use, and only for code that mentions navigation (relevance.ts), so most of an app never is.
import { relative, sep } from 'node:path';
import type * as t from '@babel/types';
import type { ReviewItem } from '../../model/app.js';
import { cached } from '../../model/cached.js';
import { supports } from '../../model/capabilities.js';
import type { Condition, FlagValue } from '../../model/condition.js';
import { majorOf } from '../../model/engine-id.js';
import { messageOf } from '../../model/problem.js';
import type { Project } from '../project/project.js';
import { isGenerated, readSource } from '../project/source-text.js';
import { parseProgram } from '../project/syntax.js';
import { bindPattern, blockScope } from './declarations.js';
import { evaluate } from './expression.js';
import { Module } from './module.js';
import { Providers } from './providers.js';
import type { Evaluator, Owner, Scope } from './scope.js';
import type { Code, Lazy, Origin, Value } from './value.js';

/** A package on top of React Navigation, whose exports its own importer explains. */
export interface Framework {
  /** What a variable of this name is taken to hold where its value cannot be followed. */
  readonly conventions: ReadonlyMap<string, Value>;
  exported(from: string, path: readonly string[], program: Program): Value | undefined;
  /** Whether code that uses this export has to do with navigation. */
  navigates(from: string, name: string): boolean;
  /** The condition that a value from one of its hooks is truthy, or else is `expected`. */
  decide(origin: Origin, expected: FlagValue | null | undefined): Condition | undefined;
}

/** An app's modules, and what has been learnt of them so far. */
export class Program {
  readonly evaluator: Evaluator = { evaluate, blockScope, bindPattern };
  private readonly modules = new Map<string, Module | undefined>();
  private legacy: boolean | undefined;
  private importersChanges: Map<Lazy, Code[]> | undefined;
  readonly providers = new Providers();
  readonly unreadable: ReviewItem[] = [];
  /** For each function or class, a scope in which it ran for each owner. */
  readonly entered = new Map<t.Node, Map<Owner | undefined, Scope>>();
  /** The calls of action creators whose action was seen to be dispatched. */
  readonly dispatched = new Set<t.Node>();
  /** The name of the flag for each value in a store or a context. */
  readonly flagNames = new Map<string, string>();
  /** For each branch that was met, whether it could ever be taken. */
  private readonly branches = new Map<t.Node, boolean>();

  constructor(
    readonly project: Project,
    /** What the user says that these names mean. */
    readonly named: ReadonlyMap<string, Value>,
    readonly framework?: Framework,
  ) {}

  load(file: string): Module | undefined {
    if (!this.modules.has(file)) {
      this.project.onProgress?.(`Reading file ${this.modules.size + 1}`);
      this.modules.set(file, this.read(file));
    }
    return this.modules.get(file);
  }

  /** Those that can be read. */
  loadAll(files: readonly (string | undefined)[]): Module[] {
    return files.flatMap((file) => (file === undefined ? [] : (this.load(file) ?? [])));
  }

  loaded(): Module[] {
    return [...this.modules.values()].filter((module) => module !== undefined);
  }

  /** Whether the app is on a version from 1 to 4. */
  isLegacy(): boolean {
    const { version } = this.project;
    return (this.legacy ??= version
      ? supports({ major: majorOf(version) }, 'legacyApi')
      : this.loaded().some(({ text }) => /['"]react-navigation['"]/.test(text)));
  }

  /** What other modules do to a variable that they import, such as `settings.isReady = true`. */
  changesByImporters(variable: Lazy): readonly Code[] {
    if (!this.importersChanges) {
      const changes = (this.importersChanges = new Map<Lazy, Code[]>());
      for (const module of this.loaded()) {
        for (const [name, nodes] of module.index.mutations) {
          const definition = module.definitionOf(name);
          const found = nodes.map((node) => ({ node, scope: module.scope }));
          if (definition?.code && definition.code.scope.module !== module)
            cached(changes, definition, () => []).push(...found);
        }
      }
    }
    return this.importersChanges.get(variable) ?? [];
  }

  noteBranch(node: t.Node, isOpen: boolean): void {
    if (isOpen || !this.branches.has(node)) this.branches.set(node, isOpen);
  }

  /** Whether a constant decided against this branch each time that it was met. */
  isRuledOut(node: t.Node): boolean {
    return this.branches.get(node) === false;
  }

  noteEntry(node: t.Node, scope: Scope): void {
    const scopes = cached(this.entered, node, () => new Map());
    cached(scopes, scope.frame?.owner, () => scope);
  }

  private read(file: string): Module | undefined {
    if (!/\.([cm]?[jt]sx?|json)$/.test(file)) return undefined;
    const name = relative(this.project.folder, file).split(sep).join('/');
    try {
      const text = this.project.edited?.get(name) ?? readSource(file);
      if (isGenerated(text, file)) return undefined;
      const module = new Module(this, file, name, text, parseProgram(text, file));
      this.providers.add(module);
      return module;
    } catch (error) {
      const { loc, code } = error as { loc?: { line: number }; code?: string };
      const cause = loc
        ? messageOf(error).replace(/\.? \(\d+:\d+\)$/, '')
        : (code ??
          messageOf(error)
            .replace(file, 'it')
            .replace(/\.(\s[^]*)?$/, ''));
      this.unreadable.push({
        reason: `This file could not be read, and was skipped: ${cause}.`,
        source: `${name}:${loc?.line ?? 1}`,
      });
      return undefined;
    }
  }
}

import { dirname } from 'node:path';
import type * as t from '@babel/types';
import { firstIndexFrom, SourceIndex } from '../project/source-index.js';
import {
  declaredNames,
  isMember,
  lastName,
  rootName,
  unwrap,
  type MemberNode,
} from '../project/syntax.js';
import { declare } from './declarations.js';
import { externalOf } from './externals.js';
import { isLibrary } from './library.js';
import { memberOf } from './members.js';
import type { Program } from './program.js';
import type { Dependencies } from './relevance.js';
import { changedByImporters } from './mutations.js';
import { Scope } from './scope.js';
import { derived, known, Lazy, UNKNOWN, type Code, type Value } from './value.js';

type Link = () => Lazy | undefined;

const MAX_ALIASES = 12;
const importTargets = new WeakMap<Lazy, () => Lazy>();

/** One source file: its top-level scope, and what it imports and exports. */
export class Module {
  readonly scope: Scope = new Scope(this);
  private readonly exports = new Map<string, Link>();
  private readonly exportAllSources: string[] = [];
  private readonly found = new Map<string, Lazy | undefined>();
  /** The variables that stand for a whole module, and its specifier. */
  readonly namespaces = new Map<string, string>();
  /** The whole file. */
  readonly code: Code;
  readonly index: SourceIndex;
  /** What relevance.ts has learnt of each piece of code. */
  readonly dependencies = new Map<t.Node, Dependencies>();
  private lineEnds: number[] | undefined;
  private commonJs: Lazy | undefined;

  constructor(
    readonly program: Program,
    private readonly file: string,
    /** The path from the app's folder. */
    readonly name: string,
    readonly text: string,
    readonly ast: t.Program,
  ) {
    this.code = { node: ast, scope: this.scope };
    this.index = new SourceIndex(ast);
    declare(ast, ast.body, this.scope);
    for (const statement of ast.body) this.link(statement);
  }

  lineOf({ start }: t.Node): number {
    this.lineEnds ??= Array.from(this.text.matchAll(/\n/g), ({ index }) => index);
    return firstIndexFrom(this.lineEnds, start ?? 0, (end) => end) + 1;
  }

  exported(name: string): Lazy | undefined {
    if (this.found.has(name)) return this.found.get(name);
    // Barrel files may export each other.
    this.found.set(name, undefined);
    const lazy = this.exports.get(name)?.() ?? this.inherited(name);
    this.found.set(name, lazy);
    return lazy;
  }

  /** The declaration that a variable of this module stands for, past imports and plain aliases. */
  definitionOf(name: string): Lazy | undefined {
    let lazy = this.scope.variables.get(name);
    for (let hops = 0; lazy && hops < MAX_ALIASES; hops++) {
      const node = lazy.code && unwrap(lazy.code.node);
      const next: Lazy | undefined =
        node?.type === 'Identifier'
          ? lazy.code?.scope.lookup(node.name)
          : importTargets.get(lazy)?.();
      if (!next) break;
      lazy = next;
    }
    return lazy;
  }

  exportedNames(seen = new Set<Module>()): string[] {
    if (seen.has(this)) return [];
    seen.add(this);
    const inherited = this.exportAllSources.flatMap(
      (from) => this.resolve(from)?.exportedNames(seen) ?? [],
    );
    return [
      ...new Set([...this.exports.keys(), ...inherited.filter((name) => name !== 'default')]),
    ];
  }

  /** What `require` gives. */
  required(specifier: string): Value {
    const module = this.resolve(specifier);
    if (module) return module.commonJs?.get() ?? { kind: 'module', module };
    return specifier.startsWith('.') ? UNKNOWN : externalOf(specifier, [], this.program);
  }

  imported(specifier: string, name: string): Lazy | undefined {
    const module = this.resolve(specifier);
    if (module) return module.exported(name);
    if (specifier.startsWith('.')) return undefined;
    const lazy = known(externalOf(specifier, name === 'default' ? [] : [name], this.program));
    lazy.relevant =
      (isLibrary(specifier) &&
        /Actions$|^(use)?Link|^Button$|^usePreventRemove$|Navigat(or|ion)(?!State)/.test(name)) ||
      Boolean(this.program.framework?.navigates(specifier, name));
    return lazy;
  }

  resolve(specifier: string): Module | undefined {
    if (/^(@react-navigation\/|react-navigation$|react$|react-native$)/.test(specifier))
      return undefined;
    const file = this.program.project.resolve(specifier, dirname(this.file));
    return file === undefined ? undefined : this.program.load(file);
  }

  private inherited(name: string): Lazy | undefined {
    const whole =
      this.commonJs ?? (this.file.endsWith('.json') ? this.exported('default') : undefined);
    if (whole)
      return name === 'default' ? whole : derived([whole], () => memberOf(whole.get(), name));
    if (name === 'default') return undefined;
    for (const from of this.exportAllSources) {
      const lazy = this.resolve(from)?.exported(name);
      if (lazy) return lazy;
    }
    const library = this.exportAllSources.find(
      (from) =>
        (isLibrary(from) || this.program.framework?.navigates(from, name)) && !this.resolve(from),
    );
    return library === undefined ? undefined : this.imported(library, name);
  }

  private link(statement: t.Statement): void {
    if (statement.type === 'ImportDeclaration') this.linkImports(statement);
    else if (statement.type === 'ExportAllDeclaration')
      this.exportAllSources.push(statement.source.value);
    else if (statement.type === 'ExportNamedDeclaration') this.linkExports(statement);
    else if (statement.type === 'ExportDefaultDeclaration') {
      const { declaration } = statement;
      const name = 'id' in declaration ? declaration.id?.name : undefined;
      const code = { node: declaration, scope: this.scope };
      const unnamed: Lazy = new Lazy(
        () => changedByImporters(this.scope.evaluate(declaration), unnamed, code),
        code,
      );
      this.exports.set('default', () => (name && this.scope.lookup(name)) || unnamed);
    } else if (statement.type === 'ExpressionStatement') {
      const { expression } = statement;
      if (expression.type !== 'AssignmentExpression' || !isMember(expression.left)) return;
      this.linkCommonJs(expression.left, this.scope.lazy(expression.right));
    }
  }

  private linkImports({ specifiers, source, importKind }: t.ImportDeclaration): void {
    if (importKind === 'type' || importKind === 'typeof') return;
    for (const specifier of specifiers) {
      const local = specifier.local.name;
      if (specifier.type === 'ImportNamespaceSpecifier') {
        this.namespaces.set(local, source.value);
        this.scope.variables.set(local, this.namespace(source.value));
        continue;
      }
      const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : 'default';
      const target = () => this.imported(source.value, name) ?? known(UNKNOWN);
      const inputs = () => [target()];
      const variable = new Lazy(() => target().get(), undefined, inputs);
      importTargets.set(variable, target);
      this.scope.variables.set(local, variable);
    }
  }

  private linkExports({ declaration, specifiers, source }: t.ExportNamedDeclaration): void {
    for (const name of declaration ? declaredNames(declaration) : [])
      this.exports.set(name, () => this.scope.lookup(name));
    for (const specifier of specifiers) {
      const local = specifier.type === 'ExportSpecifier' ? nameOf(specifier.local) : 'default';
      this.exports.set(nameOf(specifier.exported), () => {
        if (!source) return this.scope.lookup(local);
        if (specifier.type === 'ExportNamespaceSpecifier') return this.namespace(source.value);
        return this.imported(source.value, local);
      });
    }
  }

  private linkCommonJs(target: MemberNode, value: Lazy): void {
    const name = lastName(target);
    if (rootName(target) === 'module' && name === 'exports') this.commonJs = value;
    else if (name && lastName(target.object) === 'exports') this.exports.set(name, () => value);
  }

  /** A whole module, which is made from all that it exports. */
  namespace(specifier: string): Lazy {
    const inputs = () => {
      const module = this.resolve(specifier);
      return ['default', ...(module?.exportedNames() ?? [])].flatMap(
        (name) => module?.exported(name) ?? [],
      );
    };
    return new Lazy(() => this.required(specifier), undefined, inputs);
  }
}

function nameOf(node: t.Identifier | t.StringLiteral): string {
  return node.type === 'Identifier' ? node.name : node.value;
}

import type * as t from '@babel/types';
import {
  contains,
  declaredNames,
  isCall,
  isFunction,
  isMember,
  lastName,
  namesIn,
  requiredBy,
  rootName,
  visitNodes,
} from './syntax.js';

/** One use of a variable, of a member's name or of `require`. */
export interface Reference {
  readonly start: number;
  /** Absent for a member of something that is no variable, as in `a().b`. */
  readonly variable?: string;
  readonly member?: string;
  readonly required?: string;
  /** The function or block that declares the variable. Absent for the module's own, and globals. */
  readonly declaredIn?: t.Node;
}

interface OpenScope {
  readonly node: t.Node;
  readonly names: readonly string[];
}

const TYPES = new Set([
  'TSInterfaceDeclaration',
  'TSTypeAliasDeclaration',
  'TypeAlias',
  'InterfaceDeclaration',
  'ImportDeclaration',
]);
const MUTATING_METHODS = new Set(['push', 'unshift', 'splice']);

/** What the evaluator keeps asking of a file, gathered in one pass so that it never walks the tree to ask. */
export class SourceIndex {
  private readonly references: Reference[] = [];
  /** The assignments, and calls such as `push`, by the variable that they start from. */
  readonly mutations = new Map<string, t.Node[]>();
  private readonly scopes: OpenScope[] = [];
  /** Keys and members, which come after their parents in the walk and are no variables. */
  private readonly names = new Set<t.Node>();

  constructor(program: t.Program) {
    visitNodes(program, (node) => this.visit(node));
    this.references.sort((a, b) => a.start - b.start);
  }

  referencesIn({ start, end }: t.Node): Reference[] {
    return this.references.slice(this.firstFrom(start ?? 0), this.firstFrom(end ?? 0));
  }

  private firstFrom(offset: number): number {
    let [low, high] = [0, this.references.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.references[middle]?.start ?? 0) < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private visit(node: t.Node): boolean {
    while (this.scopes.length > 0 && !contains(this.scopes.at(-1)?.node ?? node, node))
      this.scopes.pop();
    switch (node.type) {
      case 'Identifier':
      case 'JSXIdentifier':
        if (!this.names.delete(node)) this.add(node, node.name);
        return false;
      case 'ThisExpression':
        this.add(node, 'this');
        return false;
      case 'MemberExpression':
      case 'OptionalMemberExpression':
      case 'JSXMemberExpression': {
        const member = lastName(node);
        if (member === undefined) return true;
        const variable = 'name' in node.object ? lastName(node.object) : undefined;
        if (variable !== undefined) {
          this.add(node, variable, member);
          return false;
        }
        this.add(node.property, undefined, member);
        this.skip(node.property);
        return true;
      }
      case 'JSXAttribute':
        return this.skip(node.name);
      case 'ObjectProperty':
        return node.computed || this.skip(node.key);
    }
    const names = declaredBy(node);
    if (names.length > 0) this.scopes.push({ node, names });
    const required = requiredBy(node);
    if (required !== undefined) this.references.push({ start: node.start ?? 0, required });
    this.addMutation(node);
    return !TYPES.has(node.type);
  }

  private skip(name: t.Node): true {
    if (name.type === 'Identifier' || name.type === 'JSXIdentifier') this.names.add(name);
    return true;
  }

  private add({ start }: t.Node, variable: string | undefined, member?: string): void {
    const scope = this.scopes.findLast(({ names }) => names.includes(variable ?? ''));
    this.references.push({ start: start ?? 0, variable, member, declaredIn: scope?.node });
  }

  private addMutation(node: t.Node): void {
    const target = mutatedBy(node);
    if (!target) return;
    const root = rootName(target);
    for (const name of root === undefined ? namesIn(target) : [root]) {
      const nodes = this.mutations.get(name) ?? [];
      this.mutations.set(name, nodes);
      nodes.push(node);
    }
  }
}

/** What an assignment assigns to, or the method in a call such as `list.push(item)`. */
export function mutatedBy(node: t.Node): t.Node | undefined {
  if (node.type === 'AssignmentExpression') return node.left;
  if (node.type === 'UpdateExpression') return node.argument;
  return isCall(node) && isMember(node.callee) && MUTATING_METHODS.has(lastName(node.callee) ?? '')
    ? node.callee
    : undefined;
}

function declaredBy(node: t.Node): string[] {
  switch (node.type) {
    case 'BlockStatement':
    case 'TSModuleBlock':
      return node.body.flatMap(declaredNames);
    case 'SwitchStatement':
      return node.cases.flatMap(({ consequent }) => consequent.flatMap(declaredNames));
    case 'ForStatement':
      return node.init ? declaredNames(node.init) : [];
    case 'ForInStatement':
    case 'ForOfStatement':
      return declaredNames(node.left);
    case 'CatchClause':
      return namesIn(node.param ?? null);
    case 'TSEnumDeclaration':
      return node.members.flatMap(({ id }) => namesIn(id));
    default:
      return isFunction(node) ? node.params.flatMap(namesIn) : [];
  }
}

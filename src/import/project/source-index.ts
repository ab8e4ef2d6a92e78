import type * as t from '@babel/types';
import { cached } from '../../model/cached.js';
import {
  contains,
  declaredNames,
  isCall,
  isFunction,
  isMember,
  keyName,
  lastName,
  namesIn,
  requiredBy,
  rootName,
  visitNodes,
  type CallNode,
} from './syntax.js';

/** One use of a variable, of a member's name or of `require`. */
export interface Reference {
  readonly start: number;
  /** Absent for a member of something that is no variable, as in `a().b`. */
  readonly variable?: string;
  readonly member?: string;
  readonly required?: string;
  /** A call's first argument, where that is text. */
  readonly key?: string;
  /** It leads up to a method such as `isFocused`, which changes nothing. */
  readonly onlyReads?: boolean;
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
const REGISTERS = /^(register|provide|bind)|^(put|set|add)(Component|Screen|Instance)?$/;
const READS_NAVIGATION =
  /^(get(Current(Route|Options)|(Root)?State|Id)|is(Focused|Ready)|canGoBack)$/;
const MUTATING_METHODS = new Set([
  'push',
  'unshift',
  'splice',
  'pop',
  'shift',
  'sort',
  'reverse',
  'set',
  'add',
  'delete',
]);

/** What the evaluator keeps asking of a file, gathered in one pass so that it never walks the tree to ask. */
export class SourceIndex {
  private readonly references: Reference[] = [];
  /** The assignments, and calls such as `push`, by the variable that they start from. */
  readonly mutations = new Map<string, t.Node[]>();
  /** The calls of functions named like `setValue`, by that name. */
  readonly setterCalls = new Map<string, CallNode[]>();
  /** For `<Session.Provider value={...}>`, the context's name and the value. */
  readonly providers: [string, t.Node][] = [];
  /** For calls such as `container.register(KEY, Component)`, the key as spelled and the component. */
  readonly registrations: [string, t.Node][] = [];
  private readonly scopes: OpenScope[] = [];
  /** Keys and members, which come after their parents in the walk and are no variables. */
  private readonly names = new Set<t.Node>();
  private readUntil = 0;

  constructor(program: t.Program) {
    visitNodes(program, (node) => this.visit(node));
    this.references.sort((a, b) => a.start - b.start);
  }

  referencesIn({ start, end }: t.Node): Reference[] {
    const from = (offset: number) => firstIndexFrom(this.references, offset, startOf);
    return this.references.slice(from(start ?? 0), from(end ?? 0));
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
        if (READS_NAVIGATION.test(member) && isPlainPath(node.object))
          this.readUntil = node.end ?? 0;
        const variable = 'name' in node.object ? lastName(node.object) : undefined;
        if (variable !== undefined) {
          this.add(node, variable, member);
          return false;
        }
        this.add(node.property, undefined, member);
        this.skip(node.property);
        return true;
      }
      case 'JSXOpeningElement':
        this.addProvider(node);
        return true;
      case 'JSXAttribute':
        return this.skip(node.name);
      case 'ObjectProperty':
        return node.computed || this.skip(node.key);
    }
    const names = declaredBy(node);
    if (names.length > 0) this.scopes.push({ node, names });
    if (isCall(node)) this.addCall(node);
    this.addMutation(node);
    return !TYPES.has(node.type);
  }

  private skip(name: t.Node): true {
    if (name.type === 'Identifier' || name.type === 'JSXIdentifier') this.names.add(name);
    return true;
  }

  private add({ start }: t.Node, variable: string | undefined, member?: string): void {
    const declaredIn = this.scopes.findLast(({ names }) => names.includes(variable ?? ''))?.node;
    const onlyReads = (start ?? 0) < this.readUntil;
    this.references.push({ start: start ?? 0, variable, member, onlyReads, declaredIn });
  }

  private addCall(node: CallNode): void {
    const start = node.start ?? 0;
    const required = requiredBy(node);
    const [first, second] = node.arguments;
    if (required !== undefined) this.references.push({ start, required });
    else if (first?.type === 'StringLiteral') this.references.push({ start, key: first.value });
    const { callee } = node;
    const name = lastName(callee) ?? '';
    if (callee.type === 'Identifier' && name.startsWith('set'))
      cached(this.setterCalls, name, () => []).push(node);
    // InversifyJS writes `bind(KEY).toConstantValue(Component)`.
    const bound =
      name === 'toConstantValue' && isMember(callee) && isCall(callee.object) && callee.object;
    const [key, value] = bound
      ? [bound.arguments[0], first]
      : REGISTERS.test(name)
        ? [first, second]
        : [];
    if (value) this.addRegistration(key && fixedKeyOf(key), value);
    // Awilix writes `register({ key: asValue(Component) })`.
    else if (name === 'register' && key?.type === 'ObjectExpression') {
      for (const each of key.properties)
        if (each.type === 'ObjectProperty') this.addRegistration(keyName(each), each.value);
    }
  }

  private addRegistration(key: string | undefined, given: t.Node): void {
    const value = registeredBy(given);
    if (key && /^(use)?[A-Z][a-z]/.test(lastName(value) ?? ''))
      this.registrations.push([key, value]);
  }

  private addProvider({ name, attributes }: t.JSXOpeningElement): void {
    const tag = lastName(name) ?? '';
    const context =
      name.type === 'JSXMemberExpression' && tag === 'Provider'
        ? lastName(name.object)
        : /^(\w+)(Context|Provider)$/.test(tag) && tag.replace(/Provider$/, 'Context');
    if (!context) return;
    for (const each of attributes) {
      if (each.type !== 'JSXAttribute' || each.name.name !== 'value') continue;
      if (each.value?.type === 'JSXExpressionContainer')
        this.providers.push([context, each.value.expression]);
    }
  }

  private addMutation(node: t.Node): void {
    const target = mutatedBy(node);
    if (!target) return;
    const root = rootName(target);
    for (const name of root === undefined ? namesIn(target) : [root])
      cached(this.mutations, name, () => []).push(node);
  }
}

/** In a list that is in the order of the source, the first item at or after this offset. */
export function firstIndexFrom<Item>(
  items: readonly Item[],
  offset: number,
  offsetOf: (item: Item) => number,
): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (offsetOf(items[middle] as Item) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

function startOf({ start }: Reference): number {
  return start;
}

function isPlainPath(node: t.Node): boolean {
  return isMember(node)
    ? isPlainPath(node.object)
    : /^(Identifier|ThisExpression)$/.test(node.type);
}

/** The component in `{ useValue: Component }`, `asValue(Component)` and `() => Component`. */
function registeredBy(given: t.Node): t.Node {
  if (given.type === 'ArrowFunctionExpression') return given.body;
  if (isCall(given) && lastName(given.callee) === 'asValue') return given.arguments[0] ?? given;
  const [only] = given.type === 'ObjectExpression' ? given.properties : [];
  return only?.type === 'ObjectProperty' && keyName(only) === 'useValue' ? only.value : given;
}

/** A variable such as `name` may hold any key, and all code that uses that word would seem to look it up. */
function fixedKeyOf(key: t.Node): string | undefined {
  const spelling = spellingOf(key);
  const isVariable = key.type !== 'StringLiteral' && /^([a-z]+|appName)$/.test(spelling ?? '');
  return isVariable ? undefined : spelling;
}

/** `row` for `'row'`, and `ROW` for `TOKENS.ROW`. */
export function spellingOf(key: t.Node): string | undefined {
  return key.type === 'StringLiteral' ? key.value : lastName(key);
}

/** What an assignment assigns to, or the method in a call such as `list.push(item)`. */
export function mutatedBy(node: t.Node): t.Node | undefined {
  if (node.type === 'AssignmentExpression') return node.left;
  if (node.type === 'UpdateExpression') return node.argument;
  if (node.type === 'UnaryExpression' && node.operator === 'delete') return node.argument;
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

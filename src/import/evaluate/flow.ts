import type * as t from '@babel/types';
import { cached } from '../../model/cached.js';
import type { Condition } from '../../model/condition.js';
import { mutatedBy } from '../project/source-index.js';
import { childrenOf, isCall, isClass, isFunction, isMember, lastName } from '../project/syntax.js';
import { conditionOf, equalityOf } from './conditions.js';
import { all, ALWAYS, any, conjunctsOf, flag, NEVER, not } from './logic.js';
import { isEndless, listLoopedOver, MAX_ITERATIONS } from './loops.js';
import type { Scope } from './scope.js';
import {
  itemsOf,
  known,
  UNKNOWN,
  type Code,
  type Guarded,
  type Guards,
  type Lazy,
} from './value.js';

interface Visitor {
  /** Whether anything in this code is of interest. What is not is passed over unevaluated. */
  shouldVisit(code: Code): boolean;
  /** A call or an assignment. `discarded` says that nothing uses its value. */
  effect?(code: Code, when: Guards, discarded: boolean): void;
  result?(code: Code | undefined, when: Guards): void;
  ruledOut?(branch: t.Node): void;
  /** The offset in the file past which statements are not looked at. */
  readonly until?: number;
}

/** The conditions under which control reaches a point, or undefined if it never does. */
type PathCondition = Guards | undefined;
type Branch = readonly [condition: Condition, code: t.Node | null | undefined];

/**
 * Walks a function's body, or a block in its own scope, in the order in which it runs. Both sides
 * of an undecided branch are walked, each with the conditions that lead there.
 */
export function walk({ node, scope }: Code, visitor: Visitor): void {
  const walker = new Walker(visitor);
  if (node.type === 'BlockStatement' || node.type === 'Program') {
    const exits = walker.statements(node.body, scope, []);
    if (exits) visitor.result?.(undefined, exits);
  } else {
    walker.expression(node, scope, [], true);
    visitor.result?.({ node, scope }, []);
  }
}

class Walker {
  private breaks: Guards[] = [];

  constructor(private readonly visitor: Visitor) {}

  statements(nodes: readonly t.Node[], scope: Scope, start: Guards): PathCondition {
    let when: PathCondition = start;
    for (const node of nodes) {
      if (when) when = this.statement(node, scope, when);
      else if (!isFunction(node)) this.ruleOut(node, scope);
    }
    return when;
  }

  private statement(node: t.Node, scope: Scope, when: Guards): PathCondition {
    if ((node.start ?? 0) > (this.visitor.until ?? Infinity)) return when;
    scope.module.program.noteBranch(node, true);
    if (!canLeave(node) && !this.visitor.shouldVisit({ node, scope })) return when;
    switch (node.type) {
      case 'BlockStatement':
        return this.statements(node.body, scope.block(node), when);
      case 'ReturnStatement':
        if (node.argument) this.expression(node.argument, scope, when, false);
        this.visitor.result?.(node.argument ? { node: node.argument, scope } : undefined, when);
        return undefined;
      case 'BreakStatement':
        this.breaks.push(when);
        return undefined;
      case 'ThrowStatement':
      case 'ContinueStatement':
        return undefined;
      case 'IfStatement':
        this.expression(node.test, scope, when, false);
        return this.fork(branchesOf(node, scope), scope, when);
      case 'SwitchStatement':
        return this.cases(node, scope.block(node), when);
      case 'TryStatement': {
        const failed = flag('failed', { subject: { node: node.handler ?? node, scope } });
        const arms: Branch[] = [
          [not(failed), node.block],
          [failed, node.handler?.body],
        ];
        const exits = node.handler
          ? this.fork(arms, scope, when)
          : this.statement(node.block, scope, when);
        if (node.finalizer) this.statement(node.finalizer, scope, when);
        return exits;
      }
      case 'ForOfStatement':
      case 'ForInStatement':
      case 'ForStatement':
      case 'WhileStatement':
      case 'DoWhileStatement':
        this.loop(node, scope, when);
        // What follows the loop runs only if no turn of it has returned.
        if (!isEndless(node))
          return canReturn(node)
            ? [...when, not(flag('returned', { subject: { node, scope } }))]
            : when;
        // Only a return leaves it, in an iteration that was not walked. The loop stands for that unknown value.
        this.visitor.result?.({ node, scope }, when);
        return undefined;
      case 'LabeledStatement':
        return this.statement(node.body, scope, when) ?? when;
      case 'ExpressionStatement':
        this.expression(node.expression, scope, when, true);
        return when;
      default:
        this.expression(node, scope, when, false);
        return when;
    }
  }

  private fork(arms: readonly Branch[], scope: Scope, when: Guards): PathCondition {
    let narrowed = false;
    const exits = arms.flatMap(([condition, node]) => {
      if (condition === NEVER) {
        if (node) this.ruleOut(node, scope);
        return [];
      }
      const entry = [...when, ...conjunctsOf(condition)];
      const exit = node ? this.statement(node, scope, entry) : entry;
      narrowed ||= exit !== entry;
      return exit ? [exit] : [];
    });
    return narrowed ? join(when, exits) : when;
  }

  private cases(
    { discriminant, cases }: t.SwitchStatement,
    scope: Scope,
    when: Guards,
  ): PathCondition {
    const tests = cases.map(({ test }) => (test ? equalityOf(discriminant, test, scope) : NEVER));
    const otherwise = not(any(tests));
    const outer = this.breaks;
    const exits: Guards[] = (this.breaks = []);
    let entering: Condition[] = [];
    for (const [index, { test, consequent }] of cases.entries()) {
      entering.push(test ? (tests[index] ?? NEVER) : otherwise);
      if (consequent.length === 0) continue;
      const condition = any(entering);
      if (condition === NEVER) consequent.forEach((node) => this.ruleOut(node, scope));
      const exit =
        condition !== NEVER &&
        this.statements(consequent, scope, [...when, ...conjunctsOf(condition)]);
      entering = exit ? [all(exit.slice(when.length))] : [];
    }
    if (cases.every(({ test }) => test)) entering.push(otherwise);
    if (any(entering) !== NEVER) exits.push([...when, ...conjunctsOf(any(entering))]);
    this.breaks = outer;
    return cases.some(({ consequent }) => consequent.some(canReturn)) ? join(when, exits) : when;
  }

  private loop(node: t.Loop, scope: Scope, when: Guards): void {
    const head = 'left' in node ? node.left : 'init' in node ? node.init : undefined;
    const patterns =
      head?.type === 'VariableDeclaration' ? head.declarations.map(({ id }) => id) : [];
    const items = itemsOf(listLoopedOver(node, scope));
    this.iterate(items, patterns, { node: node.body, scope }, when);
  }

  private iterate(items: Guarded<Lazy>[], patterns: t.Node[], body: Code, when: Guards): void {
    const outer = this.breaks;
    this.breaks = [];
    for (const item of items.slice(0, MAX_ITERATIONS)) {
      const scope = body.scope.child();
      scope.items = [item.value];
      patterns.forEach((pattern, index) =>
        scope.bind(pattern, index ? known(UNKNOWN) : item.value),
      );
      this.statement(body.node, scope, [...when, ...item.when]);
    }
    this.breaks = outer;
  }

  expression(node: t.Node, scope: Scope, when: Guards, discarded: boolean): void {
    if (isFunction(node) || isClass(node) || !this.visitor.shouldVisit({ node, scope })) return;
    if (node.type === 'ConditionalExpression' || node.type === 'LogicalExpression') {
      return this.choose(node, scope, when, discarded);
    }
    if (isCall(node) && isMember(node.callee) && lastName(node.callee) === 'forEach') {
      const [callback] = node.arguments;
      if (callback && isFunction(callback)) {
        const items = itemsOf(scope.evaluate(node.callee.object));
        const walker = new Walker({ ...this.visitor, result: undefined });
        scope.module.program.noteEntry(callback, scope);
        return walker.iterate(items, callback.params, { node: callback.body, scope }, when);
      }
    }
    const passesOn = discarded && /^(Await|Yield|Unary|Sequence)Expression$/.test(node.type);
    for (const child of childrenOf(node)) this.expression(child, scope, when, passesOn);
    if (isCall(node) || node.type === 'NewExpression' || mutatedBy(node)) {
      this.visitor.effect?.({ node, scope }, when, discarded);
    }
  }

  private choose(
    node: t.ConditionalExpression | t.LogicalExpression,
    scope: Scope,
    when: Guards,
    discarded: boolean,
  ): void {
    this.expression('test' in node ? node.test : node.left, scope, when, false);
    for (const [guard, arm] of branchesOf(node, scope)) {
      if (!arm) continue;
      scope.module.program.noteBranch(arm, guard !== NEVER);
      if (guard === NEVER) this.ruleOut(arm, scope);
      else this.expression(arm, scope, [...when, ...conjunctsOf(guard)], discarded);
    }
  }

  private ruleOut(node: t.Node, scope: Scope): void {
    scope.module.program.noteBranch(node, false);
    this.visitor.ruledOut?.(node);
  }
}

function branchesOf(node: t.Conditional | t.LogicalExpression, scope: Scope): Branch[] {
  const condition = conditionOf('test' in node ? node.test : node.left, scope);
  if ('right' in node) return [[node.operator === '&&' ? condition : not(condition), node.right]];
  return [
    [condition, node.consequent],
    [not(condition), node.alternate],
  ];
}

function join(before: Guards, paths: readonly Guards[]): PathCondition {
  if (paths.length < 2) return paths[0];
  const condition = any(paths.map((path) => all(path.slice(before.length))));
  return condition === ALWAYS ? before : [...before, condition];
}

function containsStatement(pattern: RegExp): (node: t.Node) => boolean {
  const cache = new WeakMap<t.Node, boolean>();
  return function containsMatch(node): boolean {
    if (!/Statement$|^SwitchCase$|^CatchClause$/.test(node.type)) return false;
    return cached(
      cache,
      node,
      () => pattern.test(node.type) || childrenOf(node).some(containsMatch),
    );
  };
}

const canReturn = containsStatement(/^(Return|Throw)/);
const canLeave = containsStatement(/^(Return|Throw|Break|Continue)/);

// Splits the conditions on the way to a call into those that navsim decides, which become the step's
// `if`, and the rest, which are quoted as its `guard`. The evaluator names a test after its words, so
// two variables of one name look alike. Here each undecided test is known by what it reads.
import { cached } from '../../model/cached.js';
import type { Condition, Flags, Operand } from '../../model/condition.js';
import { groupBy } from '../../model/group-by.js';
import {
  all,
  ALWAYS,
  conjunctsOf,
  flag,
  isImpossible,
  literal,
  NEVER,
  not,
  testOf,
  type FlagTest,
} from '../evaluate/logic.js';
import type { Guards } from '../evaluate/value.js';
import type { GuardSubject, GuardTest } from '../source-call.js';
import { assumptionOf } from '../trace/assumptions.js';
import type { ScreenTrace } from '../trace/screen-trace.js';
import { idOf } from '../trace/signature.js';
import { decide, type DecisionContext, type Expected } from './decide.js';
import {
  assumedValue,
  isFixedInRender,
  isSameVariable,
  keyOfValue,
  comesFrom,
  subjectOf,
} from './guard-subjects.js';
import { GuardPrinter, joinTests, SUBJECTS, type UndecidedTest } from './guard-text.js';
import { mapLeaves, nameOf, operandsOf, type Leaf } from './leaves.js';
import type { StateContext } from './navigation-state.js';

const MAX_PARTS = 3;
const CONTRADICTION_COST = 1000;
const MAX_ALIASES = 12;
/** No flag of the app can start with this. */
const UNDECIDED = '?';
const COSTS: { readonly [Subject in GuardSubject]?: number } = {
  caller: 100,
  error: 100,
  callback: 10,
};

export class GuardReader {
  /** The parts of each guard that was quoted. */
  readonly quoted = new Map<string, readonly GuardTest[]>();
  private readonly undecided = new Map<string, UndecidedTest>();
  private readonly resolved = new Map<string, Map<Condition, Condition>>();
  private readonly flagOperands: ReadonlyMap<string, Operand[]>;
  private readonly printer = new GuardPrinter(this.undecided);
  private depth = 0;

  constructor(
    private readonly flags: Flags,
    /** The conditions that choose screens, which the flags were taken from. */
    structural: readonly Condition[],
    private readonly params: DecisionContext['params'],
  ) {
    this.flagOperands = groupBy(structural.flatMap(operandsOf), nameOf);
  }

  /** The parts that must all hold on this screen, each decided as far as it can be. */
  resolve(when: Guards, trace: ScreenTrace, runsIn: StateContext['runsIn'] = 'effect'): Guards {
    return conjunctsOf(all(when.map((one) => this.resolveOne(one, { trace, runsIn }))));
  }

  isDecided(condition: Condition): boolean {
    return operandsOf(condition).every((operand) => !this.undecided.has(nameOf(operand)));
  }

  /** A hook's result is the same throughout a render, where a call or a ref may differ each time. */
  cannotHold(conditions: Guards): boolean {
    const isFixed = (operand: Operand) => {
      const test = this.undecided.get(nameOf(operand))?.test;
      return test !== undefined && isFixedInRender(test.subject);
    };
    if (!isImpossible(conditions)) return false;
    return isImpossible(conditions.filter((part) => operandsOf(part).every(isFixed)));
  }

  readsOnlyFlags(condition: Condition): boolean {
    return operandsOf(condition).every((operand) => Object.hasOwn(this.flags, nameOf(operand)));
  }

  /** Whether they read `useIsFocused()`, which renders the screen again as it changes. */
  followsFocus(conditions: Guards): boolean {
    return this.undecidedIn(conditions).some(
      (one) => one?.test && comesFrom(one.test.subject, /^useIsFocused$/),
    );
  }

  /** A name for a flag that stands for these undecided conditions, if they are one plain test. */
  nameFor([only, ...others]: Guards): string | undefined {
    const test = only?.kind === 'flag' && others.length === 0 && this.undecided.get(only.name);
    return test && !test.isInWords ? test.name : undefined;
  }

  /** How much these undecided conditions ask for. It is 0 if they hold when all goes as usual. */
  costOf(conditions: Guards): number {
    const unusual = conditions.filter((condition) => this.assume(condition) !== ALWAYS);
    const reads = this.undecidedIn(unusual).map((one) => one?.reads);
    const start = isImpossible(conditions) ? CONTRADICTION_COST : 0;
    return reads.reduce((sum, each) => sum + ((each && COSTS[each]) ?? 1), start);
  }

  /** The undecided conditions as source, leaving out those that hold when all goes as usual. */
  quote(conditions: Guards): string | undefined {
    // Of two tests that contradict each other, the outer one was made earlier or of another variable.
    const isOutdated = (outer: Condition, index: number) =>
      conditions.slice(index + 1).some((inner) => isImpossible([outer, inner]));
    const current = isImpossible(conditions)
      ? conditions.filter((one, index) => !isOutdated(one, index))
      : conditions;
    const tests = current.flatMap((condition) => {
      const usual = this.assume(condition);
      return conjunctsOf(usual === NEVER ? condition : usual).map((part) =>
        this.printer.describe(part),
      );
    });
    if (tests.length === 0) return undefined;
    const guard = joinTests(tests);
    if (!this.quoted.has(guard)) this.quoted.set(guard, tests);
    return guard;
  }

  /** One for each operand, and undefined for those that are decided. */
  private undecidedIn(conditions: Guards): (UndecidedTest | undefined)[] {
    return conditions.flatMap(operandsOf).map((each) => this.undecided.get(nameOf(each)));
  }

  private resolveOne(condition: Condition, where: StateContext): Condition {
    const key = `${idOf(where.trace)} ${where.runsIn}`;
    const known = cached(this.resolved, key, () => new Map());
    return mapLeaves(condition, (leaf) => this.resolveLeaf(leaf, where), known);
  }

  private resolveLeaf(leaf: Leaf, where: StateContext): Condition {
    const operand = 'left' in leaf ? leaf.left : leaf;
    if (operand.kind !== 'flag' || this.isFlag(leaf)) return leaf;
    const assumption = assumptionOf(operand);
    if (assumption) {
      const { text: name, code: subject, reads } = assumption;
      const key = UNDECIDED + operand.name;
      this.undecided.set(key, { test: { subject }, name, reads, isInWords: true });
      return flag(key);
    }
    const test = testOf(operand);
    const assumed = test && assumedValue(test, where.runsIn);
    const key = `${UNDECIDED}${test ? keyOf(test, 'left' in leaf) : operand.name} ${assumed}`;
    const renamed = 'left' in leaf ? { ...leaf, left: flag(key) } : flag(key);
    if ('left' in leaf && test?.other) this.printer.comparedWith.set(leaf.right, test.other);
    const decided = (test && this.decide(renamed, test, where)) ?? renamed;
    const others = operandsOf(decided).filter((each) => nameOf(each) !== key);
    const parts = this.undecidedIn(others);
    if (!this.undecided.has(key)) {
      const inner = SUBJECTS.find((one) => parts.some((part) => part?.reads === one));
      const reads = test ? subjectOf(test, inner) : 'data';
      this.undecided.set(key, { test, name: operand.name, reads, assumed });
    }
    const settles = [decided, not(decided)]
      .flatMap(conjunctsOf)
      .some((part) => this.isDecided(this.assume(part)));
    // Where nothing in its definition is decided, a variable's name says more than a prop's does.
    const saysMore = (part?: UndecidedTest) =>
      part?.assumed !== undefined ||
      part?.test?.subject.scope.module !== test?.subject.scope.module ||
      test?.subject.node.type === 'ConditionalExpression';
    const isShort = others.length <= MAX_PARTS && others.length === operandsOf(decided).length;
    return settles || (isShort && parts.some(saysMore)) ? decided : renamed;
  }

  private decide(leaf: Leaf, { subject, other, differs }: FlagTest, where: StateContext) {
    const given = other?.scope.evaluate(other.node);
    if ((given && given.kind !== 'constant') || this.depth > MAX_ALIASES) return undefined;
    const listed = 'left' in leaf && leaf.right.kind === 'literal' ? leaf.right.value : undefined;
    const expected: Expected = given ? (given.value ?? null) : listed;
    const resolve = (condition: Condition) => this.resolveOne(condition, where);
    const undecided = differs ? not(leaf) : leaf;
    this.depth += 1;
    const holds = decide(subject, expected, { ...where, params: this.params, resolve, undecided });
    this.depth -= 1;
    return holds && differs ? not(holds) : holds;
  }

  private isFlag(leaf: Leaf): boolean {
    const operand = 'left' in leaf ? leaf.left : leaf;
    const name = nameOf(operand);
    if (!Object.hasOwn(this.flags, name)) return false;
    const right = 'left' in leaf ? leaf.right : undefined;
    if (right?.kind === 'literal' && typeof this.flags[name] !== typeof right.value) return false;
    const others = this.flagOperands.get(name) ?? [];
    return (
      others.length === 0 ||
      others.some((other) => isSameVariable(name, testOf(operand), testOf(other)))
    );
  }

  private assume(condition: Condition): Condition {
    return mapLeaves(condition, (leaf) => {
      const assumed = leaf.kind === 'flag' ? this.undecided.get(leaf.name)?.assumed : undefined;
      return literal(assumed) ?? leaf;
    });
  }
}

function keyOf({ subject, other, differs }: FlagTest, isCompared: boolean): string {
  const key = keyOfValue(subject);
  return other && !isCompared ? [key, keyOfValue(other), differs].join(' ') : key;
}

// Splits the conditions on the way to a call into those that navsim decides, which become the step's
// `if`, and the rest, which are quoted as its `guard`. The evaluator names a test after its words, so
// two variables of one name look alike. Here each undecided test is known by what it reads.
import type { Condition, Flags, Operand } from '../../model/condition.js';
import { groupBy } from '../../model/group-by.js';
import {
  all,
  ALWAYS,
  any,
  conjunctsOf,
  flag,
  isImpossible,
  NEVER,
  not,
  testOf,
  type FlagTest,
} from '../evaluate/logic.js';
import { sourceOf } from '../evaluate/scope.js';
import type { Code, Guards } from '../evaluate/value.js';
import type { GuardSubject, GuardTest } from '../source-call.js';
import { assumptionOf } from '../trace/assumptions.js';
import type { ScreenTrace } from '../trace/screen-trace.js';
import { idOf } from '../trace/signature.js';
import { decide, type DecisionContext, type Expected } from './decide.js';
import {
  assumedValue,
  isSameVariable,
  keyOfValue,
  quoteOperand,
  comesFrom,
  subjectOf,
} from './guard-subjects.js';
import type { StateContext } from './navigation-state.js';

const MAX_TEXT = 120;
const MAX_GUARD = 200;
const MAX_PARTS = 3;
const CONTRADICTION_COST = 1000;
const MAX_ALIASES = 12;
/** No flag of the app can start with this. */
const UNDECIDED = '?';
/** A test that reads several things counts as the first of these. */
const SUBJECTS: GuardSubject[] = [
  'navigation',
  'param',
  'caller',
  'error',
  'callback',
  'data',
  'state',
  'loading',
];

const COSTS: { readonly [Subject in GuardSubject]?: number } = {
  caller: 100,
  error: 100,
  callback: 10,
};

type Leaf = Operand | Extract<Condition, { left: Operand }>;

interface UndecidedTest {
  readonly test?: FlagTest;
  readonly name: string;
  readonly reads: GuardSubject;
  /** What it is taken to be when all goes as usual. */
  readonly assumed?: boolean;
  /** Its name is a sentence, since no code spells it out. */
  readonly isInWords?: boolean;
}

export class GuardReader {
  /** The parts of each guard that was quoted. */
  readonly quoted = new Map<string, readonly GuardTest[]>();
  private readonly undecided = new Map<string, UndecidedTest>();
  private readonly resolved = new Map<string, Map<Condition, Condition>>();
  private readonly flagOperands: ReadonlyMap<string, Operand[]>;
  private readonly comparedWith = new WeakMap<Operand, Code>();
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

  readsOnlyFlags(condition: Condition): boolean {
    return operandsOf(condition).every((operand) => Object.hasOwn(this.flags, nameOf(operand)));
  }

  /** Whether they read `useIsFocused()`, which renders the screen again as it changes. */
  followsFocus(conditions: Guards): boolean {
    const tests = conditions
      .flatMap(operandsOf)
      .map((each) => this.undecided.get(nameOf(each))?.test);
    return tests.some((test) => test && comesFrom(test.subject, /^useIsFocused$/));
  }

  /** A name for a flag that stands for these undecided conditions, if they are one plain test. */
  nameFor([only, ...others]: Guards): string | undefined {
    const test = only?.kind === 'flag' && others.length === 0 && this.undecided.get(only.name);
    return test && !test.isInWords ? test.name : undefined;
  }

  /** How much these undecided conditions ask for. It is 0 if they hold when all goes as usual. */
  costOf(conditions: Guards): number {
    const unusual = conditions.filter((condition) => this.assume(condition) !== ALWAYS);
    const reads = unusual
      .flatMap(operandsOf)
      .map((each) => this.undecided.get(nameOf(each))?.reads);
    const start = isImpossible(conditions) ? CONTRADICTION_COST : 0;
    return reads.reduce((sum, each) => sum + ((each && COSTS[each]) ?? 1), start);
  }

  /** The undecided conditions as source, leaving out those that hold when all goes as usual. */
  quote(conditions: Guards): string | undefined {
    const tests = conditions.flatMap((condition) => {
      const usual = this.assume(condition);
      return conjunctsOf(usual === NEVER ? condition : usual).map((part) => this.describe(part));
    });
    if (tests.length === 0) return undefined;
    const guard = joinTests(tests);
    if (!this.quoted.has(guard)) this.quoted.set(guard, tests);
    return guard;
  }

  private resolveOne(condition: Condition, where: StateContext): Condition {
    const key = `${idOf(where.trace)} ${where.runsIn}`;
    const known = this.resolved.get(key) ?? new Map<Condition, Condition>();
    this.resolved.set(key, known);
    return mapLeaves(condition, (leaf) => this.resolveLeaf(leaf, where), known);
  }

  private resolveLeaf(leaf: Leaf, where: StateContext): Condition {
    const operand = 'left' in leaf ? leaf.left : leaf;
    if (operand.kind !== 'flag' || this.isFlag(leaf)) return leaf;
    const assumption = assumptionOf(operand);
    if (assumption) {
      const { text: name, code: subject, reads } = assumption;
      this.undecided.set(UNDECIDED + operand.name, {
        test: { subject },
        name,
        reads,
        isInWords: true,
      });
      return flag(UNDECIDED + operand.name);
    }
    const test = testOf(operand);
    const assumed = test && assumedValue(test, where.runsIn);
    const key = `${UNDECIDED}${test ? keyOf(test, 'left' in leaf) : operand.name} ${assumed}`;
    const renamed = 'left' in leaf ? { ...leaf, left: flag(key) } : flag(key);
    if ('left' in leaf && test?.other) this.comparedWith.set(leaf.right, test.other);
    const decided = (test && this.decide(renamed, test, where)) ?? renamed;
    const others = operandsOf(decided).filter((each) => nameOf(each) !== key);
    const parts = others.map((each) => this.undecided.get(nameOf(each)));
    if (!this.undecided.has(key)) {
      const inner = SUBJECTS.find((one) => parts.some((part) => part?.reads === one));
      const reads = test ? subjectOf(test, inner) : 'data';
      this.undecided.set(key, {
        test,
        name: operand.name,
        reads,
        assumed,
      });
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
      return assumed === undefined ? leaf : assumed ? ALWAYS : NEVER;
    });
  }

  private describe(condition: Condition): GuardTest {
    const parts = operandsOf(condition).flatMap((each) => this.undecided.get(nameOf(each)) ?? []);
    const code = parts.find(({ test }) => test)?.test?.subject;
    const text = this.print(condition, { left: MAX_TEXT });
    return {
      text: condition.kind === 'or' ? `(${text})` : text,
      source: code ? sourceOf(code) : '',
      reads: SUBJECTS.find((one) => parts.some(({ reads }) => reads === one)) ?? 'data',
    };
  }

  /** Parts are shared, so in full a condition can be exponentially long. */
  private print(condition: Condition, room: { left: number }): string {
    if ('operands' in condition) {
      const parts = condition.operands.flatMap((operand) => {
        if (room.left <= 0) return '...';
        const text = this.print(operand, room);
        return 'operands' in operand ? `(${text})` : text;
      });
      return [...new Set(parts)].join(condition.kind === 'and' ? ' && ' : ' || ');
    }
    const leaf = condition.kind === 'not' ? condition.operand : condition;
    if (leaf.kind === 'not' || 'operands' in leaf) return `!(${this.print(leaf, room)})`;
    const text = this.printLeaf(leaf, leaf !== condition || leaf.kind === '!=');
    room.left -= text.length;
    return text;
  }

  private printLeaf(leaf: Leaf, isNegated: boolean): string {
    const name = nameOf('left' in leaf ? leaf.left : leaf);
    const { test, isInWords, name: plain = name } = this.undecided.get(name) ?? {};
    if (isInWords) return plain;
    const subject = test ? quoteOperand(test.subject) : plain;
    const written = 'left' in leaf ? this.comparedWith.get(leaf.right) : test?.other;
    const other = written
      ? quoteOperand(written)
      : 'left' in leaf && JSON.stringify(valueOf(leaf.right));
    if (other === 'true' && test?.subject.node.type === 'BinaryExpression')
      return isNegated ? `!(${subject})` : subject;
    if (other) return `${subject} ${isNegated === Boolean(test?.differs) ? '===' : '!=='} ${other}`;
    if (!isNegated) return subject;
    return test?.subject.node.type === 'BinaryExpression' ? `!(${subject})` : `!${subject}`;
  }
}

/** The tests nearest to the call are kept, since they say the most about it. */
function joinTests(tests: readonly GuardTest[]): string {
  const texts = [...new Set(tests.map(({ text }) => text))];
  const first = texts.findIndex((_, index) => texts.slice(index).join(' && ').length <= MAX_GUARD);
  return (first === 0 ? texts : ['...', ...texts.slice(first)]).join(' && ');
}

function keyOf({ subject, other, differs }: FlagTest, isCompared: boolean): string {
  const parts = [
    keyOfValue(subject),
    ...(other && !isCompared ? [keyOfValue(other), differs] : []),
  ];
  return parts.join(' ');
}

function nameOf(operand: Operand): string {
  if (operand.kind === 'literal') return '';
  return operand.kind === 'flag' ? operand.name : `${operand.kind}s.${operand.name}`;
}

function valueOf(operand: Operand): unknown {
  return operand.kind === 'literal' ? operand.value : operand.name;
}

/** Replaces each flag and each `==`. A `!=` is taken as the negation of its `==`. */
function mapLeaves(
  condition: Condition,
  change: (leaf: Leaf) => Condition,
  known = new Map<Condition, Condition>(),
): Condition {
  const inner = (part: Condition) => mapLeaves(part, change, known);
  let result = known.get(condition);
  if (result) return result;
  if (condition.kind === 'not') result = not(inner(condition.operand));
  else if (condition.kind === '!=') result = not(inner(not(condition)));
  else if (!('operands' in condition)) result = change(condition);
  else result = (condition.kind === 'and' ? all : any)(condition.operands.map(inner));
  known.set(condition, result);
  return result;
}

const operands = new WeakMap<Condition, Operand[]>();

/** The flags that a condition reads. */
export function operandsOf(condition: Condition): Operand[] {
  if (condition.kind === 'literal') return [];
  if ('name' in condition) return [condition];
  if (condition.kind === 'not') return operandsOf(condition.operand);
  if ('left' in condition) return operandsOf(condition.left);
  const found = operands.get(condition) ?? [...new Set(condition.operands.flatMap(operandsOf))];
  operands.set(condition, found);
  return found;
}

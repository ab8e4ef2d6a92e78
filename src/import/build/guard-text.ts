// Writes undecided conditions as the text of a `guard`, in the app's own words.
import type { Condition, Operand } from '../../model/condition.js';
import type { FlagTest } from '../evaluate/logic.js';
import { sourceOf } from '../evaluate/scope.js';
import type { Code } from '../evaluate/value.js';
import type { GuardSubject, GuardTest } from '../source-call.js';
import { quoteOperand } from './guard-subjects.js';
import { nameOf, operandsOf, type Leaf } from './leaves.js';

const MAX_TEXT = 120;
/** With the dots before it, this fits the width that reports give a guard. */
const MAX_GUARD = 153;
/** A test that reads several things counts as the first of these. */
export const SUBJECTS: GuardSubject[] = [
  'navigation',
  'param',
  'caller',
  'error',
  'callback',
  'data',
  'state',
  'loading',
];

export interface UndecidedTest {
  readonly test?: FlagTest;
  readonly name: string;
  readonly reads: GuardSubject;
  /** What it is taken to be when all goes as usual. */
  readonly assumed?: boolean;
  /** Its name is a sentence, since no code spells it out. */
  readonly isInWords?: boolean;
}

export class GuardPrinter {
  /** The code that the right side of each comparison was written as. */
  readonly comparedWith = new WeakMap<Operand, Code>();

  constructor(private readonly undecided: ReadonlyMap<string, UndecidedTest>) {}

  describe(condition: Condition): GuardTest {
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
export function joinTests(tests: readonly GuardTest[]): string {
  const texts = [...new Set(tests.map(({ text }) => text))];
  const first = texts.findIndex((_, index) => texts.slice(index).join(' && ').length <= MAX_GUARD);
  return (first === 0 ? texts : ['...', ...texts.slice(first)]).join(' && ');
}

function valueOf(operand: Operand): unknown {
  return operand.kind === 'literal' ? operand.value : operand.name;
}

import { describeValues, flagsIn } from '../../model/condition.js';
import { compareSources } from '../../model/source.js';
import { wholeList } from '../../model/words.js';
import type { Rule } from '../rule.js';
import { subjectOf } from '../targets.js';

export const redirectLoop: Rule = {
  id: 'redirect-loop',
  description: 'Screens redirect to each other without end.',
  severity: 'error',

  watch({ result, calls, after }) {
    const cycle = calls.filter(({ record }) =>
      result.cycle?.some(({ action }) => action === record.action),
    );
    // The same call is named wherever the loop is entered, so that one loop is one finding.
    const [first] = cycle.toSorted((a, b) => compareSources(a.source, b.source));
    if (!first) return [];
    const hops = cycle.map(
      ({ owner, step }) => `${owner?.name ?? 'the app'} goes to ${subjectOf(step)}`,
    );
    const others = new Set(cycle.flatMap(({ source }) => (source === first.source ? [] : source)));
    // Two flags may stand for one thing, and then cannot have just any two values.
    const values = describeValues(
      after.flags,
      cycle.flatMap(({ step }) => flagsIn(step.if)),
    );
    return [
      {
        source: first.source,
        subject: subjectOf(first.step),
        message: `This redirect never settles: ${wholeList([...new Set(hops)])}, again and again.`,
        fix:
          others.size > 0
            ? `Give this call, or the one at ${wholeList([...others], 'or')}, a condition that ends the loop.`
            : 'Give the call a condition that no longer holds once it has been made.',
        guard: values.length > 1 ? wholeList(values) : undefined,
      },
    ];
  },
};

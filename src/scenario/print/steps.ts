import type { Button } from '../../model/app.js';
import type { Condition } from '../../model/condition.js';
import { printCondition } from '../condition.js';
import { writeAction } from './action.js';
import type { Block } from './yaml.js';

export function writeCondition(condition: Condition | undefined): string | boolean | undefined {
  if (condition?.kind === 'literal' && typeof condition.value === 'boolean') return condition.value;
  return condition && printCondition(condition);
}

export function writeButtons(buttons: readonly Button[], isExpo = false): Block | undefined {
  if (buttons.length === 0) return undefined;
  return new Map(
    buttons.map(({ label, steps }) => {
      const written = steps.map((step) =>
        writeAction(
          step,
          {
            if: writeCondition(step.if),
            guard: step.guard,
            source: step.source,
            alias: step.alias,
          },
          isExpo,
        ),
      );
      return [label, written.length === 1 ? written[0] : written];
    }),
  );
}

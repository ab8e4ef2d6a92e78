import { hrefGivenTo } from '../../model/action.js';
import type { Rule } from '../rule.js';
import { subjectOf } from '../targets.js';
import { guardIfUnused } from '../unread-code.js';

export const malformedCall: Rule = {
  id: 'malformed-call',
  description: 'A call has arguments that the library refuses or cannot use.',
  severity: 'error',

  inspect: ({ calls }) =>
    calls
      .filter(({ status, guessed }) => status === 'malformed' && !guessed)
      .map((call) => ({
        source: call.source,
        subject: call.verb,
        message: call.reason ?? `The library cannot use the arguments of this ${call.verb}.`,
        fix: call.fix,
        guard: guardIfUnused(call) ?? (call.screens?.[0] ? undefined : 'this code runs'),
      })),

  watch: ({ calls }, { app }) =>
    calls
      // Expo Router takes a call in the next render, so what it throws is a layout's fault.
      .filter(({ step }) => !app.routes || hrefGivenTo(step) === undefined)
      // What a render throws is put down to the last call, which a router has taken by then.
      .filter(
        ({ record }) => record.outcome === 'threw' && !record.asked.some(({ after }) => after),
      )
      .map(({ source, step, record }) => ({
        source,
        subject: subjectOf(step),
        message: `This ${step.verb} throws: ${record.detail?.split('\n')[0]}`,
      })),
};

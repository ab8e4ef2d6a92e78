import type { Asked, CallRecord } from '../../model/effect.js';
import { whyDeclined } from './declined.js';
import { requestOf } from './request.js';
import { whatWasDone } from './taken.js';
import { navigatorName } from './words.js';

/** One call: who was asked, in order, and what came of it. Empty if there is nothing to say. */
export function explainCall(call: CallRecord): string {
  const own = call.asked.filter(({ followUp }) => !followUp);
  const later = call.asked.filter(({ followUp }) => followUp);
  const clauses = own.map(clauseOf);
  const detail = call.detail?.trim().replace(/\s+/g, ' ').replace(/\.$/, '');
  switch (call.outcome) {
    case 'unavailable':
      return detail ?? `there is no ${call.action.verb} here`;
    case 'debounced':
      return 'debounce dropped it as a repeat';
    case 'threw':
      return `it threw: ${detail ?? 'no message'}`;
    case 'prevented':
      return [
        ...clauses.filter((_, at) => !own[at]?.after),
        detail ?? 'a screen prevented it',
      ].join(', ');
    case 'exited':
      return clauses.length > 0 ? `${clauses.join(', ')}, so the app exits` : 'the app exits';
    case 'unhandled':
      return (
        [clauses.join(', '), detail ?? ''].filter(Boolean).join('; ') || 'no navigator took it'
      );
    case 'handled': {
      const stopped = own.length > 0 && own.every(({ after }) => !after);
      const first = [...clauses, ...(stopped ? ['and it went no further'] : [])].join(', ');
      return [first || detail, later.map(clauseOf).join(', ')].filter(Boolean).join('; then ');
    }
  }
}

function clauseOf(asked: Asked, at: number, all: readonly Asked[]): string {
  const subject = navigatorName(asked.host);
  if (!asked.after) return `${subject} ${whyDeclined(asked)}`;
  const previous = all[at - 1];
  const name = previous && !previous.after ? requestOf(previous.action).name : undefined;
  const named = previous && whyDeclined(previous) === `has no ${name}` ? name : undefined;
  return `${subject} ${whatWasDone(asked, asked.after, named)}`;
}

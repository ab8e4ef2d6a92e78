import type { RouterCall, CallRecord } from '../../model/action-result.js';
import { navigatorName, wholeList } from '../../model/words.js';
import { whyDeclined } from './declined.js';
import { requestOf } from './request.js';
import { NO_CHANGE, describeHandled } from './handled.js';

const PLURALS: readonly (readonly [RegExp, string])[] = [
  [/^is on its first screen$/, 'are on their first screens'],
  [/^is not a (\w+)$/, 'are not $1s'],
  [/^is /, 'are '],
  [/^has /, 'have '],
  [/^does /, 'do '],
];

/** One call: who was asked, in order, and what came of it. Empty if there is nothing to say. */
export function explainCall(call: CallRecord): string {
  const asked = withRequestsCompleted(call.asked);
  const own = asked.filter(({ followUp }) => !followUp);
  const handler = own.findLast(({ after }) => after);
  const detail = detailOf(call);
  const hops = describeHops(own);
  switch (call.outcome) {
    case 'unavailable':
      return detail ?? `there is no ${call.action.verb} here`;
    case 'debounced':
      return 'debounce dropped it as a repeat';
    case 'threw':
      return joined('; then ', handler && hops, `it threw: ${detail || 'no message'}`);
    case 'prevented': {
      const declines = describeHops(own.filter(({ after }) => !after));
      const attempt = handler && `${navigatorName(handler.host)} took it`;
      return joined(', ', declines, joined(', but ', attempt, detail ?? 'a screen blocked it'));
    }
    case 'exited':
      return `${hops || 'there is nowhere to go back to'}, so the app exits`;
    case 'unhandled':
      return joined('; ', hops, detail) || 'no navigator took it';
    case 'handled': {
      const first = hops && !handler ? `${hops}, and it went no further` : hops || detail;
      return joined('; then ', first, describeHops(asked.filter(({ followUp }) => followUp)));
    }
  }
}

/** In 1 to 3, a drawer's router only notes a request, and its view then sends the real action. */
function withRequestsCompleted(asked: readonly RouterCall[]): readonly RouterCall[] {
  const at = asked.findIndex(({ followUp }) => followUp) - 1;
  const request = asked[at];
  if (request?.type !== 'drawer' || !request.after) return asked;
  const done = asked.findIndex((one, index) => index > at && one.after !== undefined);
  const completion = asked[done];
  if (!completion || completion.host?.key !== request.host?.key) return asked;
  if (describeHandled(request, request.after) !== NO_CHANGE) return asked;
  return [...asked.slice(0, at), { ...completion, followUp: false }, ...asked.slice(done + 1)];
}

export function joined(joint: string, ...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join(joint);
}

function describeHops(hops: readonly RouterCall[]): string {
  const runs: { subjects: string[]; predicate: string; lacked?: string; declined: boolean }[] = [];
  for (const [at, asked] of hops.entries()) {
    const last = runs.at(-1);
    const { name } = requestOf(asked.action);
    const named = last?.lacked === name ? name : undefined;
    const predicate = asked.after ? describeHandled(asked, asked.after, named) : whyDeclined(asked);
    const subject = navigatorName(asked.host);
    if (!last?.declined || last.predicate !== predicate) {
      const lacked = predicate === `has no ${name}` ? name : undefined;
      runs.push({ subjects: [subject], predicate, lacked, declined: !asked.after });
    } else if (hops[at - 1]?.host?.key !== asked.host?.key) {
      last.subjects.push(subject);
    }
  }
  // A name that bubbles through only two navigators reads best as a clause for each.
  return runs
    .flatMap(({ subjects, predicate, lacked }) =>
      subjects.length > (lacked === undefined ? 1 : 2)
        ? `${wholeList(subjects)} ${inPlural(predicate)}`
        : subjects.map((subject) => `${subject} ${predicate}`),
    )
    .join(', ');
}

function inPlural(predicate: string): string {
  const rule = PLURALS.find(([singular]) => singular.test(predicate));
  return rule ? predicate.replace(...rule) : predicate;
}

/** The engine's own sentence, as a clause on one line. */
export function detailOf(call: CallRecord | undefined): string | undefined {
  const line = call?.detail?.trim().replace(/\s+/g, ' ');
  // An error's message is quoted as it is, so that it can be searched for.
  if (call?.outcome === 'threw') return line;
  return line?.replace(/\.$/, '').replace(/^(The|There|No|An?)(?= )/, (word) => word.toLowerCase());
}

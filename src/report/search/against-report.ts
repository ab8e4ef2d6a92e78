import type { CallDifference } from '../../compare/against/confirm-kinds.js';
import type { AgainstResult } from '../../compare/against/fuzz-against.js';
import { plural, shellWord } from '../../model/words.js';
import { STOCK } from '../../search/fuzz/fuzzed-engine.js';
import { enginesLine } from '../compare/divergence.js';
import { joinBlocks, joinLines, renderNote, textsOf } from '../pretty/blocks.js';
import { describeEngines } from '../pretty/index.js';
import type { Report } from '../report.js';
import { callDifferenceCase, callDifferenceJson, renderCallDifference } from './call-difference.js';
import { renderList } from './coverage.js';
import { effortJson, fastPathNotes, renderEffort } from './fuzz-report.js';
import { shortIds } from '../compare/short-ids.js';

export interface AgainstOutcome extends AgainstResult {
  /** The kinds that fail nothing. */
  readonly accepted: readonly string[];
}

export function againstReport(result: AgainstOutcome, appFile: string): Report {
  const { engines, accepted, interrupted, unconfirmed, coverage } = result;
  const isAccepted = ({ kind }: CallDifference) => accepted.includes(kind);
  const known = result.differences.filter(isAccepted);
  const fresh = result.differences.filter((one) => !isAccepted(one));
  const knownKinds = known.map(({ kind }) => kind);
  const unseen = accepted.filter((kind) => !knownKinds.includes(kind));
  const count = `${plural(fresh.length, known.length > 0 ? 'new kind' : 'kind')} of difference`;
  const none = known.length > 0 ? 'No new differences' : 'No differences';
  // A difference at the start may be accepted, but must not pass for a search.
  const fails = fresh.length > 0 || result.actions === 0;
  const ids = shortIds(engines);
  const verdict = `${fresh.length > 0 ? count : fails ? 'Nothing could be compared' : none} between ${ids.from} and ${ids.to}`;
  const headline = `${verdict} in ${plural(result.actions, 'action')}, seed ${result.seed}`;
  const jsonOf = (difference: CallDifference) => callDifferenceJson(difference, engines);
  return {
    command: 'fuzz',
    ok: !fails && !interrupted,
    headline,
    pretty(terminal) {
      const footer = joinLines(
        renderEffort(verdict, fails, { ...result, mode: 'api' }, terminal),
        renderList('Accepted', knownKinds, terminal),
        renderList('Accepted, but not seen', unseen, terminal),
        renderList('Not confirmed on the real engines', unconfirmed, terminal),
        notesOf(result, fresh).map((note) => renderNote(note, terminal)),
      );
      const blocks = fresh.map((one) => renderCallDifference(one, engines, terminal));
      return `${joinBlocks(blocks, footer)}\n`;
    },
    json: () => ({
      summary: { ...effortJson(result), findings: fresh.length, accepted: known.length },
      engine: result.engine,
      against: result.against,
      mode: 'api',
      findings: fresh.map(jsonOf),
      accepted: known.map(jsonOf),
      acceptedNotSeen: unseen,
      unconfirmed,
      libraryFaults: [],
      coverage,
    }),
    cases: () =>
      fresh.length > 0
        ? fresh.map((one) => callDifferenceCase(one, engines, appFile, true))
        : [
            {
              suite: appFile,
              name: 'fuzz',
              status: fails ? 'failed' : 'passed',
              message: headline,
            },
          ],
  };
}

function notesOf(result: AgainstResult, fresh: readonly CallDifference[]): string[] {
  const { from, to } = result.engines;
  const file = fresh.find((one) => one.file)?.file;
  const canBisect = file && from.major === to.major && from.release !== to.release && !from.family;
  return textsOf(
    result.actions === 0 &&
      !result.interrupted &&
      'The app does not start alike on the two, even from the same saved state.',
    from.id === STOCK
      ? `Compared on ${describeEngines([to]).join('')}, with and without the custom router.`
      : `Compared ${enginesLine(result.engines)}.`,
    fastPathNotes(result),
    canBisect &&
      `To find the release that changed one: navsim bisect ${shellWord(file)} --good ${from.id} --bad ${to.id}`,
    fresh.length > 0 &&
      'To accept these and fail only on new kinds, add --accepted FILE --update-accepted.',
  );
}

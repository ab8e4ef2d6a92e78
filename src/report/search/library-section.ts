/* The part of the app diff's report on calls that the app's own code does not make. */
import type { AgainstResult } from '../../compare/against/fuzz-against.js';
import { listOf, plural, shellWord } from '../../model/words.js';
import { joinLines, joinBlocks, renderNote } from '../pretty/blocks.js';
import { hanging } from '../pretty/index.js';
import type { Terminal } from '../terminal.js';
import { callDifferenceCase, callDifferenceJson, renderCallDifference } from './call-difference.js';

/** So many are shown in full where they are the only news. */
export const FEW_KINDS = 5;

/** The first `inFull` kinds have their steps and results, and the rest are named. */
export function renderLibrarySection(
  result: AgainstResult,
  inFull: number,
  fails: boolean,
  terminal: Terminal,
): string {
  const { differences, engines } = result;
  if (differences.length === 0) return '';
  const title = `In other calls of the library: ${countKinds(result)} of difference`;
  const caveat = 'These are random calls on the app’s navigators, and fail nothing.';
  const head = joinLines(
    hanging('', title, terminal, terminal.colour.yellow.bold),
    !fails && renderNote(caveat, terminal),
  );
  const shown = differences
    .slice(0, inFull)
    .map((one) => renderCallDifference(one, engines, terminal, fails));
  const rest = differences.slice(inFull).map(({ kind }) => kind);
  const folded =
    rest.length > 0 && renderNote(`--verbose shows ${listOf(rest, 'and', 6)}.`, terminal);
  return shown.length === 0 ? joinLines(head, folded) : joinBlocks(head, shown, folded);
}

export function countKinds({ differences, hasMore }: AgainstResult): string {
  return `${hasMore ? 'at least ' : ''}${plural(differences.length, 'kind')}`;
}

/** What was tried, and how to try more. */
export function libraryNote(
  { actions, differences, engine, against }: AgainstResult,
  path: string,
): string {
  const longer = `navsim fuzz ${shellWord(path)} --engine ${engine.id} --against ${against.id}`;
  const found = differences.length === 0 ? ', and none differed' : '';
  return `Also made ${plural(actions, 'random call')} and flag changes on the app’s navigators${found}. For a longer search: ${longer}`;
}

export function libraryJson(result: AgainstResult): object {
  const { actions, runs, hasMore, engines } = result;
  const differences = result.differences.map((one) => callDifferenceJson(one, engines));
  return { actions, runs, hasMore, differences };
}

export function libraryCases(
  { differences, engines }: AgainstResult,
  file: string,
  fails: boolean,
) {
  return differences.map((one) => callDifferenceCase(one, engines, file, fails));
}

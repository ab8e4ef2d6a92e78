/* The file of accepted differences: one kind on each line, and `#` starts a comment. */
import { existsSync } from 'node:fs';
import { InputError } from '../../model/problem.js';
import { printAction } from '../../scenario/print/action.js';
import { readText } from '../../scenario/read-text.js';
import { writeFileAtomically } from '../../system/write-file.js';
import type { CallDifference } from './confirm-kinds.js';

const KIND = /^[^/\s]+\/[^/\s]+\/[a-z]+$/;
const HEADING = '# Kinds of difference that navsim fuzz --against does not fail on.\n';

export function readAccepted(file: string): string[] {
  return readText(file)
    .split(/\r\n?|\n/)
    .flatMap((line, at) => {
      const kind = line.replace(/#.*/, '').trim();
      if (kind === '' || KIND.test(kind)) return kind || [];
      throw new InputError({
        message: `"${kind.slice(0, 60)}" is not a kind of difference.`,
        suggestion: 'Write one on each line as the report names it, such as stack/push/routes.',
        at: { file, line: at + 1, column: 1 },
        excerpt: line,
      });
    });
}

/** Only adds, since a short search, or one shard, may not meet a kind that is still there. */
export function addAccepted(file: string, differences: readonly CallDifference[]): void {
  const text = existsSync(file) ? readText(file) : HEADING;
  const lines = differences.map(({ kind, actions }) => {
    const example = actions
      .map(printAction)
      .join(', ')
      .replace(/[\p{C}\u2028\u2029]+/gu, ' ');
    return `${kind}  # ${example || 'at the start'}\n`;
  });
  writeFileAtomically(file, text.replace(/[^\n]$/, '$&\n') + lines.join(''));
}

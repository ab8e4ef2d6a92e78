import { didYouMean, nearest } from '../model/suggest.js';

/**
 * "Did you mean" for a screen's name. Words that two names share, such as Screen, make them look
 * alike, so the words in which they differ must be close too.
 */
export function suggestScreen(name: string, names: Iterable<string>): string | undefined {
  const isClose = (other: string) => {
    const [own, others] = [wordsOnlyIn(name, other), wordsOnlyIn(other, name)];
    return Math.min(own.length, others.length) < 3 || own === others || nearest(own, [others]);
  };
  return didYouMean(name, [...names].filter(isClose));
}

function wordsOnlyIn(name: string, other: string): string {
  const shared = wordsOf(other);
  return wordsOf(name)
    .filter((word) => !shared.includes(word))
    .join('');
}

function wordsOf(name: string): string[] {
  return name.split(/[\s_/.-]+|(?<=[a-z])(?=[A-Z])/).map((word) => word.toLowerCase());
}

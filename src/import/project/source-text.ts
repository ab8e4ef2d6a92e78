import { readFileSync } from 'node:fs';
import { decode, normaliseText } from '../../scenario/read-text.js';

const LONGEST_WRITTEN_LINE = 500;
const LARGEST_TABLE = 30_000;

/** Like Metro, this lets a stray byte in a comment or a string pass. Every line ends with \n. */
export function readSource(file: string): string {
  return decodeSource(readFileSync(file), file);
}

export function decodeSource(bytes: Buffer, file: string): string {
  const isWide = bytes.subarray(0, 4).includes(0);
  return normaliseText(isWide ? decode(bytes, file) : bytes.toString('utf8'));
}

/** A minified bundle or a large table of data, which is slow to read and holds none of the app. */
export function isGenerated(text: string, file: string): boolean {
  // An app may hold hundreds of Lottie animations.
  if (file.endsWith('.json')) return text.length > LARGEST_TABLE || /"layers":\s*\[/.test(text);
  return text.length > LONGEST_WRITTEN_LINE * (text.split('\n').length + 20);
}

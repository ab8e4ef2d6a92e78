import { isAbsolute, relative } from 'node:path';
import { formatPosition, type Position } from '../../model/problem.js';
import { printable } from '../printable.js';

export function printPosition(at: Position): string {
  return formatPosition({ ...at, file: fileName(at.file) });
}

/** Relative, for a file under the working folder. */
export function fileName(file: string): string {
  const short = isAbsolute(file) ? relative(process.cwd(), file) : file;
  return printable(isAbsolute(file) && short.startsWith('..') ? file : short);
}

import { isUtf8 } from 'node:buffer';
import { closeSync, fstatSync, openSync, readdirSync, readSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { attempt } from '../model/attempt.js';
import { InputError, messageOf, type Problem } from '../model/problem.js';
import { nearest } from '../model/suggest.js';
import { LIMITS } from './limits.js';

const [LF, CR] = [10, 13];
const SAVE_AS_UTF8 = 'Save the file as UTF-8.';

/** Decodes UTF-8, UTF-16 or UTF-32, drops a byte-order mark, and ends every line with \n. */
export function readText(file: string): string {
  return normaliseText(decode(readBytes(file), file));
}

export function normaliseText(text: string): string {
  const unmarked = text.replace(/^\uFEFF+/, '');
  if (!unmarked.includes('\r')) return unmarked;
  // In place, because `replace` takes heap for every line.
  const bytes = Buffer.from(unmarked);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    if (byte !== CR || bytes[at + 1] !== LF) bytes[length++] = byte === CR ? LF : byte;
  }
  return bytes.toString('utf8', 0, length);
}

export function missingFile(file: string): Problem {
  const neighbours = attempt(() => readdirSync(dirname(file))) ?? [];
  const name = basename(file);
  const near =
    neighbours.find((other) => other.replace(/\.\w+$/, '') === name) ?? nearest(name, neighbours);
  return {
    message: `There is no file ${file}.`,
    suggestion: near ? `Did you mean ${join(dirname(file), near)}?` : undefined,
  };
}

function readBytes(file: string): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    // A pipe or a device has no size, so the limit is kept while reading too.
    const { size } = fstatSync(descriptor);
    const chunks: Buffer[] = [];
    for (let total = 0; Math.max(size, total) <= LIMITS.fileBytes;) {
      const chunk = Buffer.allocUnsafe(Math.max(size - total, 2 ** 16));
      const count = readSync(descriptor, chunk);
      if (count === 0) return Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, count));
      total += count;
    }
  } catch (error) {
    throw new InputError(unreadable(file, error));
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  throw new InputError({
    message: `${file} is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB.`,
    suggestion: 'Split it into several files.',
  });
}

function unreadable(file: string, error: unknown): Problem {
  switch ((error as NodeJS.ErrnoException).code) {
    case 'ENOENT':
    case 'ENOTDIR':
      return missingFile(file);
    case 'EISDIR':
      return { message: `${file} is a folder.`, suggestion: 'Name a file in it.' };
    case 'EACCES':
    case 'EPERM':
      return { message: `Cannot read ${file}: permission was denied.` };
    default:
      return { message: `Cannot read ${file}: ${messageOf(error)}` };
  }
}

export function decode(bytes: Buffer, file: string): string {
  // Without a mark, the zero bytes of the first character tell the encoding, as YAML specifies.
  const head = bytes.toString('hex', 0, 4);
  try {
    if (/^(fffe0000|(?!00)..000000)/.test(head)) return fromUtf32(bytes, 'readUInt32LE');
    if (/^(0000feff|000000(?!00))/.test(head)) return fromUtf32(bytes, 'readUInt32BE');
    if (/^(fffe|(?!00)..00)/.test(head)) return fromUtf16(bytes);
    if (/^(feff|00(?!00))/.test(head)) return fromUtf16(Buffer.from(bytes).swap16());
  } catch {
    const message = `${file} starts as UTF-16 or UTF-32, but is cut short or is not text.`;
    throw new InputError({ message, suggestion: SAVE_AS_UTF8 });
  }
  if (bytes.includes(0)) {
    throw new InputError({ message: `${file} is not a text file.`, suggestion: SAVE_AS_UTF8 });
  }
  const text = bytes.toString('utf8');
  if (isUtf8(bytes)) return text;
  return withoutLegacyComments(normaliseText(text), file);
}

function fromUtf16(bytes: Buffer): string {
  return new TextDecoder('utf-16le', { fatal: true }).decode(bytes);
}

function fromUtf32(bytes: Buffer, read: 'readUInt32LE' | 'readUInt32BE'): string {
  const units = Buffer.alloc(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; at += 4) {
    length += units.write(String.fromCodePoint(bytes[read](at)), length, 'utf16le');
  }
  return units.toString('utf16le', 0, length);
}

/** Bytes of an unknown code page have many readings, which matters anywhere but in a comment. */
function withoutLegacyComments(text: string, file: string): string {
  const found = /^(?![ \t]*#)(.*?)\uFFFD.*/m.exec(text);
  if (!found) return text;
  let line = 1;
  for (let at = 0; at < found.index; at++) if (text[at] === '\n') line++;
  throw new InputError({
    message: 'This line is not UTF-8: the file seems to be in a legacy encoding (a code page).',
    suggestion: SAVE_AS_UTF8,
    at: { file, line, column: (found[1]?.length ?? 0) + 1 },
    excerpt: found[0].slice(0, 500),
  });
}

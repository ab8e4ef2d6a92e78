/* A source file as bytes, so that an edit leaves its encoding and line endings as they are. */
import { isUtf8 } from 'node:buffer';
import { accessSync, constants, readFileSync, realpathSync } from 'node:fs';
import { isAbsolute, join, relative } from 'node:path';
import { FILE_HEADERS_ONLY, formatPatch, structuredPatch } from 'diff';
import MagicString from 'magic-string';
import { decodeSource } from '../import/project/source-text.js';
import { messageOf } from '../model/problem.js';
import { withSlashes } from '../system/paths.js';
import { writeFileAtomically } from '../system/write-file.js';
import { Refusal } from './refusal.js';

/** The offsets are in the text as the importer reads it: no byte-order mark, and only \n. */
export interface TextEdit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

interface Encoding {
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

const CHANGED = 'The file has changed since it was read.';

export class SourceFile {
  private constructor(
    private readonly folder: string,
    /** From the folder, with forward slashes. */
    readonly name: string,
    private readonly original: Buffer,
    readonly bytes = original,
  ) {}

  /** `text` is what the importer read. Throws a Refusal for a file that must not be edited. */
  static open(folder: string, name: string, text: string | undefined): SourceFile {
    const file = new SourceFile(folder, name, readOwnFile(folder, name));
    if (file.text !== text) throw new Refusal(CHANGED);
    return file;
  }

  get text(): string {
    return decodeSource(this.bytes, this.name);
  }

  /** Throws a Refusal if the result, read again, would not be just what the edits say. */
  edited(edits: readonly TextEdit[]): SourceFile {
    const { decode, encode } = encodingOf(this.bytes);
    const [text, raw] = [this.text, decode(this.bytes)];
    const [lines, rawLines] = [lineStarts(text), lineStarts(raw)];
    const rawOffset = (offset: number) => {
      const line = lines.findLastIndex((start) => start <= offset);
      return (rawLines[line] ?? 0) + offset - (lines[line] ?? 0);
    };
    const moved = edits.map((one) => ({
      ...one,
      start: rawOffset(one.start),
      end: rawOffset(one.end),
    }));
    const file = new SourceFile(this.folder, this.name, this.original, encode(apply(raw, moved)));
    if (encode(raw).equals(this.bytes) && file.text === apply(text, edits)) return file;
    throw new Refusal("The file's encoding cannot be kept. Save it as UTF-8.");
  }

  /** In bytes, since git compares those. It names the real file, as git will not follow a link. */
  patch(): Buffer {
    const name = realName(this.folder, this.name);
    const [before, after] = [this.original.toString('latin1'), this.bytes.toString('latin1')];
    const patch = structuredPatch(`a/${name}`, `b/${name}`, before, after, undefined, undefined, {
      context: 3,
    });
    const text = formatPatch(patch, FILE_HEADERS_ONLY);
    return Buffer.from(text, 'latin1');
  }

  /** Throws a Refusal, and leaves the file alone, if it has changed or cannot be written. */
  write(): void {
    if (!readOwnFile(this.folder, this.name).equals(this.original)) throw new Refusal(CHANGED);
    try {
      writeFileAtomically(join(this.folder, this.name), this.bytes);
    } catch (error) {
      throw new Refusal(messageOf(error));
    }
  }
}

function realName(folder: string, name: string): string {
  return withSlashes(relative(realpathSync(folder), realpathSync(join(folder, name))));
}

function readOwnFile(folder: string, name: string): Buffer {
  try {
    const real = realName(folder, name);
    if (isAbsolute(real) || real.startsWith('../'))
      throw new Refusal('The file is outside the folder.');
    if (real.split('/').includes('node_modules')) throw new Refusal('The file is in node_modules.');
    // A rename would replace even a file that is read-only.
    accessSync(join(folder, name), constants.W_OK);
    return readFileSync(join(folder, name));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const isGone = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw new Refusal(isGone ? CHANGED : 'The file cannot be written.');
  }
}

/** Latin-1 keeps every byte of a file that is in some legacy code page. */
function encodingOf(bytes: Buffer): Encoding {
  const head = bytes.toString('hex', 0, 2);
  if (/^(feff|00)/.test(head)) {
    return {
      decode: (one) => Buffer.from(one).swap16().toString('utf16le'),
      encode: (text) => Buffer.from(text, 'utf16le').swap16(),
    };
  }
  const name = /^(fffe|..00)/.test(head) ? 'utf16le' : isUtf8(bytes) ? 'utf8' : 'latin1';
  return { decode: (one) => one.toString(name), encode: (text) => Buffer.from(text, name) };
}

function lineStarts(text: string): number[] {
  const ends = Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length);
  return [/^\uFEFF*/.exec(text)?.[0].length ?? 0, ...ends];
}

function apply(text: string, edits: readonly TextEdit[]): string {
  const magic = new MagicString(text);
  for (const { start, end, text: added } of edits) {
    if (start === end) magic.appendLeft(start, added);
    else magic.update(start, end, added);
  }
  return magic.toString();
}

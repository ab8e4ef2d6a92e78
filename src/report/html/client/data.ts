import {
  blockId,
  FRAME_FIELDS,
  FRAMES_PER_BLOCK,
  type FrameBlock,
  type PageFrame,
  type PageTrace,
} from '../page-data.js';
import { fromDelta, type StateDelta } from '../state-delta.js';

const CACHED_BLOCKS = 32;
const blocks = new Map<number, readonly PageFrame[]>();

export function readElement<Data>(id: string): Data {
  return JSON.parse(document.getElementById(id)?.textContent ?? '') as Data;
}

/** Undefined outside the trace. */
export function frameAt({ first, length }: PageTrace, step: number): PageFrame | undefined {
  if (step < 0 || step >= length) return undefined;
  const number = Math.floor((first + step) / FRAMES_PER_BLOCK);
  if (!blocks.has(number)) {
    if (blocks.size >= CACHED_BLOCKS) blocks.clear();
    blocks.set(number, readBlock(number));
  }
  return blocks.get(number)?.[(first + step) % FRAMES_PER_BLOCK];
}

function readBlock(number: number): PageFrame[] {
  const { values, frames } = readElement<FrameBlock>(blockId(number));
  let state: PageFrame['state'] = null;
  return frames.map((positions) => {
    const fields = positions.map((position, at) => [FRAME_FIELDS[at], values[position]]);
    const frame = Object.fromEntries(fields) as Omit<PageFrame, 'state'> & { state?: StateDelta };
    state = frame.state ? fromDelta(frame.state, state ?? undefined) : null;
    return { ...frame, state };
  });
}

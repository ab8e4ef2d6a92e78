import {
  blockId,
  DATA_ID,
  FRAME_FIELDS,
  FRAMES_PER_BLOCK,
  type FrameBlock,
  type PageData,
  type PageFrame,
  type PageTrace,
} from '../page-data.js';

const blocks = new Map<number, FrameBlock>();

function readElement<Data>(id: string): Data {
  return JSON.parse(document.getElementById(id)?.textContent ?? '') as Data;
}

export function readPage(): PageData {
  return readElement(DATA_ID);
}

/** Undefined outside the trace. */
export function frameAt({ first, length }: PageTrace, step: number): PageFrame | undefined {
  if (step < 0 || step >= length) return undefined;
  const number = Math.floor((first + step) / FRAMES_PER_BLOCK);
  const block = blocks.get(number) ?? readElement<FrameBlock>(blockId(number));
  blocks.set(number, block);
  const positions = block.frames[(first + step) % FRAMES_PER_BLOCK] ?? [];
  const fields = positions.map((position, at) => [FRAME_FIELDS[at], block.values[position]]);
  return Object.fromEntries(fields) as PageFrame;
}

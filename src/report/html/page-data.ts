import type { Frame, Trace } from '../../model/trace.js';
import type { Matrix, ReportCase } from '../report.js';
import type { MapData } from './map/map-data.js';

/** What the reporter embeds in the page, and the page's script reads. */
export interface PageData {
  readonly command: string;
  readonly ok: boolean;
  readonly headline: string;
  readonly cases: readonly PageCase[];
  readonly matrix?: PageMatrix;
  readonly map?: MapData;
}

export interface SourceLine {
  /** Such as `src/Cart.tsx:42`. */
  readonly location: string;
  /** Absent if the file cannot be read. */
  readonly code?: string;
}

export interface PageCase extends Omit<ReportCase, 'traces' | 'steps'> {
  readonly traces: readonly PageTrace[];
  /** With a map: the case's own line, and that of each step. */
  readonly line?: SourceLine;
  readonly stepLines?: readonly (SourceLine | null)[];
}

export type PageMatrix = Matrix<PageTrace>;

/** The frames of all traces are numbered in one sequence, and stored apart in blocks. */
export interface PageTrace extends Omit<Trace, 'frames'> {
  readonly first: number;
  readonly length: number;
}

export type PageFrame = Pick<Frame, (typeof FRAME_FIELDS)[number]>;

export const FRAME_FIELDS = [
  'step',
  'outcome',
  'explanation',
  'asked',
  'events',
  'flags',
  'state',
  'violations',
  'failures',
] as const;

/** A block is parsed only when it is looked at, so a long trace opens at once. */
export const FRAMES_PER_BLOCK = 256;

/** Frames repeat themselves, so each lists its fields as positions in `values`. States are deltas. */
export interface FrameBlock {
  readonly values: readonly unknown[];
  readonly frames: readonly (readonly number[])[];
}

export const DATA_ID = 'report';

export function blockId(block: number): string {
  return `frames-${block}`;
}

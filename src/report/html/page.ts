import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Frame, Trace } from '../../model/trace.js';
import { packagePath } from '../../system/package-root.js';
import { stepsOf } from '../case-steps.js';
import { escapeMarkup } from '../markup.js';
import { printable } from '../printable.js';
import type { Report } from '../report.js';
import type { MapData } from './map/map-data.js';
import {
  blockId,
  DATA_ID,
  FRAME_FIELDS,
  FRAMES_PER_BLOCK,
  type PageData,
  type PageTrace,
} from './page-data.js';
import { sourceLineReader } from './source-lines.js';
import { toDelta } from './state-delta.js';

export function* renderHtml(report: Report, map?: MapData): Iterable<string> {
  const script = readFileSync(packagePath('dist', 'html', map ? 'map.js' : 'report.js'), 'utf8');
  const style = readFileSync(packagePath('dist', 'html', 'report.css'), 'utf8');
  const hash = createHash('sha256').update(script).digest('base64');
  const title = escapeMarkup(printable(`navsim ${report.command}: ${report.headline}`));
  const { data, frames } = pageData(report, map);
  yield `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${style}</style>
</head>
<body>
<noscript><h1>${title}</h1><p>The rest of this report needs JavaScript.</p></noscript>
<div id="app"></div>
`;
  yield dataElement(DATA_ID, JSON.stringify(data));
  for (let block = 0; block * FRAMES_PER_BLOCK < frames.length; block++) {
    const members = frames.slice(block * FRAMES_PER_BLOCK, (block + 1) * FRAMES_PER_BLOCK);
    yield dataElement(blockId(block), frameBlock(members));
  }
  yield `<script>${script}</script>\n</body>\n</html>\n`;
}

function pageData(report: Report, map?: MapData): { data: PageData; frames: Frame[] } {
  const frames: Frame[] = [];
  const firstFrames = new Map<Trace, number>();
  const store = (trace: Trace): PageTrace => {
    const { frames: own, ...heading } = trace;
    const first = firstFrames.get(trace) ?? frames.length;
    if (!firstFrames.has(trace)) for (const frame of own) frames.push(frame);
    firstFrames.set(trace, first);
    return { ...heading, first, length: own.length };
  };
  const { command, ok, headline } = report;
  const table = report.matrix?.();
  const lineOf = sourceLineReader();
  const cases = (table ? [] : report.cases()).map((entry) => ({
    ...entry,
    steps: undefined,
    line: map && lineOf(entry),
    stepLines: map && stepsOf(entry, report.map?.app).map((step) => lineOf(step) ?? null),
    traces: entry.traces?.map(store) ?? [],
  }));
  const matrix = table && {
    columns: table.columns,
    rows: table.rows.map((row) => ({
      ...row,
      cells: row.cells.map((cell) => ({ ...cell, trace: cell.trace && store(cell.trace) })),
    })),
  };
  return { data: { command, ok, headline, cases, matrix, map }, frames };
}

/** A FrameBlock, as JSON. */
function frameBlock(frames: readonly Frame[]): string {
  const positions = new Map<string, number>();
  const stateAt = (at: number) => frames[at]?.state ?? undefined;
  const deltaAt = (at: number, state = stateAt(at)) => state && toDelta(state, stateAt(at - 1));
  const rows = frames.map((frame, at) =>
    FRAME_FIELDS.map((field) => {
      const value = JSON.stringify((field === 'state' ? deltaAt(at) : frame[field]) ?? null);
      if (!positions.has(value)) positions.set(value, positions.size);
      return positions.get(value);
    }),
  );
  return `{"values":[${[...positions.keys()].join(',')}],"frames":${JSON.stringify(rows)}}`;
}

/** With no `<` in it, nothing that a user wrote can end the element. */
function dataElement(id: string, json: string): string {
  const inert = printable(json).replaceAll('<', '\\u003c');
  return `<script type="application/json" id="${id}">${inert}</script>\n`;
}

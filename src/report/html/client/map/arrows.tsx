/** @jsxImportSource preact */
import { LABEL_HEIGHT } from './layout.js';
import type { Box, Layout } from './pack.js';

export interface Arrow {
  readonly from: number;
  readonly to: number;
  readonly kind: 'call' | 'selected' | 'step';
}

const KINDS = ['call', 'selected', 'step'] as const;

export function Arrows({ arrows, layout }: { arrows: readonly Arrow[]; layout: Layout }) {
  const boxes = new Map(layout.boxes);
  // Of several between two boxes, the last is drawn.
  const distinct = new Map(arrows.map((arrow) => [`${arrow.from} ${arrow.to}`, arrow]));
  return (
    <svg width={layout.width} height={layout.height} aria-hidden="true">
      {KINDS.map((kind) => (
        <marker
          id={`head-${kind}`}
          class={kind}
          viewBox="0 0 8 8"
          refX="7"
          refY="4"
          orient="auto"
          markerWidth="9"
          markerHeight="9"
          markerUnits="userSpaceOnUse"
        >
          <path d="M0 0L8 4L0 8z" />
        </marker>
      ))}
      {KINDS.map((kind) => (
        // Faded as a group, so that arrows that cross are no darker than one.
        <g opacity={kind === 'call' ? opacityOf(distinct.size) : 1}>
          {[...distinct].map(([key, { from, to, kind: own }]) => {
            const [start, end] = [boxes.get(from), boxes.get(to)];
            if (own !== kind || !start || !end || from === to) return null;
            return (
              <path
                key={key}
                class={`arrow ${kind}`}
                d={curve(start, end)}
                marker-end={`url(#head-${kind})`}
              />
            );
          })}
        </g>
      ))}
    </svg>
  );
}

/** The more calls an app has, the fainter each is drawn. Selecting a screen shows its own. */
function opacityOf(arrows: number): number {
  return Math.max(0.14, Math.min(0.5, 3.5 / Math.sqrt(arrows)));
}

/** From label to label, by the sides that face each other, or else round their left sides. */
function curve(from: Box, to: Box): string {
  const [y1, y2] = [from.y + LABEL_HEIGHT / 2, to.y + LABEL_HEIGHT / 2];
  const leavesRight = from.x + from.width <= to.x;
  const entersRight = to.x + to.width <= from.x;
  const x1 = from.x + (leavesRight ? from.width : 0);
  const x2 = to.x + (entersRight ? to.width : 0);
  const bend = Math.min(Math.max(Math.abs(x2 - x1) / 2, 22), 120);
  const [c1, c2] = [x1 + (leavesRight ? bend : -bend), x2 + (entersRight ? bend : -bend)];
  return `M${x1} ${y1}C${c1} ${y1} ${c2} ${y2} ${x2} ${y2}`;
}

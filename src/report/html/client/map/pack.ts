/* Packs rectangles that have been laid out into one that suits a window. */

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Boxes by node, from the top left corner of a rectangle that holds them all. */
export interface Layout {
  readonly width: number;
  readonly height: number;
  readonly boxes: readonly (readonly [node: number, box: Box])[];
}

export const GAP = 12;
const ASPECT_RATIO = 2;
const WIDTHS_TRIED = [0.7, 0.85, 1, 1.2, 1.45, 1.8];

/** Of a few widths, takes the one that wastes least and is nearest to a window's shape. */
export function packed(parts: readonly Layout[]): Layout {
  const area = parts.reduce((sum, { width, height }) => sum + (width + GAP) * (height + GAP), 0);
  const widest = Math.max(...parts.map(({ width }) => width));
  const size = ({ width, height }: Layout) =>
    Math.max(width, height * ASPECT_RATIO) ** 2 * width * height;
  return WIDTHS_TRIED.map((share) => Math.max(widest, share * Math.sqrt(area * ASPECT_RATIO)))
    .map((limit) => packedWithin(limit, parts))
    .reduce((best, other) => (size(other) < size(best) ? other : best));
}

/** The tallest first, each at the highest and then leftmost free corner where it fits. */
function packedWithin(limit: number, parts: readonly Layout[]): Layout {
  const placed: Box[] = [];
  let corners = [{ x: 0, y: 0 }];
  const boxes = parts
    .toSorted((a, b) => b.height - a.height)
    .flatMap((part) => {
      const { width, height } = part;
      // The corner under everything always fits.
      const { x = 0, y = 0 } =
        corners.find(
          ({ x, y }) =>
            x + width <= limit && placed.every((other) => isApart({ x, y, width, height }, other)),
        ) ?? {};
      const box = { x, y, width, height };
      placed.push(box);
      const [right, below] = [x + width + GAP, y + height + GAP];
      corners = [...corners, { x: right, y }, { x, y: below }, { x: 0, y: below }]
        .filter((corner) => corner.x < limit && isApart({ ...corner, width: 0, height: 0 }, box))
        .sort((a, b) => a.y - b.y || a.x - b.x);
      return moved(part, x, y);
    });
  return {
    width: Math.max(...placed.map(({ x, width }) => x + width)),
    height: Math.max(...placed.map(({ y, height }) => y + height)),
    boxes,
  };
}

function isApart(a: Box, b: Box): boolean {
  return endsBefore(a, b) || endsBefore(b, a);
}

function endsBefore(one: Box, other: Box): boolean {
  return one.x + one.width + GAP <= other.x || one.y + one.height + GAP <= other.y;
}

export function moved({ boxes }: Layout, right: number, down: number): Layout['boxes'] {
  return boxes.map(([node, box]) => [node, { ...box, x: box.x + right, y: box.y + down }]);
}

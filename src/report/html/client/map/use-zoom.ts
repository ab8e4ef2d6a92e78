import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Box } from './pack.js';

const MARGIN = 24;
const clamp = (scale: number, least = 0.1, most = 2) => Math.min(Math.max(scale, least), most);

/** `x` and `y` are the point of the map that is in the middle of the window. */
interface View {
  readonly x: number;
  readonly y: number;
  readonly scale: number;
}

/** Pans and zooms what is inside `frame`. */
export function useZoom() {
  const frame = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<View>({ x: 0, y: 0, scale: 1 });
  const panBy = (right: number, down: number) =>
    setView(({ x, y, scale }) => ({ x: x + right / scale, y: y + down / scale, scale }));
  const zoomBy = (factor: number) =>
    setView((now) => ({ ...now, scale: clamp(now.scale * factor) }));

  /** Shows these boxes, or the last of them if all would be smaller than `least`. */
  function show(boxes: readonly Box[], least?: number): void {
    const { clientWidth = 0, clientHeight = 0 } = frame.current ?? {};
    if (boxes.length === 0) return;
    const left = Math.min(...boxes.map(({ x }) => x));
    const top = Math.min(...boxes.map(({ y }) => y));
    const width = Math.max(...boxes.map((box) => box.x + box.width)) - left;
    const height = Math.max(...boxes.map((box) => box.y + box.height)) - top;
    const fits = Math.min((clientWidth - 2 * MARGIN) / width, (clientHeight - 2 * MARGIN) / height);
    if (least && fits < least && boxes.length > 1) return show(boxes.slice(1), least);
    setView({ x: left + width / 2, y: top + height / 2, scale: clamp(fits, least, 1) });
  }

  /** Moves only if the box is out of sight. */
  function reveal({ x, y, width, height }: Box): void {
    const { clientWidth = 0, clientHeight = 0 } = frame.current ?? {};
    const middle = { x: x + width / 2, y: y + height / 2 };
    setView((now) => {
      const isInSight =
        (Math.abs(middle.x - now.x) + width / 2) * now.scale < clientWidth / 2 &&
        (Math.abs(middle.y - now.y) + height / 2) * now.scale < clientHeight / 2;
      return isInSight ? now : { ...now, ...middle };
    });
  }

  useLayoutEffect(() => {
    const onWheel = (event: WheelEvent) => {
      event.preventDefault();
      // A pinch on a trackpad arrives with ctrlKey.
      if (event.ctrlKey || event.metaKey) zoomBy(clamp(Math.exp(-event.deltaY / 100), 0.8, 1.25));
      else panBy(event.deltaX, event.deltaY);
    };
    frame.current?.addEventListener('wheel', onWheel, { passive: false });
    frame.current?.addEventListener('pointermove', ({ buttons, movementX, movementY }) => {
      if (buttons === 1) panBy(-movementX, -movementY);
    });
  }, []);

  const transform = `scale(${view.scale}) translate(${-view.x}px, ${-view.y}px)`;
  return { frame, transform, zoomBy, show, reveal };
}

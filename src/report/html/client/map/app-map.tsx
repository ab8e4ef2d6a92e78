/** @jsxImportSource preact */
/* The map of the app: navigators as boxes, calls as arrows, and the steps of the chosen finding. */
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { groupBy } from '../../../../model/group-by.js';
import type { MapData } from '../../map/map-data.js';
import { matchesSearch, Search, Toggle, toggled } from '../controls.js';
import type { Entry } from '../entries.js';
import type { ShownStep } from '../entry-view.js';
import { useKeys } from '../keys.js';
import { Arrows, type Arrow } from './arrows.js';
import { LABEL_HEIGHT, layOut } from './layout.js';
import { MapBox } from './map-box.js';
import { nodesOfEntry, nodesOfSteps, pathTo } from './nodes.js';
import { ScreenDetails } from './screen-details.js';
import { useZoom } from './use-zoom.js';

export interface MapProps {
  readonly map: MapData;
  readonly entries: readonly Entry[];
  readonly chosen: Entry | undefined;
  readonly shown: ShownStep | undefined;
}

const ZOOM_STEP = 1.3;
/** Labels can still be read at this scale. */
const READABLE = 0.7;

export function AppMap({ map, entries, chosen, shown }: MapProps) {
  const { nodes } = map;
  const [folded, setFolded] = useState<readonly number[]>([]);
  const [selected, setSelected] = useState<number>();
  const [search, setSearch] = useState('');
  const [isLarge, setLarge] = useState(false);
  const zoom = useZoom();
  const layout = useMemo(() => layOut(map, new Set(folded)), [map, folded]);
  const marks = useMemo(() => marksOf(map, entries), [map, entries]);
  const visited = useMemo(() => nodesOfSteps(nodes, shown?.trace), [nodes, shown?.trace]);
  /** Boxes to bring into view, once they have been laid out. */
  const [wanted, setWanted] = useState<readonly number[]>([]);

  const boxes = new Map(layout.boxes);
  const visibleAs = (node: number) => pathTo(nodes, node).findLast((one) => boxes.has(one)) ?? 0;
  const labelsOf = (some: readonly number[]) =>
    some
      .flatMap((node) => boxes.get(visibleAs(node)) ?? [])
      .map((box) => ({ ...box, width: Math.min(box.width, 300), height: LABEL_HEIGHT }));
  const matchesOf = (text: string) =>
    [...nodes.keys()].filter((node) => text.trim() && matchesSearch(text, [nodes[node]?.name]));
  const matches = matchesOf(search);
  const current = visited[shown?.step ?? -1];

  function goTo(some: readonly number[]): void {
    const above = some.flatMap((node) => pathTo(nodes, node).slice(0, -1));
    if (folded.some((node) => above.includes(node)))
      setFolded(folded.filter((node) => !above.includes(node)));
    setWanted([...some]);
  }
  const showAll = () => setWanted([]);
  const select = (node: number | undefined) => {
    setSelected(node);
    if (node !== undefined) goTo([node]);
  };
  const foldAll = () => {
    const inner = [...nodes.keys()].filter((node) => node > 0 && nodes[node]?.type);
    setFolded(folded.length > 0 ? [] : inner);
    showAll();
  };
  const switchSize = () => setLarge(!isLarge);
  const zoomIn = () => zoom.zoomBy(ZOOM_STEP);
  const zoomOut = () => zoom.zoomBy(1 / ZOOM_STEP);
  const reveal = (node?: number) => labelsOf(node === undefined ? [] : [node]).forEach(zoom.reveal);

  useLayoutEffect(() => {
    const marked = marks.filter(({ entry }) => entry === chosen).map(({ node }) => node);
    goTo([...marked, ...visited]);
  }, [visited, chosen]);
  useLayoutEffect(() => {
    if (wanted.length > 0) zoom.show(labelsOf(wanted), READABLE);
    else zoom.show([{ x: 0, y: 0, ...layout }]);
  }, [wanted, isLarge]);
  useLayoutEffect(() => reveal(current), [current]);
  useLayoutEffect(() => reveal(selected), [selected, layout]);
  useKeys({
    '+': zoomIn,
    '=': zoomIn,
    '-': zoomOut,
    '0': showAll,
    c: foldAll,
    m: switchSize,
    Escape: () => setSelected(undefined),
  });

  /** Up and down move the focus in the order of the app's own lists of screens. */
  function moveFocus(event: KeyboardEvent): void {
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!by) return;
    event.preventDefault();
    const order = [...boxes.keys()].sort((a, b) => a - b);
    const next = order[order.indexOf(visibleAs(selected ?? 0)) + by];
    zoom.frame.current
      ?.querySelector<HTMLElement>(`[data-node="${next}"]`)
      ?.focus({ preventScroll: true });
  }

  const arrow = (from: number, to: number, kind: Arrow['kind']) => ({
    from: visibleAs(from),
    to: visibleAs(to),
    kind,
  });
  const calls = map.calls.map(({ from, to }) => arrow(from, to, 'call'));
  const arrows: Arrow[] = [
    ...calls,
    ...calls
      .filter(({ from, to }) => from === selected || to === selected)
      .map((one) => ({ ...one, kind: 'selected' as const })),
    ...visited.slice(1).map((to, step) => arrow(visited[step] ?? to, to, 'step')),
  ];
  const marksOn = groupBy(marks, ({ node }) => visibleAs(node));
  const entriesOn = (node: number) => [...new Set(marksOn.get(node)?.map(({ entry }) => entry))];
  const stepsOn = groupBy([...visited.keys()], (step) => visibleAs(visited[step] ?? 0));
  const inside = groupBy([...nodes.keys()], visibleAs);
  const matched = new Set(matches.map(visibleAs));
  return (
    <section class={`map ${isLarge || !chosen ? 'large' : ''}`} aria-label="Map of the app">
      <div class="filters">
        <Search
          label="Find a screen"
          shortcut="s"
          onSearch={(text) => {
            setSearch(text);
            goTo(matchesOf(text).reverse());
          }}
          onEnter={() => select(matches[(matches.indexOf(selected ?? -1) + 1) % matches.length])}
        />
        {search.trim() && <span role="status">{`${matches.length} found`}</span>}
        <button class="toggle" onClick={zoomOut} aria-label="Zoom out" title="Zoom out (-)">
          −
        </button>
        <button class="toggle" onClick={zoomIn} aria-label="Zoom in" title="Zoom in (+)">
          +
        </button>
        <button class="toggle" onClick={showAll}>
          Fit <kbd>0</kbd>
        </button>
        <Toggle on={folded.length > 0} onClick={foldAll}>
          Fold <kbd>c</kbd>
        </Toggle>
        {chosen && (
          <Toggle on={isLarge} onClick={switchSize}>
            Enlarge <kbd>m</kbd>
          </Toggle>
        )}
        <p class="hint">
          <span class="failed">✕ error</span>
          <span class="review">? warning</span>
          {nodes.some(({ isUnreached }) => isUnreached) && (
            <span class="unreached">never reached</span>
          )}
        </p>
      </div>
      <div class="window" ref={zoom.frame} onKeyDown={moveFocus}>
        <div class="canvas" style={{ transform: zoom.transform }}>
          {layout.boxes.map(([id, box]) => (
            <MapBox
              key={id}
              {...{ id, box }}
              node={nodes[id] as (typeof nodes)[number]}
              entries={entriesOn(id)}
              steps={stepsOn.get(id) ?? []}
              hidden={folded.includes(id) ? (inside.get(id)?.length ?? 1) - 1 : undefined}
              is={{
                current: current !== undefined && id === visibleAs(current),
                selected: id === selected,
                match: matched.has(id),
                tabStop: id === visibleAs(selected ?? 0),
              }}
              onSelect={() => setSelected(id)}
              onFold={() => setFolded(toggled(folded, id))}
            />
          ))}
          <Arrows {...{ arrows, layout }} />
        </div>
      </div>
      {selected !== undefined && (
        <ScreenDetails {...{ map, select }} node={selected} entries={entriesOn(selected)} />
      )}
    </section>
  );
}

function marksOf({ nodes }: MapData, entries: readonly Entry[]) {
  return entries
    .filter(({ status }) => status === 'failed' || status === 'review')
    .flatMap((entry) => nodesOfEntry(nodes, entry).map((node) => ({ entry, node })));
}

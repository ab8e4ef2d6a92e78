/** @jsxImportSource preact */
import type { MapCall, MapData } from '../../map/map-data.js';
import { Sign } from '../controls.js';
import type { Entry } from '../entries.js';

interface Props {
  readonly map: MapData;
  readonly node: number;
  readonly entries: readonly Entry[];
  select(node: number | undefined): void;
}

/** A screen's findings and its arrows, as text. */
export function ScreenDetails({ map: { nodes, calls }, node, entries, select }: Props) {
  const list = (title: string, own: keyof MapCall, other: 'from' | 'to') => {
    const listed = calls.filter((call) => call[own] === node);
    return [
      listed.length > 0 && <h4>{title}</h4>,
      listed.map((call) => (
        <button onClick={() => select(call[other])} title={call.text}>
          <span>{nodes[call[other]]?.name}</span>
          <span class="place">{call.source ?? call.text}</span>
        </button>
      )),
    ];
  };
  return (
    <aside aria-label="Screen">
      <h3>
        <span>{nodes[node]?.name || 'root'}</span>
        <button onClick={() => select(undefined)} aria-label="Close">
          ✕
        </button>
      </h3>
      {nodes[node]?.isUnreached && <p>No steps from launch reached it.</p>}
      {entries.map(({ id, status, name }) => (
        <a href={`#${id}`}>
          <Sign status={status} />
          {name}
        </a>
      ))}
      {list('Goes to', 'from', 'to')}
      {list('Comes from', 'to', 'from')}
    </aside>
  );
}

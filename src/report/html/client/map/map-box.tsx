/** @jsxImportSource preact */
import type { MapNode } from '../../map/map-data.js';
import { Sign } from '../controls.js';
import type { Entry } from '../entries.js';
import type { Box } from './pack.js';

interface Props {
  readonly id: number;
  readonly node: MapNode;
  readonly box: Box;
  /** The findings on it, or folded into it. */
  readonly entries: readonly Entry[];
  /** The steps of the chosen finding that end on it. */
  readonly steps: readonly number[];
  /** How many screens are folded into it. Absent unless it is folded. */
  readonly hidden?: number;
  readonly is: Readonly<Record<'current' | 'selected' | 'match' | 'tabStop', boolean>>;
  onSelect(): void;
  onFold(): void;
}

export function MapBox({ id, node, box, entries, steps, hidden, is, onSelect, onFold }: Props) {
  const { label, name, type, isUnreached } = node;
  const status = entries.some((entry) => entry.status === 'failed') ? 'failed' : entries[0]?.status;
  const { tabStop, ...states } = { ...is, unreached: isUnreached, visited: steps.length > 0 };
  const classes = Object.entries(states).flatMap(([state, holds]) => (holds ? state : []));
  const style = { left: `${box.x}px`, top: `${box.y}px`, width: `${box.width}px` };
  return (
    <>
      {type && hidden === undefined && (
        <div class="outline" style={{ ...style, height: `${box.height}px` }} />
      )}
      <button
        class={['node', type && hidden === undefined ? 'heading' : 'leaf', status, ...classes].join(
          ' ',
        )}
        style={style}
        data-node={id}
        title={`${name}${isUnreached ? ' (never reached)' : ''}`}
        tabIndex={tabStop ? 0 : -1}
        aria-current={is.current}
        aria-expanded={type ? hidden === undefined : undefined}
        onFocus={onSelect}
        onClick={type ? onFold : onSelect}
      >
        {status && <Sign status={status} />}
        {type && <span class="chevron">{hidden === undefined ? '▾' : '▸'}</span>}
        <span class="text">{label}</span>
        {type && <span class="type">{hidden === undefined ? type : `${type}, ${hidden}`}</span>}
        {steps.length > 0 && <span class="steps">{steps.slice(-2).join(',')}</span>}
      </button>
    </>
  );
}

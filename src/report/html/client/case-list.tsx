/** @jsxImportSource preact */
import { useState } from 'preact/hooks';
import { matchesSearch, Prose, Search, Sign, Toggle } from './controls.js';
import type { Entry } from './entries.js';
import { useKeys } from './keys.js';
import { useCurrentInView } from './scroll.js';

interface Props {
  readonly entries: readonly Entry[];
  readonly chosen: Entry | undefined;
  open(id: string): void;
}

export function CaseList({ entries, chosen, open }: Props) {
  const [search, setSearch] = useState('');
  const [only, setOnly] = useState<Entry['status']>();
  const list = useCurrentInView<HTMLOListElement>(chosen);
  const statuses = [...new Set(entries.map(({ status }) => status))];
  const listed = entries.filter(
    ({ status, suite, name, message }) =>
      (only ?? status) === status && matchesSearch(search, [suite, name, message]),
  );
  const move = (by: number) => () => {
    const at = listed.findIndex((entry) => entry === chosen);
    const next = listed[at < 0 ? 0 : at + by];
    if (next) open(next.id);
  };
  useKeys({ j: move(1), k: move(-1) });
  return (
    <nav class="cases" aria-label="Cases">
      <div class="filters">
        <Search label="Filter cases" onSearch={setSearch} />
        {statuses.map((status) => (
          <Toggle
            on={only === status}
            onClick={() => setOnly(only === status ? undefined : status)}
          >
            <Sign status={status} />
            {`${entries.filter((entry) => entry.status === status).length} ${status}`}
          </Toggle>
        ))}
      </div>
      <ol ref={list}>
        {listed.map((entry, at) => (
          <li key={entry.id}>
            {entry.suite !== listed[at - 1]?.suite && <h2>{entry.suite}</h2>}
            <a href={`#${entry.id}`} aria-current={entry === chosen}>
              <Sign status={entry.status} />
              <span>{entry.quotesCode ? <Prose text={entry.name} /> : entry.name}</span>
            </a>
          </li>
        ))}
        {listed.length === 0 && <li class="empty">No case matches.</li>}
      </ol>
      <p class="hint">
        <kbd>j</kbd> <kbd>k</kbd> next and previous case
      </p>
    </nav>
  );
}

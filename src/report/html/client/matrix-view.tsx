/** @jsxImportSource preact */
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { notesOf } from '../../matrix-notes.js';
import type { PageMatrix } from '../page-data.js';
import { matchesSearch, Prose, Search, Sign, Toggle } from './controls.js';
import { cellId } from './entries.js';

export function MatrixView({ matrix, hidden }: { matrix: PageMatrix; hidden: boolean }) {
  const [search, setSearch] = useState('');
  const [onlyDiffering, setOnlyDiffering] = useState(false);
  const opened = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (!hidden) opened.current?.focus();
  }, [hidden]);
  const { columns } = matrix;
  const differing = matrix.rows.filter(({ cells }) => cells.some((c) => c.verdict === 'differs'));
  const rows = (onlyDiffering ? differing : matrix.rows).filter(({ area, name, statement }) =>
    matchesSearch(search, [area, name, statement]),
  );
  return (
    <main class="matrix" hidden={hidden}>
      <div class="filters">
        <Search label="Filter behaviours" onSearch={setSearch} />
        <Toggle on={onlyDiffering} onClick={() => setOnlyDiffering(!onlyDiffering)}>
          {`Only the ${differing.length} that differ`}
        </Toggle>
        <p class="legend">
          <Sign status="holds" /> holds <Sign status="differs" /> differs <Sign status="absent" />{' '}
          absent. A cell opens its trace.
        </p>
      </div>
      <table
        onKeyDown={moveAmongCells}
        onClick={({ target }) => (opened.current = (target as HTMLElement).closest('a'))}
      >
        <thead>
          <tr>
            <th scope="col">Behaviour</th>
            {columns.map((column) => (
              <th scope="col">{column}</th>
            ))}
          </tr>
        </thead>
        {[...new Set(rows.map(({ area }) => area))].map((area) => (
          <tbody key={area}>
            <tr class="area">
              <th scope="rowgroup" colSpan={columns.length + 1}>
                {area}
              </th>
            </tr>
            {rows.map(
              (row) => row.area === area && <Row key={row.name} row={row} columns={columns} />,
            )}
          </tbody>
        ))}
      </table>
      {rows.length === 0 && <p class="empty">No behaviour matches.</p>}
    </main>
  );
}

function Row({ row, columns }: { row: PageMatrix['rows'][number]; columns: readonly string[] }) {
  return (
    <tr>
      <th scope="row">
        <Prose text={row.statement} /> <span class="name">{row.name}</span>
        {notesOf(row.cells, columns).map(({ where, note }) => (
          <p class="note">
            <b>{`${where}: `}</b>
            <Prose text={note} />
          </p>
        ))}
      </th>
      {row.cells.map(({ verdict, note }, column) => (
        <td>
          <a class={verdict} href={`#${cellId(row.name, column)}`} title={note}>
            <Sign status={verdict} />
          </a>
        </td>
      ))}
    </tr>
  );
}

function moveAmongCells(event: KeyboardEvent): void {
  const cell = event.target as HTMLAnchorElement;
  const cells = [...(cell.closest('table')?.querySelectorAll('a') ?? [])];
  const width = cell.closest('tr')?.querySelectorAll('a').length ?? 0;
  const by = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -width, ArrowDown: width }[event.key];
  if (by === undefined || event.altKey || event.metaKey) return;
  event.preventDefault();
  cells[cells.indexOf(cell) + by]?.focus();
}

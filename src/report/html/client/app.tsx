/** @jsxImportSource preact */
import type { ComponentType } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { PageData } from '../page-data.js';
import { CaseList } from './case-list.js';
import { caseEntries, cellEntries } from './entries.js';
import { EntryView, type ShownStep } from './entry-view.js';
import { useKeys } from './keys.js';
import type { MapProps } from './map/app-map.js';
import { MatrixView } from './matrix-view.js';

export function App({ page, AppMap }: { page: PageData; AppMap?: ComponentType<MapProps> }) {
  const cases = useMemo(() => caseEntries(page), [page]);
  const cells = useMemo(() => cellEntries(page.matrix), [page]);
  const [id, open] = useFragment();
  const cell = cells.find((entry) => entry.id === id);
  const { map } = page;
  // With nothing to act on, the map has the page to itself.
  const first = map
    ? cases.find(({ status }) => status === 'failed' || status === 'review')
    : cases[0];
  const chosen = cases.find((entry) => entry.id === id) ?? first;
  const [shown, show] = useState<ShownStep>();
  const main = (
    <main key={chosen?.id}>
      {chosen ? (
        <EntryView entry={chosen} onStep={show} />
      ) : (
        <p class="empty">There is nothing to list.</p>
      )}
    </main>
  );
  useKeys({ t: switchTheme, Escape: () => cell && open('') });
  return (
    <>
      <header class="top">
        <h1>
          navsim <span>{page.command}</span>
        </h1>
        <p class={`headline ${page.ok ? 'passed' : 'failed'}`}>{page.headline}</p>
        <button class="theme" onClick={switchTheme} title="Light or dark (t)" aria-label="Theme">
          ◐
        </button>
      </header>
      {page.matrix ? (
        <>
          <MatrixView matrix={page.matrix} hidden={cell !== undefined} />
          {cell && (
            <main>
              <a class="back" href="#">
                ← The matrix <kbd>Esc</kbd>
              </a>
              <EntryView key={cell.id} entry={cell} />
            </main>
          )}
        </>
      ) : (
        <div class="split">
          {cases.length > 1 && <CaseList entries={cases} chosen={chosen} open={open} />}
          {map && AppMap ? (
            <div class="mapped">
              <AppMap {...{ map, chosen, shown }} entries={cases} />
              {main}
            </div>
          ) : (
            main
          )}
        </div>
      )}
    </>
  );
}

/** The open entry is in the address, so that links and the back button work. */
function useFragment(): [string, (id: string) => void] {
  const [id, setId] = useState(location.hash.slice(1));
  useLayoutEffect(() => addEventListener('hashchange', () => setId(location.hash.slice(1))), []);
  const open = (next: string) => {
    location.hash = next;
    setId(next);
  };
  return [id, open];
}

function switchTheme(): void {
  const { style } = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  style.colorScheme = (style.colorScheme || system) === 'dark' ? 'light' : 'dark';
}

/** @jsxImportSource preact */
import { useState } from 'preact/hooks';
import { printShape } from '../../../model/shape.js';
import type { AskedNavigator } from '../../../model/trace.js';
import { allRoutes, type StateTree, type TreeRoute } from '../../../model/tree.js';
import type { TreeChanges } from '../../../run/step-changes.js';

/** A deeper stack shows its first card and its last few, and folds the rest. */
const TOP_CARDS = 5;

interface Highlights {
  readonly changes: TreeChanges;
  readonly asked: readonly AskedNavigator[];
}

interface Props {
  readonly tree: StateTree;
  readonly highlights: Highlights;
  /** The key of the route that holds this navigator. */
  readonly host?: string;
}

export function StateView({ tree, highlights, host }: Props) {
  const hops = [...highlights.asked.entries()].filter(([, { key }]) => key === host);
  const notes = [tree.open && 'open', tree.partial && 'not mounted yet'];
  return (
    <div class={`navigator ${tree.type}`}>
      <div class="kind">
        <span>{[tree.type, ...notes].filter(Boolean).join(', ')}</span>
        {hops.slice(-3).map(([at, { took }]) => (
          <span class={`chip ${took ? 'took' : ''}`}>
            <b>{at + 1}</b>
            {took ? 'took it' : 'passed'}
          </span>
        ))}
      </div>
      {tree.type === 'stack' ? (
        <Stack {...{ tree, highlights }} />
      ) : (
        <Siblings {...{ tree, highlights }} />
      )}
    </div>
  );
}

function Stack({ tree: { routes, index, preloaded = [] }, highlights }: Props) {
  const [unfolded, setUnfolded] = useState(false);
  const folded = !unfolded && routes.length > TOP_CARDS + 2;
  const drawn = folded ? [...routes.slice(0, 1), ...routes.slice(-TOP_CARDS)] : routes;
  return (
    <div class="cards">
      {drawn.map((route, at) => (
        <>
          {at === 1 && folded && (
            <button class="fold" onClick={() => setUnfolded(true)}>
              {`${routes.length - drawn.length} more screens`}
            </button>
          )}
          <Card
            {...{ route, highlights }}
            top={route === routes[index]}
            depth={drawn.length - (folded && at === 0 ? 0 : at + 1)}
          />
        </>
      ))}
      {routes.length === 0 && <p class="empty">No routes.</p>}
      {preloaded.map(({ name }) => (
        <div class="preloaded">{`${name} (preloaded)`}</div>
      ))}
    </div>
  );
}

/** Tabs, a drawer or a switch: one screen in view, and a bar or panel of them all. */
function Siblings({ tree: { routes, index, open, history }, highlights }: Props) {
  const route = routes[index];
  const visited = history?.map((key) => routes.find((other) => other.key === key)?.name ?? key);
  return (
    <>
      <div class={`siblings ${open ? 'open' : ''}`}>
        {route ? <Card {...{ route, highlights }} top /> : <p class="empty">No route has focus.</p>}
        <ul class="bar">
          {routes.map((item) => (
            <li class={markWithin(item, highlights)} aria-current={item === route}>
              <b>{item.name}</b>
              {item.state && item !== route && <small>{printShape(item.state)}</small>}
            </li>
          ))}
        </ul>
      </div>
      {visited && visited.length > 1 && <p class="history">{`History: ${visited.join(' → ')}`}</p>}
    </>
  );
}

function Card(props: { route: TreeRoute; highlights: Highlights; top: boolean; depth?: number }) {
  const { route, highlights, top, depth = 0 } = props;
  const { name, key, params = {}, state } = route;
  const fields = Object.entries(params).map(
    ([param, value]) => `${param}: ${JSON.stringify(value)}`,
  );
  const mark = top ? markOf(route, highlights) : markWithin(route, highlights);
  return (
    <div
      class={`card ${top ? 'top' : 'under'} ${top && !state ? 'leaf' : ''} ${mark}`}
      style={{ '--depth': String(Math.min(depth, TOP_CARDS + 1)) }}
    >
      <div class="title">
        <b>{name}</b>
        {mark && <span class={`badge ${mark}`}>{mark === 'added' ? 'new' : 'changed'}</span>}
        {!top && <small>{state ? printShape(state) : fields.join(', ')}</small>}
        <span class="key">{key}</span>
      </div>
      {top && fields.length > 0 && (
        <ul class="params">
          {fields.map((field) => (
            <li>{field}</li>
          ))}
        </ul>
      )}
      {top && state && <StateView tree={state} highlights={highlights} host={key} />}
    </div>
  );
}

function markOf(route: TreeRoute, { changes }: Highlights): string {
  const isInside = (one: TreeRoute) => one === route || allRoutes(one.state).includes(route);
  if (changes.added.some((change) => isInside(change.route))) return 'added';
  return changes.params.some((change) => change.route === route) ? 'changed' : '';
}

/** A route that is not drawn in full also answers for what it holds. */
function markWithin(route: TreeRoute, highlights: Highlights): string {
  const inside = allRoutes(route.state).some((inner) => markOf(inner, highlights));
  return markOf(route, highlights) || (inside ? 'changed' : '');
}

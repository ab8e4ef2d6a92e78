/** @jsxImportSource preact */
import type { ComponentChildren } from 'preact';
import { printShape } from '../../../model/shape.js';
import type { TreeRoute } from '../../../model/tree.js';
import type { PageFrame, PageTrace } from '../page-data.js';
import { changesBetween, type Changes } from './changes.js';
import { Prose } from './controls.js';
import { frameAt } from './data.js';
import { StateView } from './state-view.js';

/** More than this many names or events are counted instead of listed. */
const MOST_LISTED = 12;

export function FrameView({ trace, step }: { trace: PageTrace; step: number }) {
  const { engine, status, reason, length } = trace;
  const frame = frameAt(trace, step);
  const ending = status === 'skipped' ? `Skipped: ${reason}` : `Ended at step ${length - 1}.`;
  return (
    <section class="frame" aria-label={`Engine ${engine.id}`}>
      <header>
        <h3>{`React Navigation ${engine.id}`}</h3>
        <span class="release">
          {engine.id !== engine.release && engine.release}
          {engine.kind === 'simulator' && ', simulated'}
        </span>
        {frame && <span class={`badge outcome ${frame.outcome}`}>{frame.outcome}</span>}
      </header>
      {frame ? (
        <Moment frame={frame} changes={changesBetween(frameAt(trace, step - 1), frame)} />
      ) : (
        <p class="empty">{ending}</p>
      )}
    </section>
  );
}

function Moment({ frame, changes }: { frame: PageFrame; changes: Changes }) {
  const { state, asked, events, flags } = frame;
  return (
    <div class="moment">
      <div class="device">
        {state ? (
          <StateView tree={state} scene={{ changes, asked }} />
        ) : (
          <p class="empty">No navigator is rendered.</p>
        )}
      </div>
      <div class="facts">
        <p class="explanation" aria-live="polite">
          <Prose text={frame.explanation} />
        </p>
        <Problems frame={frame} />
        <dl>
          <Fact name="Asked" items={asked}>
            {({ navigator, action, took }, at) => (
              <span class={`chip hop ${took ? 'took' : ''}`}>
                <b>{at + 1}</b>
                {`${navigator} ${took ? 'took' : 'passed on'} ${action}`}
              </span>
            )}
          </Fact>
          <Fact name="Changed" items={describeChanges(changes)}>
            {([kind, text]) => <span class={`chip ${kind}`}>{text}</span>}
          </Fact>
          <Fact name="Events" items={events}>
            {({ type, screen }) => <span class="chip">{`${type} ${screen}`}</span>}
          </Fact>
          <Fact name="Flags" items={Object.entries(flags)}>
            {([name, value]) => (
              <span class={`chip ${changes.flags.includes(name) ? 'changed' : ''}`}>
                {`${name}: ${JSON.stringify(value)}`}
              </span>
            )}
          </Fact>
          <dt>Shape</dt>
          <dd>
            <code class="shape">{printShape(state ?? undefined)}</code>
          </dd>
        </dl>
      </div>
    </div>
  );
}

function describeChanges({ added, removed, newParams, focus }: Changes): [string, string][] {
  const each = (routes: Iterable<TreeRoute>, kind: string, prefix: string) =>
    [...routes].map(({ name }): [string, string] => [kind, prefix + name]);
  return [
    ...(focus ? [['', `focus ${focus.join(' → ')}`] as [string, string]] : []),
    ...each(added, 'added', '+ '),
    ...each(removed, 'removed', '− '),
    ...each(newParams, 'changed', 'params of '),
  ];
}

function Fact<Item>(props: {
  name: string;
  items: readonly Item[];
  children(item: Item, at: number): ComponentChildren;
}) {
  const { name, items, children } = props;
  if (items.length === 0) return null;
  return (
    <>
      <dt>{name}</dt>
      <dd>
        {items.slice(0, MOST_LISTED).map(children)}
        {items.length > MOST_LISTED && (
          <details>
            <summary>{`${items.length - MOST_LISTED} more`}</summary>
            {items.slice(MOST_LISTED).map((item, at) => children(item, MOST_LISTED + at))}
          </details>
        )}
      </dd>
    </>
  );
}

function Problems({ frame: { failures, violations } }: { frame: PageFrame }) {
  const untold = violations.filter(
    ({ message }) => !failures.some((failure) => failure.message.includes(message)),
  );
  return (
    <>
      {failures.map(({ message, expected, actual, suggestion }) => (
        <div class="problem failed">
          <div>
            <Prose text={message} />
          </div>
          {expected !== undefined && actual !== undefined && (
            <dl>
              <dt>Expected</dt>
              <dd>
                <code>{expected}</code>
              </dd>
              <dt>Actual</dt>
              <dd>
                <code>{actual}</code>
              </dd>
            </dl>
          )}
          {suggestion && <p>{suggestion}</p>}
        </div>
      ))}
      {untold.map(({ invariant, message, meaning }) => (
        <div class="problem review">
          <b>{invariant}</b>
          {message}
          {meaning && <p>{meaning}</p>}
        </div>
      ))}
    </>
  );
}

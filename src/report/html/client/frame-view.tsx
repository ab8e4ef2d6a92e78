/** @jsxImportSource preact */
import { printShape } from '../../../model/shape.js';
import { treeChanges, type RouteChange, type TreeChanges } from '../../../run/step-changes.js';
import type { PageFrame, PageTrace } from '../page-data.js';
import { frameAt } from './data.js';
import { StateView } from './state-view.js';

/** Chips past this many are folded away. */
const MOST_LISTED = 12;

export function FrameView({ trace, step }: { trace: PageTrace; step: number }) {
  const { engine, status, reason, length } = trace;
  const frame = frameAt(trace, step);
  const ending = status === 'skipped' ? `Skipped: ${reason}` : `Ended at step ${length - 1}.`;
  // A state that was read from a file ran on no known major.
  const title = engine.major === 0 ? engine.id : `Engine ${engine.id}`;
  return (
    <section class="frame" aria-label={title}>
      <header>
        <h3>{title}</h3>
        <span class="release">
          {engine.id !== engine.release && engine.release}
          {engine.kind === 'simulator' && ', simulated'}
        </span>
        {frame && <span class={`badge outcome ${frame.outcome}`}>{frame.outcome}</span>}
      </header>
      {frame ? (
        <FrameBody frame={frame} previous={frameAt(trace, step - 1) ?? frame} />
      ) : (
        <p class="empty">{ending}</p>
      )}
    </section>
  );
}

function FrameBody({ frame, previous }: { frame: PageFrame; previous: PageFrame }) {
  const { state, asked, events, flags } = frame;
  const changes = treeChanges(previous.state, state);
  return (
    <div class="moment">
      <div class="device">
        {state ? (
          <StateView tree={state} highlights={{ changes, asked }} />
        ) : (
          <p class="empty">No navigator is rendered.</p>
        )}
      </div>
      <div class="facts">
        <p class="explanation" aria-live="polite">
          {frame.explanation}
        </p>
        <Problems frame={frame} />
        <dl>
          <Fact
            name="Asked"
            chips={asked.map(({ navigator, action, took }, at) => ({
              text: `${at + 1}. ${navigator} ${took ? 'took' : 'passed on'} ${action}`,
              kind: took ? 'took' : '',
            }))}
          />
          <Fact name="Changed" chips={describeChanges(changes)} />
          <Fact
            name="Events"
            chips={events.map(({ type, screen }) => ({ text: `${type} ${screen}` }))}
          />
          <Fact
            name="Flags"
            chips={Object.entries(flags).map(([name, value]) => ({
              text: `${name}: ${JSON.stringify(value)}`,
              kind: previous.flags[name] === value ? '' : 'changed',
            }))}
          />
          <dt>Shape</dt>
          <dd>
            <code class="shape">{printShape(state ?? undefined)}</code>
          </dd>
        </dl>
      </div>
    </div>
  );
}

interface Chip {
  readonly text: string;
  readonly kind?: string;
}

function describeChanges({ added, removed, params, focus }: TreeChanges): Chip[] {
  const each = (changes: readonly RouteChange[], kind: string, prefix: string) =>
    changes.map(({ route }) => ({ kind, text: prefix + route.name }));
  return [
    ...(focus?.from && focus.to ? [{ text: `focus ${focus.from.name} → ${focus.to.name}` }] : []),
    ...each(added, 'added', '+ '),
    ...each(removed, 'removed', '− '),
    ...each(params, 'changed', 'params of '),
  ];
}

function Fact({ name, chips }: { name: string; chips: readonly Chip[] }) {
  const runs: (Chip & { count: number })[] = [];
  for (const chip of chips) {
    const last = runs.at(-1);
    if (last?.text === chip.text) last.count++;
    else runs.push({ ...chip, count: 1 });
  }
  const drawn = runs.map(({ text, kind = '', count }) => (
    <span class={`chip ${kind}`}>{count > 1 ? `${text} ×${count}` : text}</span>
  ));
  if (drawn.length === 0) return null;
  return (
    <>
      <dt>{name}</dt>
      <dd>
        {drawn.slice(0, MOST_LISTED)}
        {drawn.length > MOST_LISTED && (
          <details>
            <summary>{`${drawn.length - MOST_LISTED} more`}</summary>
            {drawn.slice(MOST_LISTED)}
          </details>
        )}
      </dd>
    </>
  );
}

function Problems({ frame: { failures, violations } }: { frame: PageFrame }) {
  const others = violations.filter(
    ({ message }) => !failures.some((failure) => failure.message.includes(message)),
  );
  return (
    <>
      {failures.map(({ message, expected, actual, suggestion }) => (
        <div class="problem failed">
          <div>{message}</div>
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
      {others.map(({ invariant, message, meaning }) => (
        <div class="problem review">
          <b>{invariant}</b>
          {message}
          {meaning && <p>{meaning}</p>}
        </div>
      ))}
    </>
  );
}

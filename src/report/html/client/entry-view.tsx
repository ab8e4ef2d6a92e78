/** @jsxImportSource preact */
import { useMemo, useState } from 'preact/hooks';
import { failingStep, divergingStep } from './marked-steps.js';
import { Prose, Sign, Toggle, toggled } from './controls.js';
import { shownFirst, type Entry } from './entries.js';
import { FrameView } from './frame-view.js';
import { Stepper } from './stepper.js';

export function EntryView({ entry }: { entry: Entry }) {
  const { status, title, message, details, place, offered } = entry;
  const worded = (text: string) => (entry.quotesCode ? <Prose text={text} /> : text);
  const traced = offered.some(({ length }) => length > 0);
  return (
    <article>
      <header class="entry">
        <h2>
          <Sign status={status} />
          <span>{worded(title)}</span>
        </h2>
        {place && <p class="place">{place}</p>}
        {message && <p class={`message ${status}`}>{worded(message)}</p>}
      </header>
      {traced && <Player entry={entry} />}
      {details && (
        <details open={!traced || entry.traces.length > 1}>
          <summary>Details</summary>
          <pre>{details}</pre>
        </details>
      )}
    </article>
  );
}

function Player({ entry }: { entry: Entry }) {
  const { offered } = entry;
  const [shown, setShown] = useState(() => shownFirst(entry));
  const failing = useMemo(() => failingStep(shown), [shown]);
  const diverging = useMemo(() => entry.divergesAt ?? divergingStep(shown), [entry, shown]);
  const last = Math.max(1, ...shown.map(({ length }) => length)) - 1;
  const atFault = entry.status === 'failed' ? last : 0;
  const [wanted, setStep] = useState(entry.divergesAt ?? failing ?? diverging ?? atFault);
  const step = Math.min(wanted, last);
  const toggle = (trace: (typeof offered)[number]) => {
    const next = toggled(shown, trace);
    if (next.length > 0) setShown(offered.filter((other) => next.includes(other)));
  };
  return (
    <>
      {offered.length > 1 && (
        <div class="versions" role="group" aria-label="Versions">
          <span class="label">Side by side</span>
          {offered.map((trace) => (
            <Toggle on={shown.includes(trace)} onClick={() => toggle(trace)}>
              <Sign status={trace.status} />
              {trace.engine.id}
            </Toggle>
          ))}
        </div>
      )}
      <div class="player">
        <Stepper {...{ step, last, diverging, failing }} traces={shown} go={setStep} />
        <div class="frames">
          {shown.map((trace) => (
            <FrameView key={offered.indexOf(trace)} trace={trace} step={step} />
          ))}
        </div>
      </div>
    </>
  );
}

/** @jsxImportSource preact */
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { PageTrace, SourceLine } from '../page-data.js';
import { failingStep, divergingStep } from './marked-steps.js';
import { Prose, Sign, Toggle, toggled } from './controls.js';
import { shownFirst, type Entry } from './entries.js';
import { FrameView } from './frame-view.js';
import { Stepper } from './stepper.js';

export interface ShownStep {
  readonly trace: PageTrace | undefined;
  readonly step: number;
}

interface Props {
  readonly entry: Entry;
  onStep?(shown: ShownStep | undefined): void;
}

export function EntryView({ entry, onStep }: Props) {
  const { status, name, message, details, place, offered } = entry;
  const worded = (text: string) => (entry.quotesCode ? <Prose text={text} /> : text);
  const traced = offered.some(({ length }) => length > 0);
  return (
    <article>
      <header class="entry">
        <h2>
          <Sign status={status} />
          <span>{worded(name)}</span>
        </h2>
        {place && <p class="place">{place}</p>}
        {message && <p class={`message ${status}`}>{worded(message)}</p>}
        {entry.hints?.map((hint) => (
          <p>{hint}</p>
        ))}
      </header>
      {traced ? <Player {...{ entry, onStep }} /> : <Code line={entry.line} />}
      {details && (
        <details open={!traced || entry.traces.length > 1}>
          <summary>Details</summary>
          <pre>{details}</pre>
        </details>
      )}
    </article>
  );
}

function Code({ line }: { line: SourceLine | null | undefined }) {
  if (!line) return null;
  return (
    <p class="source">
      <span class="place">{line.location}</span>
      <code>{line.code}</code>
    </p>
  );
}

function Player({ entry, onStep }: Props) {
  const { offered } = entry;
  const [shown, setShown] = useState(() => shownFirst(entry));
  const failing = useMemo(() => failingStep(shown), [shown]);
  const diverging = useMemo(() => entry.divergesAt ?? divergingStep(shown), [entry, shown]);
  const last = Math.max(1, ...shown.map(({ length }) => length)) - 1;
  const byDefault = entry.status === 'failed' || entry.stepLines ? last : 0;
  const [wanted, setStep] = useState(entry.divergesAt ?? failing ?? diverging ?? byDefault);
  const step = Math.min(wanted, last);
  useLayoutEffect(() => onStep?.({ trace: shown.at(-1), step }), [shown, step]);
  useLayoutEffect(() => () => onStep?.(undefined), []);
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
      <Code line={entry.stepLines?.[step]} />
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

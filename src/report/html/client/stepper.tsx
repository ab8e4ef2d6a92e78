/** @jsxImportSource preact */
import type { PageTrace } from '../page-data.js';
import { frameAt } from './data.js';
import { useKeys } from './keys.js';
import { useCurrentInView } from './scroll.js';

/** Only this many steps are listed at a time, however long the trace is. */
const LISTED = 200;
const LEAP = 10;

interface Props {
  readonly traces: readonly PageTrace[];
  readonly step: number;
  readonly last: number;
  readonly diverging: number | undefined;
  readonly failing: number | undefined;
  go(change: (step: number) => number): void;
}

export function Stepper({ traces, step, last, diverging, failing, go }: Props) {
  const list = useCurrentInView<HTMLOListElement>(step);
  const to = (target: number | undefined) => () => go((now) => target ?? now);
  const by = (steps: number) => () =>
    go((now) => Math.max(0, Math.min(last, Math.min(now, last) + steps)));
  useKeys({
    ArrowRight: by(1),
    ArrowLeft: by(-1),
    ']': by(LEAP),
    '[': by(-LEAP),
    Home: to(0),
    End: to(last),
    f: to(failing),
    d: to(diverging),
  });
  const first = Math.max(0, Math.min(step - LISTED / 2, last + 1 - LISTED));
  const listed = Array.from({ length: Math.min(LISTED, last + 1) }, (_, at) => first + at);
  return (
    <section class="stepper" aria-label="Steps">
      <div class="transport">
        <button onClick={by(-1)} disabled={step === 0} aria-label="Previous step">
          ←
        </button>
        <output>{`Step ${step} of ${last}`}</output>
        <button onClick={by(1)} disabled={step === last} aria-label="Next step">
          →
        </button>
        <input
          type="range"
          aria-label="Step"
          max={last}
          value={step}
          onInput={({ currentTarget }) => to(currentTarget.valueAsNumber)()}
        />
      </div>
      <ol ref={list}>
        {listed.map((at) => {
          const frames = traces.flatMap((trace) => frameAt(trace, at) ?? []);
          return (
            <li key={at}>
              <button aria-current={at === step} onClick={to(at)} tabIndex={-1}>
                <span class="number">{at}</span>
                <code>{frames[0]?.step}</code>
                <span class="marks">
                  {at === diverging && <span class="badge differs">diverges</span>}
                  {frames.some(({ failures }) => failures.length > 0) && (
                    <span class="badge failed">fails</span>
                  )}
                </span>
              </button>
            </li>
          );
        })}
      </ol>
      <p class="hint">
        <Key keys="← →" does="step" />
        {last > LEAP && <Key keys="[ ]" does="by ten" />}
        <Key keys="Home End" does="" />
        {failing !== undefined && <Key keys="f" does="failure" />}
        {diverging !== undefined && <Key keys="d" does="first difference" />}
      </p>
    </section>
  );
}

function Key({ keys, does }: { keys: string; does: string }) {
  return (
    <span>
      {keys.split(' ').map((key) => (
        <kbd>{key}</kbd>
      ))}
      {does}
    </span>
  );
}

import { allScreens, findButton, type App } from '../model/app.js';
import type { Frame } from '../model/trace.js';
import { focusPath } from '../model/tree.js';
import type { ReportCase, ReportStep } from './report.js';

/** The steps of a case, each with its line. A tap's line is that of its button's first call. */
export function stepsOf(entry: ReportCase, app?: App): readonly ReportStep[] {
  const frames = entry.traces?.at(-1)?.frames ?? [];
  const fromFrames = () =>
    frames.map(({ step: text, action, at }, position) => {
      const isLast = position === frames.length - 1;
      const source =
        (isLast ? entry.source : undefined) ??
        (app && action?.verb === 'tap'
          ? sourceOf(action.label, frames[position - 1], app)
          : undefined);
      return source === undefined ? { text, at } : { text, source, at: entry.at };
    });
  return entry.steps ?? fromFrames();
}

function sourceOf(label: string, before: Frame | undefined, app: App): string | undefined {
  const names = focusPath(before?.state ?? undefined).map(({ name }) => name);
  const owners = [
    ...allScreens(app)
      .filter(({ name }) => names.includes(name))
      .reverse(),
    app,
  ];
  const button = findButton(
    owners.flatMap(({ buttons }) => buttons),
    label,
  );
  return button?.steps.find(({ source }) => source)?.source;
}

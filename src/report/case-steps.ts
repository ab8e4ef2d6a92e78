import { allScreens, findButton, type App } from '../model/app.js';
import type { Frame } from '../model/trace.js';
import { focusPath } from '../model/tree.js';
import type { ReportCase, ReportStep } from './report.js';

/** The steps of a case, each with its line. A tap's line is that of its button's first call. */
export function stepsOf(entry: ReportCase, app?: App): readonly ReportStep[] {
  if (entry.steps) return entry.steps;
  const frames = entry.traces?.at(-1)?.frames ?? [];
  return frames.map(({ step: text, action, at }, position) => {
    let source = position === frames.length - 1 ? entry.source : undefined;
    if (app && action?.verb === 'tap') source ??= sourceOf(action.label, frames[position - 1], app);
    return source === undefined ? { text, at } : { text, source, at: entry.at };
  });
}

function sourceOf(label: string, before: Frame | undefined, app: App): string | undefined {
  const names = focusPath(before?.state ?? undefined).map(({ name }) => name);
  const screens = allScreens(app).filter(({ name }) => names.includes(name));
  const buttons = [...screens.reverse(), app].flatMap((owner) => owner.buttons);
  return findButton(buttons, label)?.steps.find(({ source }) => source)?.source;
}

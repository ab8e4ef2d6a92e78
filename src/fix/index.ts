/*
 * `diff --fix`. plan-fixes.ts chooses edits that restore the old behaviour. They are made in memory
 * first, and the app is imported again from the edited text: an edit stands only if the importer
 * then reads the very call that was tested, which also shows that a wrapper passes it on.
 */
import { callSitesOf } from '../compare/app/call-sites.js';
import { diffOfSearch, loadOnBoth, type AppDiff } from '../compare/app/diff-app.js';
import type { AppSearch } from '../compare/app/search.js';
import { originOf } from '../compare/app/difference.js';
import { titleOf } from '../compare/app/reproduction.js';
import type { Cause } from '../compare/divergence/known-causes.js';
import { optionOwnersOf } from '../compare/divergence/option-fixes.js';
import type { Both } from '../compare/lockstep.js';
import { importApp, type Imported } from '../import/index.js';
import { bareCall, type App } from '../model/app.js';
import { orError } from '../model/attempt.js';
import { cached } from '../model/cached.js';
import { groupBy } from '../model/group-by.js';
import { canonicalJson } from '../model/params.js';
import type { Engine } from '../model/session.js';
import type { Fixable } from './candidates.js';
import { fixedApp, planFixes, type Decision } from './plan-fixes.js';
import { Refusal } from './refusal.js';
import { SourceFile } from './source-file.js';

export interface FixOutcome {
  readonly source?: string;
  readonly title: string;
  readonly cause: Cause;
  /** The lines that changed, if it was fixed. */
  readonly edit?: { readonly before: string; readonly after: string };
  /** Why it was not. */
  readonly reason?: string;
}

type FileOutcome = FixOutcome & { readonly file?: string };

export interface FixResult {
  /** Of the app as it was. */
  readonly before: AppDiff;
  readonly outcomes: readonly FixOutcome[];
  /** Those that were written, or would be. */
  readonly files: readonly string[];
  /** With paths from the app's folder. Present for a dry run. */
  readonly patch?: Buffer;
}

export interface FixOptions {
  readonly dryRun?: boolean;
  readonly onProgress?: (line: string) => void;
}

/** A later pass is what a second run would do, and seldom finds anything. */
const MOST_PASSES = 4;

/** `first` is the import of `folder`, and the engines are real. */
export async function fixFolder(
  folder: string,
  first: Imported,
  engines: Both<Engine>,
  { dryRun = false, onProgress }: FixOptions = {},
): Promise<FixResult> {
  const outcomes = new Map<string, FileOutcome>();
  let files = new Map<string, SourceFile>();
  let imported = first;
  let before: AppDiff | undefined;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const opened = new Map(files);
    const open = ({ file, source }: Fixable) => {
      // An earlier pass, which had the original to compare with, has the last word on a line.
      const reason = [...outcomes.values()].find((one) => one.source === source)?.reason;
      if (reason !== undefined) throw new Refusal(reason);
      return cached(opened, file, () => SourceFile.open(folder, file, first.sources.get(file)));
    };
    const { app } = imported;
    const real = await loadOnBoth({ app }, engines);
    const onFirstSearch = async (search: AppSearch) => {
      before ??= await diffOfSearch(real, search, onProgress);
    };
    const decisions = await planFixes(real, { imported, open, onProgress, onFirstSearch });
    onProgress?.('Reading the edited source');
    const edited = editAndImport(decisions, app, opened, files, (texts) =>
      importApp(folder, { edited: texts }),
    );
    for (const decision of decisions) {
      const outcome = outcomeOf(decision, opened);
      const key = `${outcome.source} ${pass > 0 ? '' : (decision.fixable?.id ?? outcome.title)}`;
      const isKnown = [...outcomes.values()].some(({ source, title }) =>
        source === undefined ? title === outcome.title : source === outcome.source,
      );
      if (pass === 0 || outcome.edit || !isKnown) outcomes.set(key, outcome);
    }
    if (!edited) break;
    ({ files, imported } = edited);
  }
  if (!before) throw new Error('A plan starts with a search.');
  const refused = new Map<string | undefined, string>();
  for (const file of dryRun ? [] : files.values()) {
    const refusal = orError(Refusal, () => file.write());
    if (refusal) refused.set(file.name, refusal.message);
  }
  const names = [...files.keys()].filter((name) => !refused.has(name)).sort();
  return {
    before,
    outcomes: [...outcomes.values()].map(({ file, ...outcome }) =>
      outcome.edit && refused.has(file)
        ? { ...outcome, edit: undefined, reason: refused.get(file) }
        : outcome,
    ),
    files: names,
    patch: dryRun
      ? Buffer.concat(names.flatMap((name) => files.get(name)?.patch() ?? []))
      : undefined,
  };
}

/** Withdraws each edit that is not read back as it was tested. Undefined if none is left. */
function editAndImport(
  decisions: readonly Decision[],
  app: App,
  opened: ReadonlyMap<string, SourceFile>,
  earlier: ReadonlyMap<string, SourceFile>,
  read: (texts: ReadonlyMap<string, string>) => Imported,
) {
  for (;;) {
    const fixed = decisions.filter(({ fix }) => fix);
    if (fixed.length === 0) return undefined;
    const files = new Map(earlier);
    for (const [name = '', some] of groupBy(fixed, ({ fixable }) => fixable?.file)) {
      const file = opened.get(name)?.edited(some.flatMap(({ fix }) => fix?.edits ?? []));
      if (file) files.set(name, file);
    }
    const imported = read(new Map([...files].map(([name, { text }]) => [name, text])));
    const [tested, written] = [fixedApp(app, fixed), imported.app].map(contentsBySource);
    const wrong = fixed.filter(
      ({ fixable }) => tested?.get(fixable?.source) !== written?.get(fixable?.source),
    );
    if (wrong.length === 0) return { files, imported };
    for (const decision of wrong) {
      decision.fix = undefined;
      decision.reason = 'The edited code would not make the call that was tested.';
    }
  }
}

/** What each line of source does in the app: its calls, and where it sets `popToTopOnBlur`. */
function contentsBySource(app: App): Map<string | undefined, string> {
  const calls = [...callSitesOf(app).values()].map(({ source, call, owner }) => ({
    source,
    text: canonicalJson([owner?.name, bareCall(call)]),
  }));
  const options = optionOwnersOf(app).map(({ options, sources }) => ({
    source: sources?.popToTopOnBlur,
    text: String(options?.popToTopOnBlur),
  }));
  const groups = groupBy([...calls, ...options], ({ source }) => source);
  return new Map(
    [...groups].map(([source, all]) => [
      source,
      [...new Set(all.map(({ text }) => text))].sort().join(),
    ]),
  );
}

function outcomeOf(decision: Decision, opened: ReadonlyMap<string, SourceFile>): FileOutcome {
  const { differing, fixable, fix, reason } = decision;
  const [first] = differing;
  const origin = originOf(first);
  const title = titleOf({ ...origin, actions: first.move ? [first.move.action] : [] });
  const outcome = { source: origin.source, title, cause: first.cause, file: fixable?.file };
  const file = fixable && opened.get(fixable.file);
  if (!fix || !file) return { ...outcome, reason };
  const [before = [], after = []] = [file, file.edited(fix.edits)].map(({ text }) =>
    text.split('\n'),
  );
  // No edit adds a line.
  const changed = (lines: string[]) =>
    lines.flatMap((line, at) => (before[at] === after[at] ? [] : line.trim())).join('\n');
  return { ...outcome, edit: { before: changed(before), after: changed(after) } };
}

/* The edits that might remove a difference, each as a change to the app and to its source. */
import type { CallSite } from '../compare/app/call-sites.js';
import type { DifferingMove, MoveComparer } from '../compare/app/move-comparer.js';
import { blame } from '../compare/divergence/blame-call.js';
import { asPopTo, rewritesOf } from '../compare/divergence/call-rewrites.js';
import { withPopToTopOnBlur } from '../compare/divergence/option-fixes.js';
import { withCall, withSteps } from '../compare/divergence/replace-steps.js';
import type { Lockstep } from '../compare/lockstep.js';
import type { Imported, SourceCall } from '../import/index.js';
import { isTargetCall, type Action, type TargetCall } from '../model/action.js';
import { bareCall, type App } from '../model/app.js';
import { supports } from '../model/capabilities.js';
import { distinctBy } from '../model/lists.js';
import { canonicalJson } from '../model/params.js';
import { splitSource } from '../model/source.js';
import { applyEdit, editBetween, targetsOf, type CallEdit } from './call-edit.js';
import { editCall, renameOption } from './edit-code.js';
import { Refusal } from './refusal.js';
import type { TextEdit } from './source-file.js';

export interface Candidate {
  /** It only adds options, and so means the same whatever the call's target is. */
  readonly onlyAddsOptions?: boolean;
  applyTo(app: App): App;
  /** Given the text of the file. Throws a Refusal. */
  edit(text: string): TextEdit[];
}

/** One call or option in the source, which is edited as a whole or not at all. */
export interface Fixable {
  readonly id: string;
  readonly source: string;
  readonly file: string;
  /** Every screen's use of the call. None for an option. */
  readonly sites: readonly CallSite[];
  /** The best first. `differing` are the moves in which it was to blame. */
  candidates(differing: readonly DifferingMove[], lockstep: Lockstep): Candidate[];
}

const RUN_TIME = 'It can also make calls that are known only at run time.';
const RENAMED = ['unmountOnBlur', 'popToTopOnBlur'] as const;

/** Throws a Refusal if the difference is not the doing of something that can be edited. */
export function fixableFor(
  { site, option }: DifferingMove,
  { sites }: MoveComparer,
  imported: Imported,
): Fixable {
  const source = site?.source ?? option?.source;
  if (source === undefined) throw new Refusal('No call in the app makes this happen.');
  const { file, line } = splitSource(source);
  if (!site) {
    if (option?.name !== RENAMED[0]) throw new Refusal('Only an option with a new name is edited.');
    const rename: Candidate = {
      applyTo: (app) => withPopToTopOnBlur(app, source),
      edit: (text) => renameOption(text, file, line, RENAMED),
    };
    const candidates: Fixable['candidates'] = (_, { versions }) =>
      supports(versions.to, 'popToTopOnBlur') ? [rename] : [];
    return { id: `${source} ${option.name}`, source, file, sites: [], candidates };
  }
  const onLine = imported.calls.filter(
    (call) => call.source === source && call.status !== 'forwarded',
  );
  const calls = callsMaking(site.call, onLine);
  const [first] = calls;
  if (!first) throw new Refusal('The call could not be told apart from the others on its line.');
  const own = [...sites.values()].filter(
    (one) =>
      one.source === source && callsMaking(one.call, onLine).some((call) => calls.includes(call)),
  );
  return {
    id: `${source} ${first.start}`,
    source,
    file,
    sites: own,
    candidates(differing, lockstep) {
      refuseUncertain(calls);
      const hasParams = own.some(({ call }) => isTargetCall(call) && call.params !== undefined);
      const isHref = own.some(({ call }) => isTargetCall(call) && call.href !== undefined);
      const hasOtherUses = imported.app.review?.some((item) => item.source === source);
      return editsFor(differing, lockstep).map((edit) => {
        const onlyAddsOptions = !edit.verb && edit.outer.length === 0;
        return {
          onlyAddsOptions,
          applyTo: (app) => withEdit(app, edit, own),
          edit(text) {
            if (hasOtherUses && !onlyAddsOptions) throw new Refusal(RUN_TIME);
            const { to } = lockstep.versions;
            return calls.flatMap((call) =>
              editCall(text, { ...call, hasParams, isHref }, edit, to),
            );
          },
        };
      });
    },
  };
}

/** Two calls on one line that do the same are edited alike. */
function callsMaking(action: Action, onLine: readonly SourceCall[]): readonly SourceCall[] {
  if (onLine.length === 1) return onLine;
  const wanted = isTargetCall(action) ? canonicalJson(targetsOf(action)) : '';
  return onLine.filter(
    ({ verb, targets }) =>
      verb === action.verb && (!wanted || targets.some((one) => canonicalJson(one) === wanted)),
  );
}

function refuseUncertain(calls: readonly SourceCall[]): void {
  if (calls.some(({ status }) => status !== 'imported')) throw new Refusal(RUN_TIME);
  if (calls.some(({ guessed }) => guessed)) {
    throw new Refusal('Only its spelling says that it is made on a navigation object.');
  }
}

function editsFor(differing: readonly DifferingMove[], lockstep: Lockstep): CallEdit[] {
  const { versions } = lockstep;
  const edits = differing.flatMap(({ node, move, site }) => {
    const call = site && bareCall(site.call);
    if (!call || !isTargetCall(call) || call.key !== undefined) return [];
    const whole = lockstep.at(node, (sessions) => lockstep.compare(sessions, move?.action));
    const { blamed, comparison = whole } = blame(lockstep, node, move?.action, whole) ?? {};
    // With no caller, the nested form starts at the root, which every screen can reach.
    return [blamed?.caller, undefined]
      .flatMap((caller) => rewritesOf(call, { versions, caller, wanted: comparison.from }))
      .flatMap((rewritten) => [rewritten, asPopTo(rewritten) ?? []].flat())
      .flatMap((rewritten) => editBetween(call, rewritten) ?? []);
  });
  return distinctBy(edits, canonicalJson).sort(
    (a, b) =>
      // A method that the old version has too lets the edit be made before the upgrade.
      Number(Boolean(a.verb)) - Number(Boolean(b.verb)) ||
      a.outer.length - b.outer.length ||
      // Each switch brings back an old default, which also holds in states that were not tried.
      b.switches.flat().length - a.switches.flat().length,
  );
}

function withEdit(app: App, edit: CallEdit, sites: readonly CallSite[]): App {
  const steps = new Set(sites.map(({ call }) => call));
  return withSteps(app, (step) =>
    steps.has(step) ? withCall(step, applyEdit(edit, bareCall(step) as TargetCall)) : step,
  );
}

/*
 * `navsim check`. The rules in rules/ look at an imported app and at each step of a search through
 * it. What they report is replayed on the real library, and is an error only if nothing about it
 * is left undecided. Comments and a baseline suppress findings, and too little judged never passes.
 */
import { openEngine } from '../engines/index.js';
import { thrownIn } from '../model/action-result.js';
import { allScreens } from '../model/app.js';
import { defaultEngineOf } from '../model/engine-id.js';
import { BUNDLED_SDK, sdkEngineId } from '../model/expo-release.js';
import { groupBy } from '../model/group-by.js';
import { InputError } from '../model/problem.js';
import type { Engine } from '../model/session.js';
import { refuseUnsupported } from '../model/support.js';
import { plural } from '../model/words.js';
import { appStepsOf } from './app-steps.js';
import { confirm } from './confirm.js';
import { coverageOf, DEFAULT_MIN_COVERAGE } from './coverage.js';
import { withEffectsDelayed } from './expo/delay-effects.js';
import { HrefMatcher } from './expo/href-matcher.js';
import { hrefVerdicts } from './expo/href-verdicts.js';
import type { CheckInput } from './input.js';
import type { BaselineEntry, CheckResult } from './result.js';
import type { RuleContext } from './rule.js';
import { RULES } from './rules/index.js';
import { Observations } from './search/observations.js';
import { searchApp } from './search/search-app.js';
import { Transitions } from './search/transition.js';
import { suppress } from './suppress.js';

export interface CheckOptions {
  /** By default the bundled release of the app's major, or its own Expo SDK. */
  readonly engine?: Engine;
  readonly baseline?: readonly BaselineEntry[];
  /** In percent. */
  readonly minCoverage?: number;
  /** Is given a line that says how far the check is. */
  readonly onProgress?: (line: string) => void;
  readonly onFetch?: (message: string) => void;
}

export async function check(given: CheckInput, options: CheckOptions = {}): Promise<CheckResult> {
  const engine = options.engine ?? (await openOwnEngine(given, options.onFetch));
  refuseUnsupported(given.app, engine.info);
  const input = await withEffectsDelayed(given, engine);
  const { app, folder, start = {} } = input;
  const searched = await engine.load(app);
  const steps = appStepsOf(app, input.calls);
  const transitions = new Transitions(searched, steps);
  const bySource = groupBy(input.calls, ({ source }) => source);
  const context: RuleContext = {
    ...input,
    engine: engine.info,
    hrefs: app.routes && (await HrefMatcher.load(engine, app)),
    callsAt: (source) => bySource.get(source) ?? [],
    atLaunch: (look) => transitions.at({ start }, look),
  };

  const observations = new Observations(RULES, context);
  const { reached, isCutShort } = await searchApp(transitions, {
    start,
    onStep: (transition, visit) => observations.take(transition, visit),
    onProgress: (screens) =>
      options.onProgress?.(`Searching: ${plural(screens, 'screen')} reached`),
  });
  options.onProgress?.('Confirming on the real library');
  const real =
    engine.info.kind === 'real'
      ? searched
      : await (await openEngine(engine.info.id, { app })).load(app);
  // What a call does depends on when it is made, which dead code gives no clue to.
  const isDead = (source: string) => context.callsAt(source).some((call) => call.unusedFunction);
  const { findings, disputed } = confirm(
    observations
      .candidates()
      .filter(({ isWatched, report }) => !isWatched || !isDead(report.source)),
    RULES,
    new Transitions(real, steps),
    context,
  );

  const reported = new Set(findings.map(({ source }) => source));
  const crash = context.atLaunch(({ launch }) => thrownIn(launch)?.split('\n')[0]);
  const names = new Set([...reached].map(({ name }) => name));
  const evidence = {
    run: observations.run,
    trusted: observations.trusted,
    reached: names,
    reported,
    disputed,
    isCutShort,
    crash,
    hrefs: hrefVerdicts(context),
  };
  const coverage = coverageOf(input, evidence, options.minCoverage ?? DEFAULT_MIN_COVERAGE);
  const unreached = allScreens(app).flatMap(({ name }) => (names.has(name) ? [] : name));
  return suppress(input, options.baseline ?? [], {
    app,
    folder,
    engine: real.engine,
    rules: RULES.map(({ id, description, severity }) => ({ id, description, severity })),
    findings,
    coverage,
    unreachedScreens: [...new Set(unreached)],
  });
}

/** Another release never stands in for one that cannot be fetched: the verdict could differ. */
async function openOwnEngine(input: CheckInput, onProgress?: (message: string) => void) {
  try {
    return await openEngine(defaultEngineOf(input), { simulate: true, onProgress });
  } catch (error) {
    if (!(error instanceof InputError) || !input.app.routes) throw error;
    const message = `To check the app as if it were on the bundled SDK, add --engine ${sdkEngineId(BUNDLED_SDK)}.`;
    throw new InputError([...error.problems, { message }]);
  }
}

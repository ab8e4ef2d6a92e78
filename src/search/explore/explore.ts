import { allScreens, type App } from '../../model/app.js';
import { InputError } from '../../model/problem.js';
import type { Start } from '../../model/scenario.js';
import type { Engine, EngineInfo, Session } from '../../model/session.js';
import { didYouMean } from '../../model/suggest.js';
import { focusPath } from '../../model/tree.js';
import type { Path } from '../../moves/path.js';
import { coverageOf, type Coverage } from '../coverage.js';
import { enginesFor } from '../engines.js';
import { confirm, type Engines, type Findings } from '../findings/confirm.js';
import { tell, type ReplayedScenario } from '../findings/to-scenario.js';
import { plainCalls } from '../../moves/api-calls.js';
import { PersonMoves, type Move } from '../../moves/person-moves.js';
import { freeFlags, modeOf, createContext, type Mode, type SearchContext } from '../context.js';
import { BreadthFirst, type Ending } from './breadth-first.js';
import { DeadEnds } from './dead-ends.js';
import { Loops } from './loops.js';
import { graphOf, observationsOf, type Observations, type ScreenGraph } from './observations.js';
import { Discoveries } from './discoveries.js';
import { noveltySearch, noveltyBudget } from './novelty-search.js';
import { actionsOf, Stepper } from './stepper.js';

export interface ExploreOptions {
  readonly start?: Start;
  /** Make the navigation objects' calls, even if the app has buttons. */
  readonly api?: boolean;
  /** The most moves in a row. Giving it raises the default for `transitions`. */
  readonly depth?: number;
  readonly transitions?: number;
  /** A screen's name. The search ends once it has the focus. */
  readonly to?: string;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: ExploreProgress) => void;
}

export interface ExploreProgress {
  readonly states: number;
  readonly transitions: number;
  /** Every way of up to this many moves has been tried. */
  readonly depth: number;
  readonly seconds: number;
}

export interface ExploreResult extends ExploreProgress, Observations, Findings {
  readonly engine: EngineInfo;
  readonly mode: Mode;
  readonly ending: Ending;
  readonly coverage: Coverage;
  readonly graph: ScreenGraph;
  /** Set if `to` was given. It has no `way` if none was found. */
  readonly to?: { readonly screen: string; readonly way?: PathToScreen };
}

interface PathToScreen extends ReplayedScenario {
  readonly isShortest: boolean;
}

const DEFAULT_DEPTH = 30;
const BUDGET_FACTOR_WITH_DEPTH = 20;

/** Walks an app's states breadth first and, if there are too many, sweeps on to its other screens. */
export async function explore(
  app: App,
  engine: Engine,
  options: ExploreOptions = {},
): Promise<ExploreResult> {
  const began = performance.now();
  const { to, depth } = options;
  const goals = to === undefined ? [] : screensNamed(to, app);
  const engines = enginesFor(engine, app);
  const target = { app, start: options.start, mode: modeOf(app, options.api) };
  const context = createContext(target, await engine.load(app));
  const stepper = new Stepper(context, options.signal, () => options.onProgress?.(progress()));
  const [discoveries, deadEnds, loops] = [new Discoveries(), new DeadEnds(), new Loops(stepper)];
  const pathToGoal = () =>
    goals.length > 0
      ? [...discoveries.screens].find(([screen]) => goals.includes(screen))?.[1]
      : undefined;
  const search = new BreadthFirst(stepper, discoveries, {
    depth: depth ?? DEFAULT_DEPTH,
    transitions: options.transitions ?? budgetOf(context) * (depth ? BUDGET_FACTOR_WITH_DEPTH : 1),
    movesOf: movesFor(context, to !== undefined),
    hasArrived: () => goals.some((screen) => discoveries.screens.has(screen)),
    onExpanded(node, steps) {
      if (context.mode === 'api' || to !== undefined) return;
      deadEnds.take(node, steps);
      for (const step of steps)
        if (step.to?.step === step.edge.move && step.to.before === node) loops.take(step.to);
    },
  });
  const progress = (): ExploreProgress => ({
    states: search.nodes.length,
    transitions: stepper.transitions,
    depth: search.depth,
    seconds: (performance.now() - began) / 1000,
  });

  let ending = await search.search();
  const isShortest = pathToGoal() !== undefined;
  if (ending === 'transitions' || (ending === 'depth' && depth === undefined)) {
    await noveltySearch(stepper, discoveries, {
      transitions: noveltyBudget(context),
      depth,
      isForDirections: to !== undefined,
    });
    if (options.signal?.aborted) ending = 'interrupted';
  }
  const totals = progress();
  const way = pathToGoal();
  const replayed = way && to !== undefined && (await scenarioOfPath(way, to, context, engines));
  const found = [...discoveries.examples.values()].map((example) => [example] as const);
  const hasOneScreen =
    allScreens(app).filter(({ navigators }) => navigators.length === 0).length < 2;
  return {
    engine: engine.info,
    mode: target.mode,
    ending,
    ...totals,
    ...(await confirm(replayed ? [] : found, target, engines)),
    coverage: coverageOf(
      app,
      new Set(discoveries.screens.keys()),
      new Set(discoveries.taps.keys()),
    ),
    ...observationsOf(app, discoveries, hasOneScreen ? [] : deadEnds.list(), loops.found),
    graph: graphOf(discoveries),
    ...(to !== undefined && {
      to: { screen: to, ...(replayed && { way: { ...replayed, isShortest } }) },
    }),
  };
}

/** A few seconds' worth. */
function budgetOf({ hasReact, mayFork }: SearchContext): number {
  return hasReact ? 2000 : mayFork ? 100_000 : 20_000;
}

function screensNamed(name: string, app: App) {
  const screens = allScreens(app);
  const named = screens.filter((screen) => screen.name === name);
  if (named.length > 0) return named;
  const suggestion = didYouMean(
    name,
    screens.map((screen) => screen.name),
  );
  throw new InputError({ message: `The app has no screen named "${name}".`, suggestion });
}

function movesFor({ app, major, mode }: SearchContext, isForDirections: boolean) {
  const person = new PersonMoves(app, major, freeFlags({ app, mode }));
  const own = (app.fuzz?.actions ?? []).map((action): Move => ({ kind: 'call', action }));
  return (session: Session): Move[] => [
    ...(mode === 'api' ? plainCalls(session, major) : []),
    ...(isForDirections ? person.deliberate(session) : person.all(session)),
    ...own,
  ];
}

/** The way as a scenario, replayed on the real engine. */
async function scenarioOfPath(
  way: Path<Move>,
  name: string,
  context: SearchContext,
  engines: Engines,
): Promise<ReplayedScenario> {
  const real = createContext(context, await (await engines.real()).load(context.app));
  return tell(real, {
    name: `The way to ${name}`,
    actions: actionsOf(way),
    isShownBy: ({ state }) => focusPath(state ?? undefined).some((route) => route.name === name),
  });
}

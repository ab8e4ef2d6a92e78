import { allScreens, type App } from '../../model/app.js';
import { InputError } from '../../model/problem.js';
import type { Engine } from '../../model/session.js';
import { didYouMean } from '../../model/suggest.js';
import { focusPath } from '../../model/tree.js';
import type { Move } from '../../moves/move.js';
import { actionsOf, type Path } from '../../moves/path.js';
import { createContext, movesIn, type SearchContext } from '../context.js';
import {
  BreadthFirst,
  type Ending,
  type StateNode,
  type Transition,
} from '../core/breadth-first.js';
import { noveltyBudget, noveltySearch } from '../core/novelty-search.js';
import { Stepper, type MovesOf } from '../core/stepper.js';
import { coverageOf } from '../coverage.js';
import { realContext, targetOf, type SearchOptions } from '../engines.js';
import { confirm, type SearchResult } from '../findings/confirm.js';
import { backOut } from '../findings/reproduce.js';
import { toScenario, type ReplayedScenario } from '../findings/to-scenario.js';
import { DeadEnds, type DeadEnd } from './dead-ends.js';
import { Discoveries, type DeadButton, type DoubleTap, type Flowchart } from './discoveries.js';
import { Loops, type Loop } from './loops.js';

export interface ExploreOptions extends SearchOptions {
  /** The most moves in a row. Giving it raises the default for `transitions`. */
  readonly depth?: number;
  readonly transitions?: number;
  /** A screen's name. The search ends once it has the focus. */
  readonly to?: string;
  readonly onProgress?: (progress: ExploreProgress) => void;
}

export interface ExploreProgress {
  readonly states: number;
  readonly transitions: number;
  /** Every path of up to this many moves has been tried. */
  readonly depth: number;
  readonly seconds: number;
}

export interface ExploreResult extends ExploreProgress, SearchResult {
  readonly ending: Ending;
  /* These four may well be meant, and so do not fail the command. */
  readonly deadButtons: readonly DeadButton[];
  readonly deadEnds: readonly DeadEnd[];
  readonly loops: readonly Loop[];
  readonly doubleTaps: readonly DoubleTap[];
  readonly graph: Flowchart;
  /** Set if `to` was given. It has no `path` if none was found. */
  readonly to?: { readonly screen: string; readonly path?: PathToScreen };
}

interface PathToScreen extends ReplayedScenario {
  readonly isShortest: boolean;
}

const DEFAULT_DEPTH = 30;
const BUDGET_FACTOR_WITH_DEPTH = 20;

/** Visits an app's states breadth first and, if there are too many, goes on by novelty. */
export async function explore(
  app: App,
  engine: Engine,
  options: ExploreOptions = {},
): Promise<ExploreResult> {
  const began = performance.now();
  const { to, depth } = options;
  const goals = to === undefined ? [] : screensNamed(to, app);
  const context = createContext(targetOf(app, engine, options), await engine.load(app));
  const [discoveries, deadEnds] = [new Discoveries(app), new DeadEnds()];
  const stepper = new Stepper(context, {
    signal: options.signal,
    onProgress: () => options.onProgress?.(progress()),
    onArrival: (arrival) => discoveries.add(arrival),
    onExpansion: (expansion) => discoveries.addExpansion(expansion),
  });
  const loops = new Loops(stepper);
  const pathToGoal = () => [...discoveries.screens].find(([screen]) => goals.includes(screen))?.[1];
  const movesOf: MovesOf = (session, isAtLaunch) =>
    movesIn(context, session, isAtLaunch, to !== undefined);
  const search = new BreadthFirst(stepper, {
    depth: depth ?? DEFAULT_DEPTH,
    transitions: options.transitions ?? budgetOf(context) * (depth ? BUDGET_FACTOR_WITH_DEPTH : 1),
    movesOf,
    hasArrived: () => goals.some((screen) => discoveries.screens.has(screen)),
    onExpanded(node, transitions) {
      checkBackExits(node, transitions, stepper, discoveries);
      if (context.mode === 'api' || to !== undefined) return;
      deadEnds.add(node, transitions);
      for (const { edge, to: next } of transitions) {
        if (next?.before === node && next.step === edge.step) loops.add(next);
      }
    },
  });
  const progress = (): ExploreProgress => ({
    states: search.states.size,
    transitions: stepper.transitions,
    depth: search.depth,
    seconds: (performance.now() - began) / 1000,
  });

  let ending = await search.search();
  const isShortest = pathToGoal() !== undefined;
  const shortest = new Set(discoveries.examples.values());
  if (ending === 'transitions' || (ending === 'depth' && depth === undefined)) {
    await noveltySearch(stepper, { transitions: noveltyBudget(context), depth, movesOf });
    if (options.signal?.aborted) ending = 'interrupted';
  }
  const totals = progress();
  const path = pathToGoal();
  const replayed = path && to !== undefined && (await scenarioOfPath(path, to, context));
  const found = [...discoveries.examples.values()].map(
    (example) => [{ ...example, isShortest: shortest.has(example) }] as const,
  );
  const hasOneScreen =
    allScreens(app).filter(({ navigators }) => navigators.length === 0).length < 2;
  return {
    engine: engine.info,
    mode: context.mode,
    ending,
    ...totals,
    ...(await confirm(replayed ? [] : found, context)),
    coverage: coverageOf(app, discoveries.screens, discoveries.taps),
    deadButtons: discoveries.deadButtons(app),
    deadEnds: hasOneScreen ? [] : deadEnds.list(),
    loops: loops.found,
    doubleTaps: [...discoveries.doubleTaps.values()],
    graph: discoveries.graph(),
    ...(to !== undefined && {
      to: { screen: to, ...(replayed && { path: { ...replayed, isShortest } }) },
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

/** Back is known to end the app from every earlier state, so a press that leads to one is enough. */
function checkBackExits(
  node: StateNode,
  transitions: readonly Transition[],
  stepper: Stepper,
  { examples }: Discoveries,
): void {
  const back = transitions.find(({ edge }) => edge.step.kind === 'back');
  if (!back?.to || back.to.number < node.number || examples.has('back-exits')) return;
  if (['exited', 'prevented'].includes(back.edge.result.outcome)) return;
  const found = stepper.visit(node, (checked) => backOut(checked, actionsOf(node)));
  if (found && !examples.has(found.fault.cause)) examples.set(found.fault.cause, found);
}

/** The path as a scenario, replayed on the real engine. */
async function scenarioOfPath(
  path: Path<Move>,
  name: string,
  context: SearchContext,
): Promise<ReplayedScenario> {
  return toScenario(await realContext(context), {
    name: `The path to ${name}`,
    actions: actionsOf(path),
    isShownBy: ({ state }) => focusPath(state ?? undefined).some((route) => route.name === name),
  });
}

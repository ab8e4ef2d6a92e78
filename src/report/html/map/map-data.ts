/* What the page needs to draw an app: its screens as a tree, and its calls as arrows between them. */
import { isTargetCall, leafActions, type Action } from '../../../model/action.js';
import { screensOf, type App, type Navigator, type Screen } from '../../../model/app.js';
import { stepsOfScreen } from '../../../model/effects.js';
import { isObject, recordOf } from '../../../model/json.js';
import { printAction } from '../../../scenario/index.js';

export interface MapNode {
  /** As states and findings name it. */
  readonly name: string;
  readonly label: string;
  /** A position in `nodes`, where parents come first. The root has none. */
  readonly parent?: number;
  /** Set if it holds a navigator. */
  readonly type?: string;
  readonly isUnreached?: boolean;
}

export interface MapCall {
  readonly from: number;
  readonly to: number;
  readonly text: string;
  readonly source?: string;
}

export interface MapData {
  readonly nodes: readonly MapNode[];
  readonly calls: readonly MapCall[];
}

/** Gives the screen that an Expo Router href opens. */
export type MatchHref = (href: string) => Screen | undefined;

export function mapDataOf(app: App, unreached: readonly string[], matchHref?: MatchHref): MapData {
  const nodes: MapNode[] = [{ name: '', label: 'root', type: typeOf(app.navigators) }];
  const screens: (Screen | undefined)[] = [undefined];
  const add = (navigators: readonly Navigator[], parent: number) => {
    for (const screen of navigators.flatMap(screensOf)) {
      const { name, localName: label = name } = screen;
      const isUnreached = unreached.includes(name) || undefined;
      nodes.push({ name, label, parent, type: typeOf(screen.navigators), isUnreached });
      add(screen.navigators, screens.push(screen) - 1);
    }
  };
  add(app.navigators, 0);

  const childNamed = (parent: number, name: unknown) =>
    nodes.findIndex((node) => node.parent === parent && node.label === name);

  /** As a call bubbles: the nearest navigator that has the name, or else any that does. */
  function nodeNamed(name: unknown, from: number | undefined): number {
    if (from === undefined) return nodes.findIndex((node, at) => at > 0 && node.label === name);
    const own = childNamed(from, name);
    return own >= 0 ? own : nodeNamed(name, nodes[from]?.parent);
  }

  function innermost(node: number, params: unknown): number {
    const inner = isObject(params) ? childNamed(node, params.screen) : -1;
    return inner < 0 ? node : innermost(inner, (params as { params?: unknown }).params);
  }

  function targetOf(action: Action, from: number): number {
    if (isTargetCall(action) && action.href !== undefined) {
      return screens.indexOf(matchHref?.(action.href), 1);
    }
    const { name, params } = isTargetCall(action) ? action : focusedIn(action);
    const node = nodeNamed(name, from);
    return node < 0 ? node : innermost(node, params);
  }

  const calls = screens.flatMap((screen, from) =>
    (screen ? stepsOfScreen(screen) : []).flatMap((step) =>
      leafActions(step).flatMap((action) => {
        const to = targetOf(action, from);
        return to < 0 ? [] : { from, to, text: printAction(action), source: step.source };
      }),
    ),
  );
  return { nodes, calls };
}

function typeOf(navigators: readonly Navigator[]): string | undefined {
  return [...new Set(navigators.map(({ type }) => type))].join(' or ') || undefined;
}

/** The route that a reset or a raw action ends on. */
function focusedIn(action: Action): { name?: unknown; params?: unknown } {
  const given = 'state' in action ? action.state : 'action' in action && action.action?.payload;
  if (!isObject(given)) return {};
  return recordOf(Array.isArray(given.routes) ? given.routes.at(-1) : given);
}

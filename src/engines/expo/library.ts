/* Runs a bundle of expo-router in a scope that is synchronous, and that looks like a device. */
import { readFileSync } from 'node:fs';
import type { RawAction } from '../../model/action-result.js';
import { cached } from '../../model/cached.js';
import { TIME_GLOBALS } from '../clock.js';
import { compileModule } from '../evaluate.js';
import { nanoid } from '../modern/keys.js';
import { loadReact } from '../modern/library.js';
import type { ReactModule } from '../react/bindings.js';
import { createRenderer, type Renderer } from '../react/renderer.js';
import { EXPO_HOOKS, EXPO_VIEWS, type Release } from '../releases/release.js';
import { Device, nativeModules, standIn } from './device.js';
import { createPromiseClass } from './promise.js';
import type { ExpoRouter, Linking, ReducerConfig, TreeReducer } from './types.js';
import { createViews, type Views } from './views.js';

/** One evaluation of the bundle. Its store is global, so it serves one session at a time. */
export interface Library {
  readonly React: ReactModule;
  readonly renderer: Renderer;
  readonly expo: ExpoRouter;
  readonly device: Device;
  readonly views: Views;
  /** Set by the session that is using it. */
  readonly reports: { onUnhandledAction(action: RawAction): void; onWarning(text: string): void };
  /** From SDK 58: the router's reducer, and what the latest render gave it. */
  readonly reducer: { reduce?: TreeReducer; config?: ReducerConfig };
  linkingOf(container: object): Linking | undefined;
}

/** An action of navsim's own, which replaces the whole state from SDK 58. */
export const RESTORE = 'navsim:restore';

const ignore = () => {};

/** Gives a function that evaluates the bundle afresh. All evaluations share one React. */
export function compileLibrary(release: Release): () => Library {
  const { react, reactModule, microtasks } = loadReact();
  const React = react as unknown as ReactModule;
  const renderer = createRenderer({ react, microtasks });
  const QueuedPromise = createPromiseClass(microtasks);
  const cached = createCache();
  const code = `return (require, globalThis, window, global, console) => {
    const module = { exports: {} }, { exports } = module; ${readFileSync(release.file, 'utf8')}
    return module.exports;
  };`;
  const { evaluate } = compileModule(`exports.evaluate = (() => { ${code} })();`, release.file, {
    require: ignore,
    globals: {
      ...TIME_GLOBALS,
      Promise: QueuedPromise,
      queueMicrotask: (run: () => void) => microtasks.push(run),
      requestAnimationFrame: (run: () => void) => TIME_GLOBALS.setTimeout(run),
      cancelAnimationFrame: TIME_GLOBALS.clearTimeout,
      navigator: { product: 'ReactNative' },
      process: { env: {} },
    },
  })() as { evaluate(...scope: unknown[]): ExpoRouter };

  return () => {
    const device = new Device();
    const views = createViews(React, device, release);
    const reports: Library['reports'] = { onUnhandledAction: ignore, onWarning: ignore };
    const onUnhandledAction = (action: RawAction) => reports.onUnhandledAction(action);
    const reducer: Library['reducer'] = {};
    const wrapReducer = (reduce: TreeReducer): TreeReducer => {
      reducer.reduce = reduce;
      return (result, operation, config) => {
        const { action } = (operation as { payload?: { action?: RawAction } }).payload ?? {};
        if (action?.type === RESTORE) return { ...result, ...(action.payload as object) };
        return reduce(result, operation, config);
      };
    };
    const onConfig = (config: ReducerConfig) => (reducer.config = config);
    const modules: Record<string, object> = {
      ...nativeModules(device, (value) => QueuedPromise.resolve(value)),
      react: reactModule,
      'react/jsx-runtime': reactModule,
      'nanoid/non-secure': { nanoid },
      [EXPO_VIEWS]: standIn(views.components),
      [EXPO_HOOKS]: { onUnhandledAction, cached, wrapReducer, onConfig },
    };
    const warn = (text: unknown) => reports.onWarning(String(text));
    const console = { log: ignore, info: ignore, debug: ignore, warn, error: warn };
    // React Navigation keeps its contexts and its developer tools' map on the global object.
    const global: { REACT_NAVIGATION_DEVTOOLS?: WeakMap<object, { linking: Linking }> } = {};
    const require = (id: string) => modules[id] ?? standIn();
    const expo = evaluate(require, global, global, global, console);
    const linkingOf = (container: object) =>
      global.REACT_NAVIGATION_DEVTOOLS?.get(container)?.linking;
    return { React, renderer, expo, device, views, reports, reducer, linkingOf };
  };
}

type RouteTable = Readonly<Record<string, readonly unknown[]>>;
type BuildTable = (config: object | undefined, segments: unknown) => RouteTable;

/** How many apps' tables are kept. */
const MAX_CONFIGS = 4;

/**
 * The matcher's table of routes depends only on the linking config and the current segments, and
 * building it is most of the cost of an href. Its lists are copied, since a caller may sort them.
 */
function createCache(): (build: BuildTable) => BuildTable {
  const byText = new Map<string, Map<string, RouteTable>>();
  const byObject = new WeakMap<object, Map<string, RouteTable>>();

  function tablesOf(config: object): Map<string, RouteTable> {
    const text = JSON.stringify(config);
    if (!byText.has(text) && byText.size >= MAX_CONFIGS) byText.clear();
    const tables = cached(byText, text, () => new Map<string, RouteTable>());
    byObject.set(config, tables);
    return tables;
  }

  return (build) => (config, segments) => {
    if (!config) return build(config, segments);
    const tables = byObject.get(config) ?? tablesOf(config);
    const key = String(JSON.stringify(segments));
    const table = cached(tables, key, () => build(config, segments));
    return Object.fromEntries(Object.entries(table).map(([name, list]) => [name, [...list]]));
  };
}

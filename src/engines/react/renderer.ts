import type { ReactNode } from 'react';
import { NEVER_SETTLES } from '../adapter.js';
import { evaluateReactBundle, type Library } from '../modern/library.js';

/** A React renderer that draws nothing, and does its work only when asked. */
export interface Renderer {
  createRoot(onError: (error: unknown) => void): { render(element: ReactNode): void };
  /** Runs everything that React has scheduled, transitions included. */
  flush(): void;
}

interface Reconciler {
  createContainer(...args: unknown[]): unknown;
  updateContainer(element: ReactNode, root: unknown): void;
}

interface Task {
  readonly priority: number;
  run: Work | undefined;
}

type Work = (didTimeout: boolean) => Work | undefined;

const CONCURRENT_ROOT = 1;
/** The priority of a touch on a device. */
const DISCRETE_EVENT = 2;
const MAX_TASKS = 10_000;

const ignore = () => {};

export function createRenderer({ react, microtasks }: Omit<Library, 'core'>): Renderer {
  const tasks: Task[] = [];
  const scheduler = createScheduler(tasks);
  const bundle = evaluateReactBundle('reconciler', {
    require: (id) => (id === 'scheduler' ? scheduler : react),
  });
  const reconciler = (bundle.default as (host: object) => Reconciler)(createHost(microtasks));

  return {
    createRoot(onError) {
      const options = [CONCURRENT_ROOT, null, false, null, '', onError, ignore, ignore, ignore];
      const root = reconciler.createContainer({}, ...options);
      return { render: (element) => reconciler.updateContainer(element, root) };
    },
    flush() {
      for (let count = 0; count < MAX_TASKS; count++) {
        while (microtasks.length > 0) for (const run of microtasks.splice(0)) run();
        const task = tasks.sort((a, b) => a.priority - b.priority).shift();
        if (!task) return;
        task.run = task.run?.(false);
        if (task.run) tasks.unshift(task);
      }
      throw new Error(NEVER_SETTLES);
    },
  };
}

/** Stands in for the `scheduler` package, which would need the event loop. */
function createScheduler(tasks: Task[]): object {
  return {
    unstable_ImmediatePriority: 1,
    unstable_UserBlockingPriority: 2,
    unstable_NormalPriority: 3,
    unstable_IdlePriority: 5,
    unstable_now: () => 0,
    unstable_shouldYield: () => false,
    unstable_requestPaint: ignore,
    unstable_scheduleCallback(priority: number, run: Work): Task {
      const task = { priority, run };
      tasks.push(task);
      return task;
    },
    unstable_cancelCallback(task: Task) {
      task.run = undefined;
    },
  };
}

/** No host component is ever rendered, so React needs little of its host. */
function createHost(microtasks: (() => void)[]): object {
  let priority = 0;
  const hostContext = {};
  return {
    supportsMutation: true,
    isPrimaryRenderer: true,
    supportsMicrotasks: true,
    scheduleMicrotask: (run: () => void) => microtasks.push(run),
    noTimeout: -1,
    getRootHostContext: () => hostContext,
    prepareForCommit: () => null,
    resetAfterCommit: ignore,
    clearContainer: ignore,
    setCurrentUpdatePriority: (next: number) => (priority = next),
    getCurrentUpdatePriority: () => priority,
    resolveUpdatePriority: () => priority || DISCRETE_EVENT,
    shouldAttemptEagerTransition: () => false,
    startSuspendingCommit: ignore,
    suspendOnActiveViewTransition: ignore,
    waitForCommitToBeReady: () => null,
    NotPendingTransition: null,
  };
}

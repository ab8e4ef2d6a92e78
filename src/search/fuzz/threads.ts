import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { packagePath } from '../../system/package-root.js';
import { stop, type Job } from './job.js';
import type { Totals } from './totals.js';

/** Does the job on worker threads. If one fails, the others stop after their current run. */
export async function workInThreads(
  job: Job,
  count: number,
  report: (part: Totals) => void,
): Promise<void> {
  const threads = Array.from({ length: count }, () =>
    new Worker(packagePath('dist', 'fuzz-worker.js'), { workerData: job, execArgv: [] }).on(
      'message',
      report,
    ),
  );
  try {
    await Promise.all(threads.map((thread) => once(thread, 'exit')));
  } finally {
    stop(job);
  }
}

/* The entry of each thread of `navsim fuzz --workers`. */
import { parentPort, workerData } from 'node:worker_threads';
import { comparedContexts } from '../compare/against/compared-session.js';
import { contextsOf, reopen } from '../search/fuzz/fuzzed-engine.js';
import { work, type Job } from '../search/fuzz/job.js';

const job = workerData as Job;
const [first, second] = job.engines;
const from = await reopen(first);
const contexts = second
  ? await comparedContexts(job.target, { from, to: await reopen(second) })
  : await contextsOf(job.target, from);
await work(job, contexts, (part) => parentPort?.postMessage(part));

import { parentPort, workerData } from 'node:worker_threads';
import { openEngine } from '../../engines/index.js';
import { work, type Job } from './job.js';

const job = workerData as Job;
const engine = await openEngine(job.engine.id, job.engine);
await work(job, engine, (part) => parentPort?.postMessage(part));

import { parentPort, workerData } from 'node:worker_threads';
import { openEngine } from '../../engines/index.js';
import { createContext } from '../context.js';
import { work, type Job } from './job.js';

const job = workerData as Job;
const engine = await openEngine(job.engine.id, job.engine);
const context = createContext(job.target, await engine.load(job.target.app));
await work(job, context, (part) => parentPort?.postMessage(part));

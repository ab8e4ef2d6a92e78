/* Loaded into the navsim command with --import. Writes what it used to file descriptor 3. */
import { writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

if (isMainThread) {
  const megabytes = [];
  setInterval(() => megabytes.push(process.memoryUsage.rss() / 2 ** 20), 1000).unref();
  process.on('exit', () => {
    const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
    const cpuSeconds = (userCPUTime + systemCPUTime) / 1e6;
    writeSync(3, JSON.stringify({ cpuSeconds, peakMegabytes: maxRSS / 1024, megabytes }));
  });
}

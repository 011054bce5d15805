import type { Runner } from '@stc/sim';
import { TaskWorker } from './task-worker.js';

/** Each worker holds its own copy of the program and the decoders. */
const MOST_WORKERS = 16;

/** Runs batches on one Web Worker for each core. Several curves may share it. */
export function webWorkerRunner(): Runner {
  const count = Math.min(navigator.hardwareConcurrency || 2, MOST_WORKERS);
  const workers = Array.from({ length: count }, () => new TaskWorker());
  return {
    concurrency: count,
    async prepare(job) {
      await Promise.all(workers.map((worker) => worker.call('batch', { job, range: [0, 0] })));
    },
    run: (job, range) =>
      workers
        .reduce((idlest, one) => (one.load < idlest.load ? one : idlest))
        .call('batch', { job, range }),
  };
}

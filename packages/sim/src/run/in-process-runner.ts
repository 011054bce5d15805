import type { FrameLoop } from './frame-loop.js';
import type { Runner } from './runner.js';

const BATCH_SECONDS = 0.05;

/** Runs batches on the calling thread, and lets timers and signals in between them. */
export function inProcessRunner(loop: FrameLoop): Runner {
  let busy = 0;
  return {
    concurrency: 1,
    batchSeconds: BATCH_SECONDS,
    async run(job, range, signal) {
      if (busy > BATCH_SECONDS / 2) {
        busy = 0;
        await new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(resolve));
      }
      signal.throwIfAborted();
      const batch = loop.run(job, range);
      busy += batch.seconds;
      return batch;
    },
  };
}

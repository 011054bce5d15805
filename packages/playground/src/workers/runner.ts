import type { Runner } from '@stc/sim';
import { TaskWorker } from './task-worker.js';

let helpers: TaskWorker[] = [];

export function useHelpers(ports: readonly MessagePort[]): void {
  helpers = ports.map((port) => new TaskWorker(port));
}

/** Runs batches on the helpers that the page gave this worker. Several curves may share it. */
export const runner: Runner = {
  get concurrency() {
    return helpers.length;
  },
  async prepare(job) {
    await Promise.all(helpers.map((helper) => helper.call('batch', { job, range: [0, 0] })));
  },
  run: (job, range) =>
    helpers
      .reduce((idlest, one) => (one.load < idlest.load ? one : idlest))
      .call('batch', { job, range }),
};

import { availableParallelism } from 'node:os';
import { InputError } from '@stc/core';
import { requireInteger, warn } from '@stc/core/internal';
import type { FrameRange } from '@stc/results';
import { setArraysApart } from '@stc/results/internal';
import { Piscina } from 'piscina';
import type { Modules } from '../experiment/rebuild.js';
import type { Batch, Job, Runner } from '../run/runner.js';
import type { ModulePaths, Reply, Task } from './thread-protocol.js';

const MOST_THREADS = 512;

/** Threads run the built file, even when this one is loaded from its source. */
const WORKER = new URL('../../dist/node/thread-worker.js', import.meta.url).href;

export interface ThreadOptions {
  /** The default is one for each core. */
  threads?: number;
  /** What `loadTransceiver`, `loadChannel` and `loadDetector` returned for the modules that jobs may refer to. */
  modules?: Modules;
}

/** Runs batches on worker threads. `close` ends them at once, even in the middle of a search. */
export function threadRunner(options: ThreadOptions = {}): Runner & { close(): Promise<void> } {
  const { threads = Math.min(availableParallelism(), MOST_THREADS), modules = [] } = options;
  requireInteger('The number of threads', threads, 1, MOST_THREADS);
  const paths = modules.flatMap((loaded) =>
    loaded.modulePath ? { kind: kindOf(loaded), path: loaded.modulePath } : [],
  );
  const workerData = [...new Map(paths.map((one) => [one.kind + one.path, one])).values()];
  const pool = new Piscina<Task, Reply>({
    filename: WORKER,
    minThreads: threads,
    maxThreads: threads,
    workerData,
    // Frames leave only short-lived garbage, for which the default space is far too generous.
    resourceLimits: { maxYoungGenerationSizeMb: 6 },
  });
  // A thread that dies between tasks is replaced. One that dies in a task rejects that task.
  pool.on('error', () => {});
  const packed = new WeakMap<Job, Pick<Task, 'job' | 'arrays'>>();
  const shared = new WeakMap<object, Float64Array>();

  function pack(job: Job): Pick<Task, 'job' | 'arrays'> {
    const { text, arrays } = setArraysApart(job);
    const entries = Object.entries(arrays).map(([hash, array]) => {
      if (!shared.has(array)) shared.set(array, sharedCopy(array));
      return [hash, shared.get(array)];
    });
    return { job: text, arrays: Object.fromEntries(entries) };
  }

  async function run(
    job: Job,
    range: FrameRange,
    signal: AbortSignal,
    barrier?: Int32Array,
  ): Promise<Batch> {
    if (!packed.has(job)) packed.set(job, pack(job));
    const cancelled = sharedWord(Number(signal.aborted));
    const cancel = (): number => Atomics.store(cancelled, 0, 1);
    signal.addEventListener('abort', cancel);
    const reply = await pool
      .run({ ...packed.get(job)!, range, cancelled, barrier })
      .catch((cause: Error) => {
        throw new Error(`A worker thread crashed: ${cause.message}.`, { cause });
      })
      .finally(() => signal.removeEventListener('abort', cancel));
    reply.warnings.forEach(warn);
    if ('fault' in reply) {
      throw new (reply.fault.badInput ? InputError : Error)(reply.fault.message);
    }
    signal.throwIfAborted();
    return reply.batch;
  }

  return {
    concurrency: threads,
    run: (job, range, signal) => run(job, range, signal),
    async prepare(job) {
      const barrier = sharedWord(threads);
      const warmUp = (): Promise<Batch> => run(job, [0, 0], new AbortController().signal, barrier);
      await Promise.all(Array.from({ length: threads }, warmUp));
    },
    close: () => pool.destroy(),
  };
}

function kindOf(loaded: Modules[number]): ModulePaths[number]['kind'] {
  return 'channel' in loaded ? 'channel' : 'detector' in loaded ? 'detector' : 'scheme';
}

function sharedCopy(array: readonly number[]): Float64Array {
  const copy = new Float64Array(new SharedArrayBuffer(8 * array.length));
  copy.set(array);
  return copy;
}

function sharedWord(value: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(4)).fill(value);
}

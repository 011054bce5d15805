import { Console } from 'node:console';
import { isInputError } from '@stc/core';
import { workerData } from 'piscina';
import { createExecutor, type Executor } from '../run/executor.js';
import type { Job } from '../run/runner.js';
import type { ModulePaths, Reply, Task } from './thread-protocol.js';

const BARRIER_MS = 10_000;

// What a user's module prints must not mix with results on standard output.
globalThis.console = new Console(process.stderr);

let execute: Executor | undefined;
let last: { text: string; job: Job } | undefined;

export default async function runTask({ job, range, cancelled, barrier }: Task): Promise<Reply> {
  try {
    execute ??= await openExecutor(workerData);
    if (job !== last?.text) last = { text: job, job: JSON.parse(job) };
    return { batch: execute(last.job, range, () => Atomics.load(cancelled, 0) !== 0) };
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    return { fault: { message, badInput: isInputError(error) } };
  } finally {
    if (barrier) meet(barrier);
  }
}

async function openExecutor(paths: ModulePaths): Promise<Executor> {
  if (paths.length === 0) return createExecutor();
  const { loadChannel, loadScheme } = await import('@stc/catalog/node');
  const loading = paths.map(({ kind, path }) =>
    kind === 'scheme' ? loadScheme(path) : loadChannel(path),
  );
  return createExecutor(await Promise.all(loading));
}

function meet(barrier: Int32Array): void {
  let left = Atomics.sub(barrier, 0, 1) - 1;
  Atomics.notify(barrier, 0);
  while (left > 0 && Atomics.wait(barrier, 0, left, BARRIER_MS) !== 'timed-out') {
    left = Atomics.load(barrier, 0);
  }
}

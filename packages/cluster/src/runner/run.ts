import { randomUUID } from 'node:crypto';
import { InputError } from '@stc/core';
import type { Batch } from '@stc/sim';
import type { Queue } from 'bullmq';
import { RUNS_KEY, setupKey, workersChannel } from '../protocol.js';
import type { Outcome, Task, ToWorkers } from '../protocol.js';
import type { Link } from '../redis/link.js';
import { VERSION } from '../version.js';
import { erase, openQueue } from './queues.js';

const SETUP_SECONDS = 60;

interface Pending {
  readonly task: Task;
  /** Whether a heartbeat has seen it. */
  old: boolean;
  settle(result: Batch | Error): void;
}

/** One set-up on offer to the workers, and its batches that are under way. */
export class Run {
  readonly id = randomUUID();
  private readonly queue: Queue<Task>;
  private readonly pending = new Map<string, Pending>();
  private cancelled: string[] = [];
  private submitted = 0;
  private ended = false;

  /** `setup` is a `RunSetup` as JSON. */
  constructor(
    private readonly link: Link,
    private readonly runner: string,
    private readonly setup: string,
  ) {
    this.queue = openQueue(link, this.id);
    this.call().catch(leaveToHeartbeat);
  }

  get isIdle(): boolean {
    return this.pending.size === 0;
  }

  submit(task: Task, signal: AbortSignal): Promise<Batch> {
    const jobId = `b${this.submitted++}`;
    return new Promise((resolve, reject) => {
      const abort = (): void => {
        settle(signal.reason instanceof Error ? signal.reason : new Error(String(signal.reason)));
        this.cancel(jobId);
      };
      const settle = (result: Batch | Error): void => {
        this.pending.delete(jobId);
        signal.removeEventListener('abort', abort);
        if (result instanceof Error) reject(result);
        else resolve(result);
      };
      signal.addEventListener('abort', abort);
      this.pending.set(jobId, { task, old: false, settle });
      this.queue.add('batch', task, { jobId }).catch(leaveToHeartbeat);
    });
  }

  /** The first outcome of a batch counts. A repeat finds nothing pending. */
  hear(outcome: Outcome): void {
    this.pending
      .get(outcome.task)
      ?.settle(
        outcome.type === 'batch'
          ? outcome.batch
          : new (outcome.badInput ? InputError : Error)(outcome.message),
      );
  }

  fail(error: Error): void {
    for (const { settle } of this.pending.values()) settle(error);
  }

  /**
   * Calls for workers, and adds the old batches again. BullMQ ignores a job that it still has, so
   * this one step mends whatever was lost: a job, its outcome, or the whole database.
   */
  async beat(): Promise<void> {
    await this.call();
    const again = [];
    for (const [jobId, pending] of this.pending) {
      if (pending.old) again.push({ name: 'batch', data: pending.task, opts: { jobId } });
      pending.old = true;
    }
    if (again.length > 0) await this.queue.addBulk(again);
  }

  async end(): Promise<void> {
    this.ended = true;
    this.fail(new Error('The runner is closed.'));
    await this.tell({ type: 'end', run: this.id });
    await erase(this.link, this.queue);
  }

  private async call(): Promise<void> {
    const { client } = this.link;
    const key = setupKey(this.id);
    const isStored = await client.expire(key, SETUP_SECONDS);
    if (this.ended) return;
    await Promise.all([
      isStored || client.set(key, this.setup, 'EX', SETUP_SECONDS),
      client.sadd(RUNS_KEY, this.id),
      this.tell({ type: 'call', run: this.id, runner: this.runner, version: VERSION }),
    ]);
  }

  /** The end of a point cancels many batches at once, and one message names them all. */
  private cancel(jobId: string): void {
    if (this.cancelled.push(jobId) > 1) return;
    queueMicrotask(async () => {
      const tasks = this.cancelled;
      this.cancelled = [];
      await Promise.allSettled(tasks.map((task) => this.queue.remove(task)));
      await this.tell({ type: 'cancel', run: this.id, tasks }).catch(leaveToHeartbeat);
    });
  }

  private tell(message: ToWorkers): Promise<number> {
    return this.link.send(workersChannel(this.link.address.db), message);
  }
}

/** The heartbeat sends again what is needed, and reports a fault that lasts. */
export function leaveToHeartbeat(): void {}

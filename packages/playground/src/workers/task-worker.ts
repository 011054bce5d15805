import type { Reply, Request, Tasks } from './tasks.js';

type Progress<Task extends keyof Tasks> = Parameters<Tasks[Task]>[1];

/** A Web Worker, whose tasks are called as functions. */
export class TaskWorker {
  private readonly worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private calls = 0;
  private fault?: string;

  constructor() {
    this.worker.onmessage = ({ data }: MessageEvent<Reply>): void =>
      this.waiting.get(data.id)?.(data);
    this.worker.onerror = ({ message }): void =>
      this.close(`A worker failed: ${message ?? 'its script did not load. Reload the page'}.`);
  }

  /** The number of tasks not yet answered. */
  get load(): number {
    return this.waiting.size;
  }

  call<Task extends keyof Tasks>(
    task: Task,
    input: Parameters<Tasks[Task]>[0],
    onProgress?: Progress<Task>,
  ): Promise<Awaited<ReturnType<Tasks[Task]>>> {
    return new Promise((resolve, reject) => {
      if (this.fault) throw new Error(this.fault);
      const id = this.calls++;
      this.worker.postMessage({ id, task, input } satisfies Request);
      this.waiting.set(id, (reply) => {
        if ('progress' in reply) return onProgress?.(reply.progress as never);
        this.waiting.delete(id);
        if ('fault' in reply) reject(new Error(reply.fault));
        else resolve(reply.result as never);
      });
    });
  }

  /** Ends the worker at once, and any that it started. Open calls fail. */
  close(fault = 'The work was stopped.'): void {
    this.worker.terminate();
    this.fault ??= fault;
    for (const [id, settle] of this.waiting) settle({ id, fault });
  }
}

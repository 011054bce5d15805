import type { Reply, Request, Tasks } from './tasks.js';

type Progress<Task extends keyof Tasks> = Parameters<Tasks[Task]>[1];

const newWorker = (): Worker =>
  new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });

/** A Web Worker, or a port to one, whose tasks are called as functions. */
export class TaskWorker {
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private readonly started: Worker[] = [];
  private calls = 0;
  private fault?: string;

  constructor(private readonly worker: Worker | MessagePort = newWorker()) {
    worker.onmessage = ({ data }: MessageEvent<Reply>): void => this.waiting.get(data.id)?.(data);
    if (!(worker instanceof MessagePort)) this.watch(worker);
  }

  /**
   * Gives the worker others to run its batches on. The page starts them, since in Firefox a run on
   * workers that a worker had started would now and then never begin.
   */
  withHelpers(count: number): this {
    const ports = Array.from({ length: count }, () => {
      const [helper, { port1, port2 }] = [newWorker(), new MessageChannel()];
      this.watch(helper);
      helper.postMessage('serve', [port1]);
      return port2;
    });
    this.worker.postMessage('lead', ports);
    return this;
  }

  private watch(worker: Worker): void {
    this.started.push(worker);
    worker.onerror = ({ message }): void =>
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

  /** Ends the worker at once, and its helpers. Open calls fail. */
  close(fault = 'The work was stopped.'): void {
    for (const worker of this.started) worker.terminate();
    this.fault ??= fault;
    for (const [id, settle] of this.waiting) settle({ id, fault });
  }
}

import type { Reply, Request, Tasks } from './tasks.js';

/** A Web Worker that does tasks in the order in which they were given. */
export class TaskWorker {
  private readonly worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
  private readonly waiting: ((reply: Reply) => void)[] = [];
  private fault?: string;

  constructor() {
    this.worker.onmessage = ({ data }: MessageEvent<Reply>): void => this.waiting.shift()?.(data);
    this.worker.onerror = ({ message }): void =>
      this.close(`A worker failed: ${message ?? 'its script did not load. Reload the page'}.`);
  }

  /** The number of tasks not yet answered. */
  get load(): number {
    return this.waiting.length;
  }

  async call<Task extends keyof Tasks>(
    task: Task,
    ...args: Parameters<Tasks[Task]>
  ): Promise<ReturnType<Tasks[Task]>> {
    if (this.fault) throw new Error(this.fault);
    this.worker.postMessage({ task, args } satisfies Request);
    const reply = await new Promise<Reply>((resolve) => this.waiting.push(resolve));
    if ('fault' in reply) throw new Error(reply.fault);
    return reply.result as ReturnType<Tasks[Task]>;
  }

  /** Ends the worker at once, even in the middle of a search. Open calls fail. */
  close(fault = 'The work was stopped.'): void {
    this.worker.terminate();
    this.fault ??= fault;
    for (const settle of this.waiting.splice(0)) settle({ fault });
  }
}

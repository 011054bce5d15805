import { Queue } from 'bullmq';
import { PREFIX, RUNS_KEY, setupKey, type Task } from '../protocol.js';
import type { Link } from '../redis/link.js';

export function openQueue(link: Link, run: string): Queue<Task> {
  const queue = new Queue<Task>(run, {
    connection: link.client,
    prefix: PREFIX,
    defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
    // Nobody reads the events.
    streams: { events: { maxLen: 1 } },
  });
  // A lost connection shows in the heartbeat.
  return queue.on('error', () => {});
}

/** Removes all that a run has in Redis, and closes its queue. */
export async function erase(link: Link, queue: Queue<Task>): Promise<void> {
  try {
    await queue.obliterate({ force: true });
    await link.client.multi().del(setupKey(queue.name)).srem(RUNS_KEY, queue.name).exec();
  } finally {
    await queue.close();
  }
}

/** Clears up after runners that were killed. One that only slept sends everything again. */
export async function eraseAbandonedRuns(link: Link): Promise<void> {
  for (const run of await link.client.smembers(RUNS_KEY)) {
    if (!(await link.client.exists(setupKey(run)))) await erase(link, openQueue(link, run));
  }
}

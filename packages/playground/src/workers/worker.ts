import { tasks, type Reply, type Request } from './tasks.js';

const send = (reply: Reply): void => postMessage(reply);

onmessage = async ({ data: { id, task, input } }: MessageEvent<Request>): Promise<void> => {
  try {
    const result = await tasks[task](input as never, (progress) => send({ id, progress }));
    send({ id, result });
  } catch (error) {
    send({ id, fault: (error as Error).message });
  }
};

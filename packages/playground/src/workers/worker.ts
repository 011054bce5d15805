import { tasks, type Reply, type Request } from './tasks.js';

function answer({ task, args }: Request): Reply {
  try {
    return { result: Reflect.apply(tasks[task], undefined, args) };
  } catch (error) {
    return { fault: (error as Error).message };
  }
}

onmessage = ({ data }: MessageEvent<Request>): void => postMessage(answer(data));

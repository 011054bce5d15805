import { useHelpers } from './runner.js';
import { tasks, type Reply, type Request } from './tasks.js';

type Message = MessageEvent<Request | 'serve' | 'lead'>;

function serve(port: Pick<MessagePort, 'onmessage' | 'postMessage'>): void {
  const send = (reply: Reply): void => port.postMessage(reply);
  port.onmessage = async ({ data, ports }: Message): Promise<void> => {
    if (data === 'serve') return serve(ports[0]);
    if (data === 'lead') return useHelpers(ports);
    const { id, task, input } = data;
    try {
      const result = await tasks[task](input as never, (progress) => send({ id, progress }));
      send({ id, result });
    } catch (error) {
      send({ id, fault: (error as Error).message });
    }
  };
}

serve(globalThis as unknown as MessagePort);

import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestContext } from 'vitest';

export const hasRedis = spawnSync('redis-server', ['--version']).status === 0;

/** Kills a process without warning, and waits until it is gone. */
export async function kill(child: ChildProcess): Promise<void> {
  if (child.kill('SIGKILL')) await once(child, 'exit');
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** A real server for the length of one test. It saves nothing, so a restart finds it empty. */
export async function startRedis({ onTestFinished }: TestContext, ...settings: string[]) {
  const port = await freePort();
  const dir = mkdtempSync(join(tmpdir(), 'stc-redis-'));
  const args = ['--bind', '127.0.0.1', '--port', `${port}`, '--dir', dir, '--save', ''];
  let child: ChildProcess;
  const start = (): Promise<void> =>
    new Promise((resolve, reject) => {
      let log = '';
      child = spawn('redis-server', [...args, ...settings]);
      child.stdout!.on('data', (chunk) => /Ready to accept/.test((log += chunk)) && resolve());
      child.on('exit', () => reject(new Error(`redis-server did not start:\n${log}`)));
    });
  onTestFinished(async () => {
    await kill(child);
    rmSync(dir, { recursive: true, force: true });
  });
  await start();
  return {
    port,
    url: `redis://127.0.0.1:${port}`,
    start,
    kill: () => kill(child),
    freeze: () => child.kill('SIGSTOP'),
  };
}

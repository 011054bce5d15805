// A real Redis server of one's own, for the benchmark and the tests.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const hasRedis = spawnSync('redis-server', ['--version']).status === 0;

/** Kills a process without warning, and waits until it is gone. */
export async function kill(child) {
  if (child.kill('SIGKILL')) await once(child, 'exit');
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** The server saves nothing, so `start` after `kill` finds it empty. Call `remove` at the end. */
export async function redisServer(...settings) {
  const port = await freePort();
  const dir = mkdtempSync(join(tmpdir(), 'stc-redis-'));
  const args = ['--bind', '127.0.0.1', '--port', `${port}`, '--dir', dir, '--save', ''];
  let child;
  const start = () =>
    new Promise((resolve, reject) => {
      let log = '';
      child = spawn('redis-server', [...args, ...settings]);
      child.stdout.on('data', (chunk) => /Ready to accept/.test((log += chunk)) && resolve());
      child.on('exit', () => reject(new Error(`redis-server did not start:\n${log}`)));
    });
  await start();
  return {
    port,
    url: `redis://127.0.0.1:${port}`,
    start,
    kill: () => kill(child),
    freeze: () => child.kill('SIGSTOP'),
    remove: () => kill(child).then(() => rmSync(dir, { recursive: true, force: true })),
  };
}

// Two one-thread Redis workers against two local threads, and what one batch costs.
//   node bench/cluster.mjs [SECONDS] [ROUNDS]
import { execFileSync, spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { redisRunner } from '@stc/cluster';
import { simulate } from '@stc/sim';
import { threadRunner } from '@stc/sim/node';
import { isProgram } from '../validation/compare.mjs';
import { hasRedis, kill, redisServer } from './redis-server.mjs';

const CLI = fileURLToPath(new URL('../packages/cli/dist/index.js', import.meta.url));
const POINT = { scheme: 'gst-6bpcu-16s', snrDb: 24, maxFrames: 1e12 };
const BATCHES = { warmUp: 2000, timed: 5000, underWay: 16 };

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Both runners measure one point to the same number of errors, in turns, in wall time. */
async function compare(local, remote, seconds, rounds) {
  const measure = async (runner, options) =>
    (await simulate({ ...POINT, runner, ...options })).points[0];
  const warmUp = (runner) =>
    measure(runner, { errors: Infinity, signal: AbortSignal.timeout(1000 * seconds) });
  // The first run also waits for the threads and the workers to start.
  for (const runner of [local, remote]) await measure(runner, { errors: 1 });
  await warmUp(remote);
  const errors = Math.max(1, (await warmUp(local)).frameErrors);

  const pairs = [];
  for (let round = 0; round < rounds; round++) {
    const pair = [await measure(local, { errors }), await measure(remote, { errors })];
    if (pair[0].frames !== pair[1].frames) throw new Error('Threads and workers disagree.');
    pairs.push(pair.map((point) => point.frames / point.seconds));
  }
  return {
    localFramesPerSecond: median(pairs.map(([here]) => here)),
    redisFramesPerSecond: median(pairs.map(([, there]) => there)),
    ratio: median(pairs.map(([here, there]) => there / here)),
  };
}

/** CPU seconds of the server and of this process, and the bytes through the server. */
function meters(port) {
  const info = execFileSync('redis-cli', ['-h', '127.0.0.1', '-p', `${port}`, 'info']).toString();
  const field = (name) => Number(new RegExp(`^${name}:(.*)`, 'm').exec(info)[1]);
  const { user, system } = process.cpuUsage();
  return [
    field('used_cpu_user') + field('used_cpu_sys'),
    (user + system) / 1e6,
    field('total_net_input_bytes') + field('total_net_output_bytes'),
  ];
}

/** Sends batches of one frame as fast as they return. */
async function costOfBatch(remote, port) {
  const { setup } = await simulate({ ...POINT, maxFrames: 1 });
  const job = { setup, n0: 0.01 };
  async function send(count) {
    const lane = async () => {
      while (count-- > 0) await remote.run(job, [count, count + 1], new AbortController().signal);
    };
    await Promise.all(Array.from({ length: BATCHES.underWay }, lane));
  }
  await send(BATCHES.warmUp);
  const before = meters(port);
  await send(BATCHES.timed);
  const [server, runner, bytes] = meters(port).map((sum, i) => (sum - before[i]) / BATCHES.timed);
  return {
    redisMsPerBatch: 1000 * server,
    runnerMsPerBatch: 1000 * runner,
    bytesPerBatch: bytes,
    threadsPerRedis: remote.batchSeconds / server,
    threadsPerRun: remote.batchSeconds / runner,
  };
}

/** Takes about 2 × (rounds + 1) × seconds + 10 s. Undefined where redis-server is not installed. */
export async function measureCluster({ seconds = 4, rounds = 3 } = {}) {
  if (!hasRedis) return undefined;
  const redis = await redisServer();
  const args = [CLI, 'worker', '--redis', redis.url, '--threads', '1'];
  const workers = [1, 2].map(() => spawn(process.execPath, args, { stdio: 'ignore' }));
  const local = threadRunner({ threads: 2 });
  let remote;
  try {
    remote = await redisRunner(redis.url, { waitSeconds: 60 });
    const speeds = await compare(local, remote, seconds, rounds);
    return { ...speeds, ...(await costOfBatch(remote, redis.port)) };
  } finally {
    await Promise.all([local.close(), remote?.close()]);
    await Promise.all([...workers.map(kill), redis.remove()]);
  }
}

if (isProgram(import.meta.url)) {
  const [seconds, rounds] = process.argv.slice(2).map(Number);
  console.log((await measureCluster({ seconds, rounds })) ?? 'Install redis-server first.');
}

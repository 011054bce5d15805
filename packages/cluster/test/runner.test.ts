import { inspect } from 'node:util';
import { rayleigh } from '@stc/channel';
import { redisRunner, runWorker, type RedisRunnerOptions } from '@stc/cluster';
import { simulate, type Runner, type SimulateOptions } from '@stc/sim';
import { Redis } from 'ioredis';
import { describe, expect, it, vi, type TestContext } from 'vitest';
import { hasRedis, startRedis } from './redis-server.js';

const SHORT = { scheme: 'golden-4bpcu', snrDb: [8, 12], frameLength: 20, errors: 40 };
const ENDLESS = { ...SHORT, snrDb: 12, errors: Infinity, maxFrames: 1e12 };

const until = (check: () => unknown) => vi.waitFor(check, { timeout: 60_000 });

async function points(options: SimulateOptions) {
  return (await simulate(options)).points.map((point) => ({ ...point, seconds: 0 }));
}

async function openRunner(
  { onTestFinished }: TestContext,
  url: string,
  options?: RedisRunnerOptions,
) {
  const runner = await redisRunner(url, options);
  onTestFinished(runner.close);
  return runner;
}

function startWorker({ onTestFinished }: TestContext, url: string, threads = 1) {
  const stop = new AbortController();
  const done = runWorker(url, { threads, signal: stop.signal });
  onTestFinished(() => (stop.abort(), done));
}

function inspector({ onTestFinished }: TestContext, url: string) {
  const client = new Redis(url).on('error', () => {});
  onTestFinished(() => client.disconnect());
  return client;
}

/** Starts a run that never ends by itself, and waits until it has frames. */
async function underWay(runner: Runner) {
  let frames = 0;
  const run = simulate({ ...ENDLESS, runner, onProgress: ({ point }) => (frames = point.frames) });
  const fault = run.catch((error: Error) => error);
  await until(() => expect(frames).toBeGreaterThan(0));
  return { fault };
}

describe.skipIf(!hasRedis).concurrent('with a real redis-server', () => {
  it('gives the counts of one thread to runs that share a worker, and leaves no keys', async (test) => {
    const { url } = await startRedis(test);
    startWorker(test, url, 2);
    const [first, second] = [await openRunner(test, url), await openRunner(test, url)];
    const runs: [Runner, SimulateOptions][] = [
      [first, SHORT],
      [first, { ...SHORT, snrDb: 25, importance: true }],
      [first, { ...SHORT, scheme: 'graph-2x2-4bpcu', snrDb: 4, harq: 2 }],
      [second, { ...SHORT, work: true }],
      [second, { ...SHORT, scheme: 'gst-6bpcu-16s', channel: 'fast:pilots=4', seed: 7 }],
    ];
    const remote = await Promise.all(runs.map(([runner, run]) => points({ ...run, runner })));
    expect(remote).toEqual(await Promise.all(runs.map(([, run]) => points(run))));
    expect(remote[0][1].frameErrors).toBe(40);
    expect(second.concurrency).toBe(4);

    await Promise.all([first.close(), second.close()]);
    const client = inspector(test, url);
    await until(async () => expect(await client.keys('*')).toEqual([]));
  });

  it('keeps databases apart, and ends when no worker comes', async (test) => {
    const { url, port } = await startRedis(test);
    startWorker(test, `${url}/1`);
    const notices: string[] = [];
    const runner = await openRunner(test, url, {
      waitSeconds: 3,
      onNotice: (t) => notices.push(t),
    });
    await expect(simulate({ ...SHORT, runner })).rejects.toThrow(
      `For 3 s there has been no worker for this run on Redis at 127.0.0.1:${port}.`,
    );
    expect(notices).toContainEqual(expect.stringMatching(/^Waiting.*stc worker/));
  });

  it('clears up after a runner that vanished, and not after one that lives', async (test) => {
    const { url } = await startRedis(test);
    const client = inspector(test, url);
    await client.multi().sadd('stc:runs', 'dead', 'alive').set('stc:setup:alive', '{}').exec();
    for (const run of ['dead', 'alive']) {
      await client.multi().lpush(`stc:${run}:wait`, 'b0').hset(`stc:${run}:b0`, 'data', '').exec();
    }
    await (await redisRunner(url)).close();
    expect(await client.keys('*dead*')).toEqual([]);
    expect(await client.keys('*alive*')).toHaveLength(3);
  });

  it('gives up on a batch that has outlived five workers', async (test) => {
    const { url } = await startRedis(test);
    const client = inspector(test, url);
    const runner = await openRunner(test, url);
    const fault = simulate({ ...SHORT, runner }).catch((error: Error) => error);
    await until(async () => expect(await client.keys('stc:*:b0')).toHaveLength(1));
    // BullMQ counts a job's stalls in this field.
    await client.hset((await client.keys('stc:*:b0'))[0], 'stc', 5);
    startWorker(test, url);
    expect(String(await fault)).toMatch(/5 workers died/);
  });

  it('ends when Redis freezes with its connections open', async (test) => {
    const redis = await startRedis(test);
    startWorker(test, redis.url);
    // The short wait below must not include the worker's start.
    await simulate({ ...SHORT, errors: 1, runner: await openRunner(test, redis.url) });
    const notices: string[] = [];
    const runner = await openRunner(test, redis.url, {
      waitSeconds: 4,
      onNotice: (t) => notices.push(t),
    });
    const { fault } = await underWay(runner);
    redis.freeze();
    expect(String(await fault)).toMatch(/does not answer\. Gave up after 4 s/);
    expect(notices).toContainEqual(expect.stringMatching(/does not answer\. Trying again/));
  });

  it('names a worker whose Redis user may not run scripts', async (test) => {
    const { url } = await startRedis(test);
    await inspector(test, url).acl(
      'SETUSER',
      'guest',
      'on',
      '>pw',
      '~*',
      '&*',
      '+@all',
      '-@scripting',
    );
    startWorker(test, url.replace('//', '//guest:pw@'));
    const notices: string[] = [];
    const runner = await openRunner(test, url, { onNotice: (text) => notices.push(text) });
    simulate({ ...SHORT, runner }).catch(() => {});
    await until(() => expect(notices.join()).toMatch(/is refused\. Redis denies.*NOPERM/));
  });

  it('serves a user with the rights that the manual lists, and names a missing +info', async (test) => {
    const { url } = await startRedis(test);
    const rights = ['on', '>pw', '~stc:*', '&stc:*', '+@all', '-@dangerous'];
    const admin = inspector(test, url);
    await admin.acl('SETUSER', 'guest', ...rights);
    const login = url.replace('//', '//guest:pw@');
    await expect(redisRunner(login)).rejects.toThrow('Add +info to its rights');
    await admin.acl('SETUSER', 'guest', '+info');
    startWorker(test, login);
    expect(await points({ ...SHORT, runner: await openRunner(test, login) })).toEqual(
      await points(SHORT),
    );
  });

  it('refuses a Redis Cluster in plain words', async (test) => {
    const { url, port } = await startRedis(test, '--cluster-enabled', 'yes');
    await expect(redisRunner(url)).rejects.toThrow(`${port} is a node of a Redis Cluster`);
  });

  it('says so when Redis is out of memory', async (test) => {
    const { url } = await startRedis(test, '--maxmemory', '1');
    const runner = await openRunner(test, url, { waitSeconds: 2 });
    await expect(simulate({ ...SHORT, runner })).rejects.toThrow(/fails \(OOM.*Gave up/);
  });

  it('names a wrong password or database, and never shows the password', async (test) => {
    const { port, kill } = await startRedis(test, '--requirepass', 'hunter2');
    const attempt = (login: string, db = '') =>
      redisRunner(`redis://${login}127.0.0.1:${port}${db}`);
    async function expectRefusal(tried: Promise<unknown>, message: RegExp) {
      const error = await tried.catch((error: Error) => error);
      expect(String(error)).toMatch(message);
      expect(inspect(error, { depth: null, showHidden: true })).not.toContain('hunter');
    }
    await expectRefusal(attempt(''), /InputError: .* needs a password/);
    await expectRefusal(
      attempt(':hunter3@'),
      /InputError: .* refused the user name or the password/,
    );
    await expectRefusal(attempt(':hunter2@', '/99'), /InputError: .* has no database 99/);
    const runner = await attempt(':hunter2@');
    expect(inspect(runner, { depth: null })).not.toContain('hunter');
    await runner.close();
    await kill();
    await expectRefusal(attempt(':hunter2@'), /Cannot use Redis at 127.0.0.1:\d+: nothing listens/);
  });

  it('refuses a channel that is only code, and work after closing', async (test) => {
    const runner = await openRunner(test, (await startRedis(test)).url);
    const channel = { name: 'mine', rx: 2, open: rayleigh().open };
    await expect(simulate({ ...SHORT, channel, runner })).rejects.toThrow(/code is never sent/);
    await runner.close();
    await expect(simulate({ ...SHORT, runner })).rejects.toThrow(/closed/);
  });
});

import type { TestContext } from 'vitest';
import { redisServer } from '../../../bench/redis-server.mjs';

export { hasRedis, kill } from '../../../bench/redis-server.mjs';

/** A real server for the length of one test. */
export async function startRedis({ onTestFinished }: TestContext, ...settings: string[]) {
  const redis = await redisServer(...settings);
  onTestFinished(redis.remove);
  return redis;
}

export { redisRunner, type RedisRunnerOptions } from './runner/redis-runner.js';
export { runWorker, type WorkerOptions } from './worker/run-worker.js';

import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@stc\/([^/]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@stc\/([^/]+)\/([a-z]+)$/, replacement: `${packages}/$1/src/$2/index.ts` },
    ],
  },
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    // The default leaves one core idle, which on a small machine is half of them.
    maxWorkers: Math.min(availableParallelism(), 8),
    // The record of what stc has written, which tests must not add to the user's own.
    env: { XDG_CACHE_HOME: join(tmpdir(), 'stc-test-cache') },
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});

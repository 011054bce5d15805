// Builds the WebAssembly kernels, then the TypeScript: `node scripts/build.mjs [PACKAGE...]`.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildKernels } from './build-kernels.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));
const folders = readdirSync(join(root, 'packages')).map((name) => join(root, 'packages', name));

for (const folder of folders) {
  await buildKernels(folder);
  // tsc trusts its cache, and would not notice that the output is gone.
  if (!existsSync(join(folder, 'dist'))) {
    rmSync(join(folder, 'node_modules/.cache'), { recursive: true, force: true });
  }
}

const projects = process.argv.slice(2).map((name) => join('packages', name));
const tsc = join(root, 'node_modules/typescript/bin/tsc');
const { status } = spawnSync(process.execPath, [tsc, '-b', ...projects], {
  cwd: root,
  stdio: ['ignore', 2, 2],
});
process.exitCode = status ?? 1;

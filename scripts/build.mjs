// Builds the WebAssembly kernels, then the TypeScript: `node scripts/build.mjs [PACKAGE...]`.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { buildKernels } from './build-kernels.mjs';
import { packages, published, root } from './workspace.mjs';

/**
 * Lets the benchmarks, examples and validations import the packages. The root cannot list them as
 * dependencies, because npm reads its manifest too and does not know `workspace:`.
 */
function linkAtRoot({ name, folder }) {
  const scope = join(root, 'node_modules/@stc');
  if (existsSync(join(scope, name))) return;
  mkdirSync(scope, { recursive: true });
  rmSync(join(scope, name), { force: true });
  symlinkSync(relative(scope, folder), join(scope, name), 'junction');
}

/** tsc notices neither output that is gone, nor output whose source is gone. */
function discardStaleOutput({ folder }) {
  const dist = join(folder, 'dist');
  const orphans = (existsSync(dist) ? readdirSync(dist, { recursive: true }) : []).filter(
    (file) => {
      const stem = /^(.*)\.(?:js|d\.ts)(?:\.map)?$/.exec(file)?.[1];
      return stem && !existsSync(join(folder, 'src', `${stem}.ts`));
    },
  );
  for (const file of orphans) rmSync(join(dist, file), { force: true });
  if (orphans.length > 0 || !existsSync(dist)) {
    rmSync(join(folder, 'node_modules/.cache'), { recursive: true, force: true });
  }
}

for (const { folder } of packages) await buildKernels(folder);
published.forEach(linkAtRoot);
published.forEach(discardStaleOutput);

const args = process.argv.slice(2).map((arg) => (arg.startsWith('-') ? arg : `packages/${arg}`));
const tsc = join(root, 'node_modules/typescript/bin/tsc');
const { status } = spawnSync(process.execPath, [tsc, '-b', ...args], {
  cwd: root,
  stdio: ['ignore', 2, 2],
});
process.exitCode = status ?? 1;

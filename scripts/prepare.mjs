// npm runs this when it installs the repository from a Git URL. It builds the `stc` command and
// copies its packages to `bundle/`, where they find each other and the root's dependencies.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root, withDependencies } from './workspace.mjs';

// pnpm runs it as well, after each install in a checkout, where no bundle is wanted.
if (basename(process.env.npm_execpath ?? '').startsWith('pnpm')) process.exit();

// Under --global, npm fetches no compilers, and links to a clone that it then deletes.
if (!existsSync(join(root, 'node_modules/typescript'))) {
  console.error(
    'npm cannot build stc without its devDependencies, as in a global install from a Git URL.\n' +
      'Run "npm pack URL", then "npm install --global" on the tarball that it writes.',
  );
  process.exit(1);
}

// npm has installed the root's dependencies only, without the packages' own type declarations.
execFileSync(process.execPath, [join(root, 'scripts/build.mjs'), '--noCheck', 'cli'], {
  stdio: 'inherit',
});

rmSync(join(root, 'bundle'), { recursive: true, force: true });
for (const { folder, manifest } of withDependencies(['cli'])) {
  for (const file of ['package.json', 'README.md', 'LICENSE', ...manifest.files]) {
    const copy = join(root, 'bundle/node_modules', manifest.name, file);
    if (existsSync(join(folder, file))) cpSync(join(folder, file), copy, { recursive: true });
  }
}

// Writes tarballs: `npm run pack -- [PACKAGE...] [--out FOLDER]`. Named packages come with the
// `@stc` packages that they need, so that one `npm install FOLDER/*.tgz` installs them.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { published, root, withDependencies } from './workspace.mjs';

function refuse(message) {
  console.error(`${message}\nUsage: npm run pack -- [PACKAGE...] [--out FOLDER]`);
  process.exit(2);
}

function readArguments() {
  try {
    return parseArgs({ options: { out: { type: 'string' } }, allowPositionals: true });
  } catch (error) {
    refuse(error.message);
  }
}

const { values, positionals } = readArguments();
const known = published.map(({ name }) => name);
const names = positionals.map((name) => name.replace(/^@stc\//, ''));
for (const name of names) {
  if (!known.includes(name))
    refuse(`There is no package "${name}". Choose from ${known.join(', ')}.`);
}

const out = values.out ? resolve(values.out) : join(root, 'tarballs');
if (!values.out && existsSync(out)) {
  for (const file of readdirSync(out)) if (/^stc-.*\.tgz$/.test(file)) rmSync(join(out, file));
}

// pnpm turns `workspace:^` into a version range, which npm would not.
const chosen = withDependencies(names.length > 0 ? names : known);
const pnpm = join(root, 'node_modules/pnpm/bin/pnpm.cjs');
const filters = chosen.map(({ manifest }) => `--filter=${manifest.name}`);
execFileSync(process.execPath, [pnpm, ...filters, 'pack', '--pack-destination', out], {
  cwd: root,
  encoding: 'utf8',
});
for (const { name, manifest } of chosen)
  console.log(join(out, `stc-${name}-${manifest.version}.tgz`));

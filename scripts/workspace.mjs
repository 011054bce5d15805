// The packages of this repository, and what each one needs.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

export const readManifest = (folder) =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** `name` is the folder's name, which is the package's without `@stc/`. */
export const packages = readdirSync(join(root, 'packages'))
  .map((name) => ({ name, folder: join(root, 'packages', name) }))
  .filter(({ folder }) => existsSync(join(folder, 'package.json')))
  .map((each) => ({ ...each, manifest: readManifest(each.folder) }));

export const published = packages.filter(({ manifest }) => !manifest.private);

/** The names of the `@stc` packages that a manifest depends on directly. */
export const siblingsOf = ({ dependencies = {} }) =>
  Object.keys(dependencies).flatMap((id) => (id.startsWith('@stc/') ? id.slice(5) : []));

/** The named packages, and every `@stc` package that they need. */
export function withDependencies(names) {
  const needed = new Set(names);
  for (const name of needed) {
    const { manifest } = packages.find((each) => each.name === name);
    for (const sibling of siblingsOf(manifest)) needed.add(sibling);
  }
  return packages.filter(({ name }) => needed.has(name));
}

/** What a program can import from a package: the specifier, and the file of its types. */
export const entryPoints = ({ folder, manifest }) =>
  Object.entries(manifest.exports ?? {})
    .filter(([, target]) => target.types)
    .map(([path, { types }]) => ({
      id: manifest.name + path.slice(1),
      types: join(folder, types),
    }));

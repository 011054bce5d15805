import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { packages, root } from '../../scripts/workspace.mjs';

/** The READMEs and the manual, as paths from the root. */
export const pages = ['', 'docs', 'examples', 'bench', 'validation']
  .map((folder) => join(root, folder))
  .concat(packages.map(({ folder }) => folder))
  .flatMap((folder) => readdirSync(folder).map((file) => relative(root, join(folder, file))))
  .filter((page) => page.endsWith('.md') && !page.endsWith('CHANGELOG.md'));
export const read = (page: string): string => readFileSync(join(root, page), 'utf8');

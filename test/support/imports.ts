import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import ts from 'typescript';

export interface Package {
  readonly name: string;
  readonly manifest: {
    readonly exports?: Record<string, unknown>;
    readonly dependencies?: Record<string, string>;
  };
  /** The text of each file, by its path from the package's folder. */
  readonly files: Record<string, string>;
}

/** The source that no browser loads. */
const NODE_ONLY = /^(cluster|reproduce|cli)\/|\/src\/node\/|^sim\/src\/files\//;

export function importsOf(text: string): string[] {
  const imported = ts.preProcessFile(text, true, true).importedFiles.map((file) => file.fileName);
  const resolved = [...text.matchAll(/\bresolve\(['`]([a-z@][\w@/.-]*\/)/g)].map(([, id]) => id);
  return [...imported, ...resolved];
}

const packageOf = (id: string): string => /^(@[^/]+\/)?[^/]+/.exec(id)![0];

/** Every break of the rules in ARCHITECTURE.md. `rows` lists the packages from the top down. */
export function importFaults(packages: Package[], rows: string[][]): string[] {
  const rowOf = (name: string): number => rows.findIndex((row) => row.includes(name));

  function faultOf(
    { name, manifest, files }: Package,
    file: string,
    id: string,
  ): string | undefined {
    const path = id.startsWith('.') ? posix.join(name, posix.dirname(file), id) : undefined;
    const isSource = file.startsWith('src/');
    if (path && !path.startsWith(`${name}/${isSource ? 'src/' : ''}`)) {
      if (isSource || /\/(src|dist)\//.test(path)) return 'reaches outside the package';
    }
    const sibling = packages.find((each) => `@stc/${each.name}` === packageOf(id));
    if (sibling && !sibling.manifest.exports?.[`.${id.slice(packageOf(id).length)}`]) {
      return 'is no entry point';
    }
    if (!isSource) return;
    const needsNode =
      isBuiltin(id) || NODE_ONLY.test(path ?? `${id}/`.replace(/^@stc\/([^/]+)/, '$1/src'));
    if (needsNode && !NODE_ONLY.test(`${name}/${file}`)) {
      const values = importsOf(files[file].replace(/^import type [^;]*;/gm, ''));
      if (values.includes(id)) return 'needs Node, outside src/node/';
    }
    if (path || isBuiltin(id)) return;
    if (sibling && rowOf(sibling.name) >= rowOf(name)) return 'points the wrong way';
    if (!manifest.dependencies?.[packageOf(id)]) return 'is not a dependency';
  }

  return packages.flatMap((each) => {
    if (rowOf(each.name) < 0) return [`${each.name} has no row`];
    const imports = Object.entries(each.files).flatMap(([file, text]) =>
      importsOf(text).map((id) => ({ file, id, fault: faultOf(each, file, id) })),
    );
    const used = imports
      .filter(({ file }) => file.startsWith('src/'))
      .map(({ id }) => packageOf(id));
    return [
      ...imports
        .filter(({ fault }) => fault)
        .map(({ file, id, fault }) => `${each.name}/${file}: ${id} ${fault}`),
      ...Object.keys(each.manifest.dependencies ?? {})
        .filter((id) => !used.includes(id))
        .map((id) => `${each.name}: ${id} is not used`),
    ];
  });
}

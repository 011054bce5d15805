import { createHash } from 'node:crypto';
import { decodeText } from '@stc/core/encoding';
import { readBytes } from '@stc/core/node';

/** One file of a user's module. */
export interface ModuleFile {
  readonly bytes: Buffer;
  readonly text: string;
}

/** What a text names in `import`, `export … from` and `require`. */
export function importsOf(text: string): string[] {
  const pattern = /\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g;
  return Array.from(text.matchAll(pattern), ([, specifier]) => specifier);
}

/** A module, then the files that it imports by relative paths, directly or not. */
export function moduleFiles(
  path: string,
  locate: (specifier: string, importer: string) => string | undefined,
): ModuleFile[] {
  const paths = new Set([path]);
  const files: ModuleFile[] = [];
  for (const each of paths) {
    const bytes = readBytes(each);
    const text = decodeText(bytes);
    files.push({ bytes, text });
    for (const specifier of importsOf(text).filter((id) => id.startsWith('.'))) {
      paths.add(locate(specifier, each) ?? path);
    }
  }
  return files;
}

/** Covers the text of every file, whatever its encoding and line ends. */
export function hashOf(files: readonly ModuleFile[]): string {
  return createHash('sha256')
    .update(files.map(({ text }) => text).join('\0'))
    .digest('hex');
}

import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import envPaths from 'env-paths';

/**
 * The ledger of outputs has an empty file for each, named for its kind, size and hash. So an output
 * of any format is known again under any name, and holds no mark. The second folder is for users
 * without a home. If the ledger is lost, outputs count as the user's own files.
 */
const folders = (): string[] => [
  join(envPaths('stc', { suffix: '' }).cache, 'outputs'),
  join(tmpdir(), `stc-outputs-${process.getuid?.() ?? ''}`),
];

/** Enters the file as an output of this kind, and gives the path of the entry. */
export function enter(kind: string, path: string): string | undefined {
  const name = prefixOf(kind, path) + hashOf(path);
  for (const folder of folders()) {
    try {
      makeFolder(folder);
      fs.writeFileSync(join(folder, name), '');
      return join(folder, name);
    } catch {
      continue;
    }
  }
}

/** Level by level, since Node's recursive form never ends where the system denies every new name. */
function makeFolder(folder: string): void {
  if (fs.existsSync(folder)) return;
  if (dirname(folder) !== folder) makeFolder(dirname(folder));
  fs.mkdirSync(folder, 0o700);
}

/** Whether the file is, byte for byte, an earlier output of this kind. */
export function isEntered(kind: string, path: string): boolean {
  const prefix = prefixOf(kind, path);
  // The size spares a large file of someone else's from being read.
  const alike = folders()
    .flatMap((folder) => (fs.existsSync(folder) ? fs.readdirSync(folder) : []))
    .filter((name) => name.startsWith(prefix));
  return alike.length > 0 && alike.includes(prefix + hashOf(path));
}

const prefixOf = (kind: string, path: string): string => `${kind}-${fs.statSync(path).size}-`;

function hashOf(path: string): string {
  const hash = createHash('sha256');
  const piece = Buffer.allocUnsafe(2 ** 20);
  const descriptor = fs.openSync(path, 'r');
  try {
    for (let count; (count = fs.readSync(descriptor, piece));)
      hash.update(piece.subarray(0, count));
  } finally {
    fs.closeSync(descriptor);
  }
  return hash.digest('hex');
}

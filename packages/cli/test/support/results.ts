import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The points of the first curve, without the one field that depends on timing. */
export const counts = ({ curves }) => curves[0].points.map((point) => ({ ...point, seconds: 0 }));

/** The counts in a results file, or none before its first write. */
export function savedCounts(folder: string, name = 'run.json') {
  const path = join(folder, name);
  return existsSync(path) ? counts(JSON.parse(readFileSync(path, 'utf8'))) : [];
}

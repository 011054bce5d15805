import { basename, extname } from 'node:path';
import { describeScheme } from '@stc/catalog';
import { formatScheme } from '@stc/catalog/text';
import { InputError, type LatticeSignalSet } from '@stc/core';
import { claimOutput, type Output } from '@stc/core/node';
import type { FoundCode } from '@stc/design';
import { withinChain, type ChainLevels } from './chain-levels.js';

/** A file for each finalist: `out`, then the same with -2, -3, …. A search is costly, so
 * these have no kind: the next one keeps them. */
export function claimCodeFiles(
  out: string,
  count: number,
  input: string,
  force?: boolean,
): Output[] {
  const extension = extname(out);
  if (!/^\.(ya?ml|json)$/i.test(extension)) {
    throw new InputError(`--out must name a .yaml or .json file, not "${out}".`);
  }
  const stem = out.slice(0, -extension.length);
  return Array.from({ length: count }, (_, i) => {
    const path = i === 0 ? out : `${stem}-${i + 1}${extension}`;
    return claimOutput(path, { force, inputs: [input] });
  });
}

/** Each scheme takes the name of its file. YAML files open with the command that found them. */
export async function writeCodes(
  codes: readonly FoundCode[],
  outputs: readonly Output[],
  chosen: ChainLevels,
  command: string,
): Promise<void> {
  for (const [i, { scheme }] of codes.entries()) {
    const extension = extname(outputs[i].path);
    const description = describeScheme({ ...scheme, name: basename(outputs[i].path, extension) });
    if ('inner' in description && Array.isArray(description.partition?.chain)) {
      description.partition = withinChain((scheme.signals as LatticeSignalSet).partition!, chosen);
    }
    const text = /json/i.test(extension)
      ? `${JSON.stringify(description, null, 2)}\n`
      : `# Found by: ${command.replace(/[\r\n]/g, ' ')}\n${formatScheme(description)}`;
    await outputs[i].write(text);
  }
}

import { buildScheme, describeScheme } from '@stc/catalog';
import { loadScheme, type LoadedScheme } from '@stc/catalog/node';
import { InputError, isInputError, qam, type LatticeSignalSet, type Partition } from '@stc/core';
import { searchPartitions, type TrellisSearchOptions } from '@stc/design';

export interface ShapeFlags {
  readonly states?: number;
  readonly levels?: [number, number];
  readonly qam?: number;
  readonly bpcu?: number;
}

/** The parts of a scheme that a search keeps, as the flags change them. */
export async function startingPoint(
  argument: string,
  flags: ShapeFlags,
): Promise<TrellisSearchOptions> {
  const loaded = await loadScheme(argument);
  const { name, signals, trellis, bpcu, frameLength } = loaded.scheme;
  if (signals.kind !== 'lattice') {
    throw new InputError(
      `${name} has no inner code on QAM, so it has no cosets for a trellis to choose.`,
    );
  }
  if (trellis.states === 1 && flags.states === undefined) {
    throw new InputError(`${name} has no trellis to take the size from. Give --states.`);
  }
  const isKept = signals.labels > 1 && !flags.levels;
  return {
    inner: signals.inner,
    constellation: flags.qam === undefined ? signals.constellations : qam(flags.qam),
    partition: isKept ? signals.partition! : partitionAt(loaded, signals, flags.levels),
    bpcu: flags.bpcu ?? bpcu,
    states: flags.states ?? trellis.states,
    frameLength,
  };
}

/** Some levels, or else all, of the chain that the scheme describes or that a search finds. */
function partitionAt(
  { scheme, source }: LoadedScheme,
  { inner }: LatticeSignalSet,
  levels?: [number, number],
): Partition {
  const description = 'description' in source ? source.description : describeScheme(scheme);
  if (!('inner' in description)) {
    throw new InputError(
      `${scheme.name} describes no partition chain. Start from a scheme that does.`,
    );
  }
  const chain = description.partition?.chain ?? searchPartitions(inner).chains[0].levels;
  const latticeAt = (level: number): Partition => {
    const partition = { chain, levels: [level, level] };
    try {
      const subcode = buildScheme({ inner: description.inner, constellation: '16-QAM', partition });
      return (subcode.signals as LatticeSignalSet).partition!;
    } catch (error) {
      if (level === 0 || !isInputError(error)) throw error;
      throw new InputError(`The chain of ${scheme.name} has no level ${level}. Lower --levels.`);
    }
  };
  const { dimension, sublatticeVectors: all } = latticeAt(levels?.[0] ?? 0);
  const sublatticeVectors = levels ? latticeAt(levels[1]).sublatticeVectors : [];
  const labelVectors = all.slice(0, all.length - sublatticeVectors.length);
  return { dimension, labelVectors, sublatticeVectors };
}

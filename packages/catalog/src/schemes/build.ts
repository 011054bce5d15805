import { pskTrellisCode } from '@stc/classic';
import { defineScheme, trellisCoded, uncoded } from '@stc/codec';
import { InputError, type Scheme } from '@stc/core';
import { within } from '@stc/core/internal';
import { buildConstellations } from './parts/constellation.js';
import { buildInner } from './parts/inner.js';
import { buildPartition } from './parts/partition.js';
import { buildFraming, buildSignals } from './parts/signals.js';
import { buildTrellis } from './parts/trellis.js';
import type { SchemeDescription } from './schema.js';

/** Builds a description whose fields have been checked. */
export function assemble(description: SchemeDescription): Scheme {
  const common = { name: description.name ?? 'custom', frameLength: description.frameLength };
  if ('psk' in description) {
    const { psk, generatorTable: generators } = description;
    return within('generatorTable', () => pskTrellisCode({ ...common, psk, generators }));
  }
  if ('signals' in description) {
    return defineScheme({
      ...common,
      signals: within('signals', () => buildSignals(description.signals)),
      trellis: within('trellis', () => buildTrellis(description.trellis)),
      framing: within('framing', () => buildFraming(description.framing)),
    });
  }
  const { inner, constellation, partition, trellis } = description;
  const parts = {
    ...common,
    inner: within('inner', () => buildInner(inner)),
    constellation: within('constellation', () => buildConstellations(constellation)),
    framing: within('framing', () => buildFraming(description.framing)),
    partition: partition && within('partition', () => buildPartition(partition)),
  };
  if (trellis === undefined) {
    if (!parts.partition?.labelVectors.length) return uncoded(parts);
    throw new InputError(
      'trellis: this field is missing; a partition into cosets needs one. For a subcode without a trellis, give the same level twice.',
    );
  }
  if (!parts.partition) {
    throw new InputError(
      'partition: this field is missing; a trellis needs cosets to choose from.',
    );
  }
  return trellisCoded({
    ...parts,
    partition: parts.partition,
    trellis: within('trellis', () => buildTrellis(trellis)),
  });
}

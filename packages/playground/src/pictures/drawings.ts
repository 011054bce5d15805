import type { DescribedTransceiver } from '@stc/catalog';
import { analyze, formatAnalysis } from '@stc/design';
import { constellationToSvg, partitionToSvg, trellisToSvg } from '@stc/plot';
import { inPageWords } from '../setup/fields.js';
import { signalSchemeOf } from './parts.js';

/** A drawing, a report, or the reason why there is none. */
export interface Picture {
  readonly title: string;
  readonly svg?: string;
  readonly report?: string;
  readonly fault?: string;
}

const UNTITLED = { title: '' };

/** Makes each picture that the scheme has, the quickest first. */
export function drawAll(
  transceiver: DescribedTransceiver,
  rx: number,
  onPicture: (picture: Picture) => void,
): void {
  function add(title: string, kind: 'svg' | 'report', make: () => string): void {
    try {
      onPicture({ title, [kind]: make() });
    } catch (error) {
      onPicture({ title, fault: inPageWords(error) });
    }
  }
  const scheme = signalSchemeOf(transceiver);
  add('Constellation', 'svg', () => constellationToSvg(scheme, UNTITLED));
  if (transceiver.scheme || scheme.trellis.states > 1)
    add('Trellis', 'svg', () => trellisToSvg(scheme, UNTITLED));
  if (scheme.signals.labels > 1) add('Partition', 'svg', () => partitionToSvg(scheme, UNTITLED));
  if (transceiver.scheme) add('Analysis', 'report', () => formatAnalysis(analyze(scheme, { rx })));
}

import { DECODERS } from '@stc/codec';
import type { OpenTransceiver, SignalSet, Transceiver, TransceiverOptions } from '@stc/core';
import { warnOfUnknownOptions } from '@stc/core/internal';
import { planFor, requireRate } from './fit.js';
import { DECODER, openGraph } from './open.js';
import { settingsOf, type GraphCodedParts, type GraphSettings } from './settings.js';
import { graphSignals } from './signals.js';

/** A graph code as the simulator sees it, with what it is made of. */
export interface GraphCoded extends Transceiver {
  readonly parts: GraphSettings;
  /** The codewords that the checks choose among, before any precoding. */
  readonly signals: SignalSet;
  open(options?: Partial<TransceiverOptions>): OpenTransceiver;
}

/** True for a graph code as it was built. A copy, which may have been changed, is not frozen. */
export function isGraphCoded(transceiver: Transceiver): transceiver is GraphCoded {
  return Object.isFrozen(transceiver) && 'degrees' in Object((transceiver as GraphCoded).parts);
}

/**
 * Coded modulation whose outer code is a sparse graph of checks over GF(2ᵐ) on the codewords of the
 * inner code. It is decoded by message passing, which is not maximum likelihood.
 * @example
 * const scheme = graphCoded({ inner: golden, bpcu: 6 });
 * const { encodePacked, decodePacked } = scheme.open();
 */
export function graphCoded(parts: GraphCodedParts): GraphCoded {
  const settings = Object.freeze(settingsOf(parts));
  warnOfUnknownOptions('graphCoded', parts, [...Object.keys(settings), 'rx']);
  const { name, antennas, bpcu, frameLength } = settings;
  const codewords = graphSignals(settings);
  requireRate(settings);
  planFor(settings, frameLength);
  return Object.freeze<GraphCoded>({
    name,
    tx: antennas,
    rx: parts.rx,
    bpcu,
    energy: codewords.energy,
    frameLength,
    decoders: [DECODER, ...DECODERS],
    parts: settings,
    signals: codewords.signals,
    open: (options = {}) => openGraph(settings, codewords, options),
  });
}

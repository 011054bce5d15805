import type { Engine, Framing, Path, Reception, Scheme, SignalSet } from '@stc/core';

/** All that a decoder may know in advance. */
export interface DecoderSetup<Signals extends SignalSet = SignalSet> {
  readonly scheme: Scheme;
  readonly signals: Signals;
  readonly framing: Framing;
  readonly rx: number;
  /** Channel uses that share one matrix, in every reception that this decoder will see. */
  readonly coherence: number;
  readonly engine: Engine;
  readonly nodeBudget: number;
}

export interface FrameDecoder {
  /** Writes the decided path. Returns true if a search ran out of nodes on the way. */
  decode(reception: Reception, path: Path): boolean;
}

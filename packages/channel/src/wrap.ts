import type { Channel, ChannelSetup, FrameRandom, OpenChannel, Reception } from '@stc/core';
import { checkedChannel } from './checked/checked-channel.js';
import { requireSamePower } from './checked/try-out.js';
import { model, type Model, type OpenModel, type Variation } from './model.js';

export type Transmit = OpenChannel['transmit'];

/** What an effect does to frames of one shape. What it leaves out stays as in the channel within. */
export interface Stage {
  /** Sends a frame by way of `inner`, and changes what goes in or what comes out. */
  send(inner: Transmit, sent: Float64Array, n0: number, random: FrameRandom): Reception;
  /** The gains that the channel within must have, for the effect to come nearest to these. */
  innerGains?(gains: Float64Array): Float64Array;
  /** True for an effect that keeps the SNR of scattered fading only. */
  readonly needsScatter?: boolean;
  /** For an effect that misleads the receiver. Without it, the reception's gains count as true. */
  readonly trueGains?: OpenChannel['trueGains'];
  /** Channel uses that it adds to a frame. */
  readonly overhead?: number;
  readonly coherence?: number;
  readonly variation?: Variation;
}

/** Puts an effect around every way of transmitting, so that importance sampling still works. */
export function withEffect(
  channel: Channel,
  label: string,
  openStage: (setup: ChannelSetup, inner: OpenModel) => Stage,
): Model {
  const within = checkedChannel(channel);
  const open = (setup: ChannelSetup): OpenModel => {
    const inner = within.open(setup);
    const stage = openStage(setup, inner);
    const outer = around(inner, stage);
    // The models of scattered fading all have one of these.
    if (stage.needsScatter && !inner.gaussian && !inner.variation) {
      requireSamePower([inner.transmit, outer.transmit], setup, `On "${within.name}", ${label}`);
    }
    return outer;
  };
  return model({ name: `${within.name}, ${label}`, rx: within.rx, open }, within);
}

function around(inner: OpenModel, stage: Stage): OpenModel {
  const { gaussian } = inner;
  let matrices: Float64Array;
  const viaGiven: Transmit = (sent, n0, random) => gaussian!.transmit(matrices, sent, n0, random);
  return {
    overhead: (inner.overhead ?? 0) + (stage.overhead ?? 0),
    coherence: stage.coherence ?? inner.coherence,
    framesPerPass: inner.framesPerPass,
    variation: stage.variation ?? inner.variation,
    gaussian: gaussian && {
      blockLength: gaussian.blockLength,
      whiteOf: (gains) => gaussian.whiteOf(stage.innerGains?.(gains) ?? gains),
      transmit(white, sent, n0, random) {
        matrices = white;
        return stage.send(viaGiven, sent, n0, random);
      },
    },
    transmit: (sent, n0, random) => stage.send(inner.transmit, sent, n0, random),
    trueGains: stage.trueGains,
  };
}

/** A stage's own copy of a reception: the inner channel may rely on its arrays staying as they are. */
export type OwnReception = { -readonly [Field in keyof Reception]: Reception[Field] };

export function ownReception(rx: number, uses: number): OwnReception {
  const samples = new Float64Array(2 * uses * rx);
  return { rx, samples, gains: new Float64Array(0), coherence: uses, n0: NaN };
}

/** Gives `own` the blocks of `inner`. It allocates on the first frame, or when their number changes. */
export function matchBlocks(own: OwnReception, inner: Reception): void {
  if (own.gains.length !== inner.gains.length) own.gains = new Float64Array(inner.gains.length);
  own.coherence = inner.coherence;
  own.estimateError = inner.estimateError;
}
